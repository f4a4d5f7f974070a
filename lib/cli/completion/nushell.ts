// Nushell has one completer for all external programs, so this one hands the other programs to the one before it.
// Declaring the program with `extern` would change how its lines are parsed, and would miss `./ship`.
import { ANSWER_START, REQUEST } from './protocol.js'
import { quoteForNushell } from './quoting.js'

export function nushellScript(name: string): string {
  return (
    `# Completion for Nushell, by argdef.
$env.config.completions.external.completer = do {|other| {|spans|
` +
    // The spans keep their quotes, and the last may lack its closing one. Only double quotes have escapes.
    `let words = $spans | each {
	parse -r r#'"((?:\\\\.|[^"])*)"?|'([^']*)'?|\`([^\`]*)\`?|([^"'\`]+)'#
	| each { values | update 0 { $"($in)" | str replace -ar '\\\\(.)' '$1' } | str join } | str join
}
` +
    `if ($words.0 | path basename) == ${quoteForNushell(name)} { try {
` +
    `let home = { str replace -r '^~(?=/)' ('~' | path expand -n) }
let ask = $words | skip | each { ':' + ($in | url encode) }
let lines = '' | ^($words.0 | do $home) ${REQUEST} ...$ask | complete | get stdout | lines
| skip until { $in == ${ANSWER_START} } | take until { $in == end } | split column "\\t" kind text tip
let head = $lines.1.text
` +
    // Nushell offers paths only for a whole word and cannot leave files out, so they are listed here.
    `let path = $words | last | str replace $head '' | do $home
let dir = $path | str replace -r '[^/\\\\]*$' ''
let paths = $lines | where kind in [file directory] | each {|line|
	try { ls -s --all=($path != $dir) $"($dir)." } | each { $dir + $in.name } | where $it starts-with $path and $it !~ '\\p{Cc}'
	| each {|text| if ($text | path expand | path type) == dir { {text: $"($text)/"} } else if $line.kind == file { {kind: word, text: $text} } }
} | flatten
` +
    // A value is put on the line as it is, so it brings its own quotes and space. Unquoted, `...` would become `../..`.
    `$lines | where kind in [word part] | append $paths | each {|it|
	let text = $head + $it.text | if $in =~ '[^\\w./:=,+@-]|\\.{3}' { $in | to json } else { $in }
	{value: $"($text)(if $it.kind? == word { ' ' })", description: $it.tip?}
}
` +
    // A completer cannot use `return`.
    `} catch { [] } } else if $other != null { do $other $spans }
} } $env.config.completions.external.completer?
`
  )
}
