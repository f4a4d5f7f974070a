import { quoteForSh } from '../../text/shell-quoting.js'
import { ANSWER_START, REQUEST } from './protocol.js'

export function zshScript(name: string, id: string): string {
  // compinit reads this line as plain words, so it has no way to quote a name.
  const tag = /^[^\s\p{C}=-][^\s\p{C}=]*$/u.test(name) ? `#compdef ${name}` : '#autoload'

  // Sets $typed to $1, a start of the word at the cursor, without its escapes.
  const unquote = `${id}__unquote() {
  case $compstate[quote] in
    \\') typed=$1 ;;
    \\") typed=\${1//(#m)\\\\[\\$\\\`\\"\\\\!]/$MATCH[2]} ;;
    *) typed=\${(Q)1} ;;
  esac
}`

  // - _describe reads "text:description", and removes one level of backslashes from both.
  // - With its escapes, the head may be longer on the line than in the answer.
  // - The program has chosen the matches and may have ignored case, so either case matches.
  const main = `${id}() {
  local program=\${(Q)words[1]} typed head paths line text MATCH MBEGIN MEND result=1
  local -a request lines fields whole partial expl
  [[ $program == '~/'* ]] && program=$HOME\${program#?}
  ${id}__unquote "$PREFIX"
  for text in "\${(@Q)words[2,CURRENT-1]}" "$typed"; do request+=(":\${text//\\%/%25}"); done
  lines=("\${(@f)$("$program" ${REQUEST} "\${request[@]}" 2>/dev/null </dev/null)}")
  (($lines[(I)${ANSWER_START}])) || return 1
  for line in "\${(@)lines[$lines[(I)${ANSWER_START}]+1,-1]}"; do
    fields=("\${(@ps:\\t:)line}")
    text=\${fields[2]//(#m)[\\\\:]/\\\\$MATCH}\${fields[3]:+:\${fields[3]//\\\\/\\\\\\\\}}
    case $fields[1] in
      head) head=$fields[2] ;;
      word) whole+=("$text") ;;
      part) partial+=("$text") ;;
      file | directory) paths=$fields[1] ;;
      end) break ;;
    esac
  done
  local -i length=$#head
  while ${id}__unquote "\${PREFIX:0:$length}"; ((length < $#PREFIX)) && [[ $typed != "$head" ]]; do ((++length)); done
  compset -p $length
  local either='m:{[:lower:][:upper:]}={[:upper:][:lower:]}'
  (($#whole + $#partial)) && _describe argument whole -M $either -- partial -M $either -S '' && result=0
  case $paths in
    file) _files && result=0 ;;
    directory) _wanted directories expl directory _path_files -/ && result=0 ;;
  esac
  return result
}`

  // Autoloaded from fpath, the file runs as the completion function. Sourced, it registers that function.
  return `${tag}
# Tab completion for zsh, written by argdef.
${unquote}
${main}
if ((\${+compstate[insert]})); then
  ${id} "$@"
else
  ((\${+functions[compdef]})) || { autoload -Uz compinit && compinit }
  compdef ${id} ${quoteForSh(name)}
fi
`
}
