import { ANSWER_START, REQUEST } from './protocol.js'
import { quoteForFish } from './quoting.js'

export function fishScript(name: string, id: string): string {
  return `# Tab completion for fish, written by argdef.

function ${id}
    set -l words (commandline --current-process --cut-at-cursor --tokenize)
    set -l token (commandline --current-token --cut-at-cursor)
    set -l typed (string unescape -- "$token")
    set -l program $words[1]
    string match -q -- '~/*' "$program"; and set program $HOME(string sub -s 2 -- $program)
    type -q -- "$program"; or return
    set -e words[1]
    set -l request (string replace -a -- % %25 :$words ":$typed")
    set -l lines ($program ${REQUEST} $request 2>/dev/null </dev/null)
    set -l start (contains --index -- ${ANSWER_START} $lines); or return

    set -l head ''
    for line in $lines[$start..-1]
        set -l fields (string split -- \\t $line)
        switch $fields[1]
            case head
                set head $fields[2]
            case word part
                # Fish would not escape this tilde, so such a value waits for the user to open a quote.
                test -z "$token"; and string match -q -- '~*' $fields[2]; and continue
                printf '%s%s\\t%s\\n' $head $fields[2] $fields[3]
            case file directory
                if test -n "$head"
                    set -l path (string sub -s (math (string length -- $head) + 1) -- $typed)
                    set token (string escape --no-quoted -- $path | string replace -r '^\\\\\\\\~' '~')
                end
                # For a command that it does not know, fish completes paths.
                for path in (complete --do-complete "${id}__paths $token" | string replace -r '\\t.*' '')
                    # It also completes what follows = or : as a path of its own.
                    string match -qr -- '^[^~$]*[=:]' $path; and not test -e $path; and continue
                    if test $fields[1] = file; or string match -q -- '*/' $path
                        printf '%s%s\\n' $head $path
                    end
                end
            case end
                break
        end
    end
end

complete --command ${quoteForFish(name)} --erase
complete --command ${quoteForFish(name)} --no-files --arguments '(${id})'
`
}
