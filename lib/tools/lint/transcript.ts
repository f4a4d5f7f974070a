// Tells the commands of a code block from the output and the help that stand among them.
import type { BlockKind, CodeBlock } from './markdown.js'
import { anyOf } from './notation.js'
import { type Call, ShellReader } from './shell.js'

/** `$`, with what shells put before it: `(venv) $`, `me@host:~/site$`, `[me@host site]$`, `~/site $`. */
const PROMPT =
  /^\s*(?:\([\w.-]+\) ?)?(?:(?:[\w.-]+@[\w.-]+(?:[: ]\S*?)? ?|\[[^\]]+\] ?|[~/][\w./-]* ?|bash-[\d.]+)?[$%❯]|➜ {2}\S+(?: git:\(\S+\)(?: ✗)?)?(?= \w)|[➜λ]|[\w.-]+@[\w.-]+:\S*#)(?:\s+|$)/
/** It is also how a shell asks for more, how npm echoes a script, and a redirection. */
const ANGLE_PROMPT = /^\s*>(?:\s+|$)/

/** In lower case, `options:` may as well be a key in YAML. */
const HELP_HEADING =
  /^\s*(?:(?:usage|Usage|USAGE)(?::|\s*$)|(?=[A-Z])(?:\w+ )?(?:[Oo]ptions|[Ff]lags|[Cc]ommands|Subcommands|[Aa]rguments|Positionals|OPTIONS|FLAGS|COMMANDS|SYNOPSIS):?\s*$)/
/** A row of help's table of options, which may be pasted with no heading. */
const OPTION_ROW = /^\s*--?\w.{0,60}?\S {2,}[A-Z][a-z]+ /
const EXAMPLES_HEADING = /^\s*examples?:?\s*$/i
/** Output that a shell would take for a call of the program. */
const NOT_A_COMMAND = anyOf(
  // `ship v1.2.0 is ready`, `ship version 1.2.0`
  /^\s*\S+ (?:v\d+\.\d|(?:version )?\d+\.\d+\.\d+\s*$)/,
  // `ship - deploys sites`, `ship = load()`, `ship is a tool`, `ship settings:`
  /^\s*\S+ (?:(?:[-–—=:]|is|was|has|will|can) \w|[\w ]+:\s*$)/,
  // A sentence with code in it, which a shell would run.
  /^\s*[A-Z][a-z]+:? [^`]*`/,
  // `bin/ship.js`, in a listing
  /^\s*\w[\w.-]*\/\S*$/
)
/** What follows the line that a report echoes, or the top of a tree of folders. */
const UNDERLINE_OR_TREE = /^\s*(?:\^+\s*$|[├└])/

interface Line {
  /** Without its prompt. */
  readonly text: string
  readonly indent: number
  readonly hasPrompt: boolean
}

export function* callsIn({ kind, lines: texts }: Pick<CodeBlock, 'kind' | 'lines'>): Generator<Call> {
  const prompt = promptOf(texts, kind)
  const lines = withoutPrompts(texts, prompt)
  const startsCommand = commandTest(lines, kind)
  const script = new ShellReader(texts)
  const session = lines.some(line => line.hasPrompt) ? new ShellReader(lines.map(line => line.text)) : script
  let nextPrompt = 0
  for (let at = 0; at < lines.length; ) {
    if (!startsCommand(at)) {
      at++
      continue
    }
    while (nextPrompt <= at || lines[nextPrompt]?.hasPrompt === false) nextPrompt++
    const { hasPrompt, text } = lines[at]!
    // A new prompt ends what was typed at the last one, unless it stands in a here-document.
    const endsAtPrompt = hasPrompt && prompt === PROMPT && !text.includes('<<')
    const { calls, next } = (hasPrompt ? session : script).read(at, endsAtPrompt ? nextPrompt : lines.length)
    yield* calls
    at = next
  }
}

function promptOf(lines: readonly string[], kind: BlockKind): RegExp {
  const first = lines.find(line => !/^\s*(#|$)/.test(line)) ?? ''
  const usesAngles =
    kind !== 'text' && kind !== 'inline' && ANGLE_PROMPT.test(first) && !lines.some(line => PROMPT.test(line))
  return usesAngles ? ANGLE_PROMPT : PROMPT
}

function withoutPrompts(texts: readonly string[], prompt: RegExp): Line[] {
  let promptIndent = -1
  return texts.map(text => {
    const indent = text.search(/\S|$/)
    const hasPrompt = prompt.test(text)
    if (hasPrompt) promptIndent = indent
    // Right below a prompt, `>` is the shell asking for more. Further in, it is a redirection.
    const shown = hasPrompt ? prompt : indent === promptIndent ? ANGLE_PROMPT : ''
    return { text: text.replace(shown, ''), indent, hasPrompt }
  })
}

/** The test is asked about the lines in order, and not about those that continue a statement. */
function commandTest(lines: readonly Line[], kind: BlockKind): (at: number) => boolean {
  const isHeading = ({ text, hasPrompt }: Line) => !hasPrompt && HELP_HEADING.test(text)
  let isOutput =
    kind === 'text' ||
    (kind === 'unmarked' &&
      lines.some(line => line.hasPrompt || isHeading(line) || OPTION_ROW.test(line.text)))
  // Some programs put a `$` before their usage lines, indented below a heading.
  let helpIndent = Infinity
  return at => {
    const line = lines[at]!
    if (line.hasPrompt) {
      isOutput = true
      if (line.indent > helpIndent) return false
      helpIndent = Infinity
      return true
    }
    if (isHeading(line)) {
      isOutput = true
      helpIndent = line.indent
    } else if (EXAMPLES_HEADING.test(line.text)) helpIndent = Infinity
    if (isOutput || UNDERLINE_OR_TREE.test(lines[at + 1]?.text ?? '')) return false
    return kind === 'script' || line.text.search(NOT_A_COMMAND) < 0
  }
}
