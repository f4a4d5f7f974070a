// A command has one completion in bash. So all programs share one function, which takes the place of each launcher's
// own completion, and runs that for every other line.

import { functionName, quoteForSh } from '../../text/shell-quoting.js'
import { LAUNCHER_FLAGS, LAUNCHERS } from './launchers.js'

// Scripts of different releases share these functions and variables, so each must keep its meaning.
const SHARED = `
# Takes the first word off $line, and sets $word to it without its quotes.
_argdef__next() {
  line=\${line#"\${line%%[![:space:]]*}"}
  word=\${line%%[[:space:]]*}
  line=\${line:\${#word}} word=\${word//[\\'\\"\\\\]/}
}

# Saves each launcher's own completion, and registers _argdef__launcher in its place.
_argdef__hook() {
  local name spec
  for name in ${LAUNCHERS.join(' ')}; do
    spec=$(complete -p $name 2>/dev/null) || spec=''
    [[ $spec == *' _argdef__launcher '* ]] && continue
    eval "_argdef__own_$name=\\$spec"
    complete -o bashdefault -o default -F _argdef__launcher $name
  done
}

# Does what bash would do for $1, a line of \`complete -p\`. The other arguments are those of a completion function.
_argdef__run() {
  local _argdef__function='' command='' reply at status=0
  local -a spec actions=()
  eval "spec=($1)"
  shift
  for ((at = 1; at < \${#spec[@]} - 1; at++)); do
    case \${spec[at]} in
      -o) at=$((at + 1)); compopt -o "\${spec[at]}" 2>/dev/null ;;
      -F) at=$((at + 1)); _argdef__function=\${spec[at]} ;;
      -C) at=$((at + 1)); command=\${spec[at]} ;;
      -[AGWXPS]) actions+=("\${spec[at]}" "\${spec[at+1]}"); at=$((at + 1)) ;;
      --) ;;
      *) actions+=("\${spec[at]}") ;;
    esac
  done
  local _argdef__replies=$(
    ((\${#actions[@]})) && compgen "\${actions[@]}" -- "\${2-}"
    [[ $command ]] && export COMP_LINE COMP_POINT COMP_KEY COMP_TYPE && eval "$command"' "$@"'
  )
  COMPREPLY=()
  if [[ $_argdef__function ]]; then "$_argdef__function" "$@"; status=$?; fi
  while IFS= read -r reply; do
    [[ $reply ]] && COMPREPLY+=("$reply")
  done <<<"$_argdef__replies"
  return $status
}

_argdef__launcher() {
  local _argdef__each _argdef__own=_argdef__own_\${1##*[/\\\\]}
  compopt +o bashdefault +o default 2>/dev/null
  for _argdef__each in "\${_argdef__programs[@]}"; do "$_argdef__each" "$@" && return 0; done
  # A loader, such as that of bash-completion, registers a completion and returns 124 to have it tried.
  for _argdef__each in 1 2 3; do
    # The saved completion may be a wrapper around this one.
    [[ \${_argdef__busy-} || $_argdef__own == *[![:alnum:]_]* ]] && break
    _argdef__each=\${!_argdef__own:-$(complete -p -D 2>/dev/null)}
    [[ $_argdef__each ]] || break
    _argdef__busy=1 _argdef__run "$_argdef__each" "\${1##*[/\\\\]}" "\${2-}" "\${3-}"
    _argdef__each=$?
    _argdef__hook
    ((_argdef__each == 124)) || return 0
  done
  compopt -o bashdefault -o default 2>/dev/null
  return 0
}
`

/** It follows the program's own script, and calls that with a line in which the program comes first. */
export function bashLaunchers(name: string): string {
  const id = functionName(name)
  const file = `"$folder"/node_modules/.bin/${quoteForSh(name)}`
  return `${SHARED}
# If $1 is a launcher, prints the path of the project's program.
${id}__nearest() {
  local folder=.
  case \${1##*[/\\\\]} in ${LAUNCHERS.join(' | ')}) ;; *) return 1 ;; esac
  until [[ -f ${file} && -x ${file} ]]; do
    [[ -d $folder/.. && ! $folder -ef $folder/.. ]] || return 1
    folder+=/..
  done
  printf %s ${file}
}

${id}__launched() {
  local line word program
  ${id}__line "\${2-}"
  _argdef__next
  _argdef__next
  [[ $1 == *pnpm && $word == exec ]] && _argdef__next
  while case $word in ${LAUNCHER_FLAGS.join(' | ')}) ;; *) false ;; esac; do _argdef__next; done
  [[ $word == ${quoteForSh(name)} && $line ]] && program=$(${id}__nearest "$1") || return 1
  local COMP_LINE=\${program%/*}/${quoteForSh(quoteForSh(name))}$line
  # This is past the end, whether bash counts characters or bytes.
  local COMP_POINT=$((\${#COMP_LINE} * 4))
  compopt -o nospace 2>/dev/null
  ${id} "$program" "\${2-}" "\${3-}"
  return 0
}

[[ " \${_argdef__programs[*]-} " == *' ${id}__launched '* ]] || _argdef__programs+=(${id}__launched)
_argdef__hook
`
}
