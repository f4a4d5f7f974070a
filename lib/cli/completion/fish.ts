import { ANSWER_START, REQUEST } from './protocol.js'
import { quoteForFish } from './quoting.js'

export function fishScript(name: string, id: string): string {
  return `# Completion for fish, by argdef.
${fishFunction(id, 'commandline -pco')}
complete -c ${quoteForFish(name)} -e
complete --command ${quoteForFish(name)} -fa '(${id})'
`
}

/**
 * The function that prints the candidates. The command `words` prints the program and its arguments before the cursor.
 *
 * - Fish would not escape a leading tilde, so such a value waits for the user to open a quote.
 * - Paths come from completing a command that fish does not know. It also completes what follows `=` or `:` as a
 *   path of its own, and those are left out.
 */
export function fishFunction(id: string, words: string): string {
  return `function ${id}
	set -l words (${words})
	set -l token (commandline -ct)
	set -l typed (string unescape -- "$token")
	set -l prog $words[1]
	string match -q '~/*' -- "$prog" && set prog $HOME(string sub -s 2 -- $prog)
	type -q -- "$prog" || return
	set -e words[1]
	set -l lines ($prog ${REQUEST} (string replace -a -- % %25 :$words ":$typed") 2>/dev/null </dev/null)
	set -l start (contains -i -- ${ANSWER_START} $lines) || return
	set -l head ''
	for line in $lines[$start..-1]
		set -l field (string split -- \\t $line)
		switch $field[1]
			case head
				set head $field[2]
			case word part
				test -z "$token" && string match -q -- '~*' $field[2] && continue
				printf '%s\\t%s\\n' $head$field[2] $field[3]
			case file directory
				test -n "$head" && set token (string replace -- $head '' $typed | string escape -n | string replace -r '^\\\\\\\\~' '~')
				for path in (complete -C "${id}__paths $token" | string replace -r '\\t.*' '')
					string match -qr -- '^[^~$]*[=:]' $path && not test -e $path && continue
					test $field[1] = file || string match -q -- '*/' $path && printf '%s\\n' $head$path
				end
			case end
				break
		end
	end
end`
}
