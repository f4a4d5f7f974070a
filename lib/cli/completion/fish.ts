import { quoteForFish } from '../../text/shell-quoting.js'
import { ANSWER_START, REQUEST } from './protocol.js'

export function fishScript(name: string, id: string): string {
  return `# Tab completion for fish, written by argdef.
${fishFunction(id, 'commandline -pco')}
complete --command ${quoteForFish(name)} --erase
complete --command ${quoteForFish(name)} --no-files --arguments '(${id})'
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
  set -l program $words[1]
  string match -q -- '~/*' "$program"; and set program $HOME(string sub -s 2 -- $program)
  type -q -- "$program"; or return
  set -e words[1]
  set -l request (string replace -a -- % %25 :$words ":$typed")
  set -l lines ($program ${REQUEST} $request 2>/dev/null </dev/null)
  set -l start (contains -i -- ${ANSWER_START} $lines); or return
  set -l head ''
  for line in $lines[$start..-1]
    set -l fields (string split -- \\t $line)
    switch $fields[1]
      case head
        set head $fields[2]
      case word part
        test -z "$token"; and string match -q -- '~*' $fields[2]; and continue
        printf '%s%s\\t%s\\n' $head $fields[2] $fields[3]
      case file directory
        if test -n "$head"
          set -l path (string sub -s (math (string length -- $head) + 1) -- $typed)
          set token (string escape -n -- $path | string replace -r '^\\\\\\\\~' '~')
        end
        for path in (complete -C "${id}__paths $token" | string replace -r '\\t.*' '')
          string match -qr -- '^[^~$]*[=:]' $path; and not test -e $path; and continue
          if test $fields[1] = file; or string match -q -- '*/' $path
            printf '%s%s\\n' $head $path
          end
        end
      case end
        break
    end
  end
end`
}
