// Zsh tries the completions that are registered by a pattern before a command's own, which is left as it is.

import { completionScript } from '../../cli/add-on.js'
import { functionName, quoteForSh } from '../../text/shell-quoting.js'
import { LAUNCHER_FLAGS, LAUNCHERS } from './launchers.js'

/** The program's own script, and a function that calls it with words of which the program comes first. */
export function zshWithLaunchers(name: string): string {
  const id = functionName(name)
  const file = `$folder/node_modules/.bin/${quoteForSh(name)}`
  // The function's name in the pattern keeps it apart from another program's.
  return `${completionScript('zsh', name)}
${id}__launched() {
  local folder=\${PWD:A}
  local -i at=2
  [[ \${(Q)words[1]:t} == pnpm && \${(Q)words[at]} == exec ]] && ((++at))
  while [[ \${(Q)words[at]} == (${LAUNCHER_FLAGS.join('|')}) ]]; do ((++at)); done
  ((at < CURRENT)) && [[ \${(Q)words[at]} == ${quoteForSh(name)} ]] || return 1
  until [[ -f ${file} && -x ${file} ]]; do
    [[ -n $folder ]] || return 1
    folder=\${folder%/*}
  done
  local program=${file}
  words=("\${(qq)program}" "\${(@)words[at+1,-1]}")
  ((CURRENT -= at - 1))
  ${id}
  local result=$?
  # The launcher's own completion is not tried.
  _compskip=all
  return result
}

((\${+compstate[insert]})) || compdef -p ${id}__launched '(${LAUNCHERS.join('|')}|${id})'
`
}
