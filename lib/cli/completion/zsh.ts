import { ANSWER_START, REQUEST } from './protocol.js'
import { quoteForSh } from './quoting.js'

export function zshScript(name: string, id: string): string {
  // compinit reads this line as plain words, so it has no way to quote a name.
  const tag = /^[^\s\p{C}=-][^\s\p{C}=]*$/u.test(name) ? `#compdef ${name}` : '#autoload'

  return (
    `${tag}
# Completion for zsh, by argdef.
` +
    // Sets $typed to $1, a start of the word at the cursor, without its escapes.
    `${id}__unquote() {
	case $compstate[quote] in
		\\') typed=$1;;
		\\") typed=\${1//(#m)\\\\[\\$\\\`\\"\\\\!]/$MATCH[2]};;
		*) typed=\${(Q)1};;
	esac
}
` +
    // - _describe reads "text:description", and removes one level of backslashes from both.
    // - With its escapes, the head may be longer on the line than in the answer.
    // - The program has chosen the matches and may have ignored case, so either case matches.
    `${id}() {
	local program=\${(Q)words[1]} typed head paths line text MATCH MBEGIN MEND code=1
	local -a ask lines field full parts expl
	[[ $program == '~/'* ]] && program=$HOME\${program#?}
	${id}__unquote "$PREFIX"
	for text in "\${(@Q)words[2,CURRENT-1]}" "$typed"; do ask+=(":\${text//\\%/%25}"); done
	lines=("\${(@f)$("$program" ${REQUEST} "\${ask[@]}" 2>/dev/null </dev/null)}")
	(($lines[(I)${ANSWER_START}])) || return 1
	for line in "\${(@)lines[$lines[(I)${ANSWER_START}]+1,-1]}"; do
		field=("\${(@ps:\\t:)line}")
		text=\${field[2]//(#m)[\\\\:]/\\\\$MATCH}\${field[3]:+:\${field[3]//\\\\/\\\\\\\\}}
		case $field[1] in
			head) head=$field[2];;
			word) full+=("$text");;
			part) parts+=("$text");;
			file | directory) paths=$field[1];;
			end) break;;
		esac
	done
	local -i size=$#head
	while ${id}__unquote "\${PREFIX:0:$size}"; ((size < $#PREFIX)) && [[ $typed != "$head" ]]; do ((++size)); done
	compset -p $size
	local cases='m:{[:lower:][:upper:]}={[:upper:][:lower:]}'
	(($#full + $#parts)) && _describe argument full -M $cases -- parts -M $cases -S '' && code=0
	case $paths in
		file) _files && code=0;;
		directory) _wanted directories expl directory _path_files -/ && code=0;;
	esac
	return code
}
` +
    // Autoloaded from fpath, the file runs as the completion function. Sourced, it registers that function.
    `if ((\${+compstate[insert]})); then
	${id} "$@"
else
	((\${+functions[compdef]})) || { autoload -Uz compinit && compinit }
	compdef ${id} ${quoteForSh(name)}
fi
`
  )
}
