// Nushell has one completer for all external programs, so this one hands the other programs to the one before it.
// Declaring the program with `extern` would change how its lines are parsed, and would miss `./ship`.

import { quoteForNushell } from '../../text/shell-quoting.js'
import { ANSWER_START, REQUEST } from './protocol.js'

export function nushellScript(name: string): string {
  // The spans keep their quotes, and the last may lack its closing one. Only double quotes have escapes.
  const unquote = `let words = $spans | each {
      parse -r r#'"((?:\\\\.|[^"])*)"?|'([^']*)'?|\`([^\`]*)\`?|([^"'\`]+)'#
      | each { values | update 0 { $"($in)" | str replace -ar '\\\\(.)' '$1' } | str join }
      | str join
    }`

  const ask = `let expand_home = { str replace -r '^~(?=/)' ('~' | path expand -n) }
        let request = $words | skip | each { ':' + ($in | url encode) }
        let lines = '' | ^($words.0 | do $expand_home) ${REQUEST} ...$request | complete | get stdout | lines
        | skip until { $in == ${ANSWER_START} }
        | take until { $in == end }
        | split column "\\t" kind text description
        let head = $lines.1.text`

  // Nushell offers paths only for a whole word and cannot leave files out, so they are listed here.
  const paths = `let path = $words | last | str replace $head '' | do $expand_home
        let folder = $path | str replace -r '[^/\\\\]*$' ''
        let paths = $lines | where kind in [file directory] | each {|line|
          try { ls --short-names --all=($path != $folder) $"($folder)." }
          | each { $folder + $in.name }
          | where $it starts-with $path and $it !~ '\\p{Cc}'
          | each {|text|
            if ($text | path expand | path type) == dir {
              {text: $"($text)/"}
            } else if $line.kind == file {
              {kind: word, text: $text}
            }
          }
        } | flatten`

  // A value is put on the line as it is, so it brings its own quotes and space. Unquoted, `...` would become `../..`.
  const answer = `$lines | where kind in [word part] | append $paths | each {|candidate|
          let text = $head + $candidate.text | if $in =~ '[^\\w./:=,+@-]|\\.{3}' { $in | to json } else { $in }
          {value: $"($text)(if $candidate.kind? == word { ' ' })", description: $candidate.description?}
        }`

  // A completer cannot use `return`. Since Nushell 0.116 one whose parameter is `place` gets a record, and before that the words.
  return `# Tab completion for Nushell, written by argdef.
$env.config.completions.external.completer = do {|other|
  {|place|
    let spans = if ($place | describe) =~ '^record' { $place.command } else { $place }
    ${unquote}
    if ($words.0 | path basename) == ${quoteForNushell(name)} {
      try {
        ${ask}
        ${paths}
        ${answer}
      } catch { [] }
    } else if $other != null {
      do $other (if (try { view source $other } catch { '' }) =~ '^\\s*\\{\\s*\\|\\s*place' { $place } else { $spans })
    }
  }
} $env.config.completions.external.completer?
`
}
