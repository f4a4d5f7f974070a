// The places that command lines come from: a program's examples, and Markdown files.
import type { CompiledCommand } from '../../cli/commands/tree.js'
import { decode } from '../../text/decode.js'
import { excerpt, messageOf } from '../../text/printable.js'
import { InputError, isPiped, nameOf, readInput } from '../load/input.js'
import { codeIn } from './markdown.js'
import type { Call } from './shell.js'
import { callsIn } from './transcript.js'

/** An example or a file. */
export interface Source {
  readonly label: string
  readonly calls: Iterable<Call>
  /** Where a call stands, as `file:line`. */
  placeOf(call: Call): string
}

export async function markdownSource(file: string): Promise<Source> {
  const bytes = await readInput(file)
  const label = nameOf(file)
  try {
    return { label, calls: callsInMarkdown(decode(bytes)), placeOf: ({ line }) => `${label}:${line}` }
  } catch (error) {
    throw new InputError(`cannot read ${label}: ${messageOf(error)}`)
  }
}

function* callsInMarkdown(markdown: string): Generator<Call> {
  for (const block of codeIn(markdown))
    for (const call of callsIn(block))
      yield { ...call, line: block.firstLine + call.line, isFragment: block.kind === 'inline' }
}

/** `file` is the one that the program was loaded from. An example that is written there gets its line. */
export async function exampleSources(commands: readonly CompiledCommand[], file: string): Promise<Source[]> {
  // Node has loaded the module, whatever bytes its comments hold.
  const lines = linesOfStrings(isPiped(file) ? '' : Buffer.from(await readInput(file)).toString())
  const { name } = commands[0]!.spec
  return commands.flatMap(({ spec: { examples = [] }, path }) =>
    examples.map((example, at) => {
      const text = typeof example === 'string' ? example : example.command
      const label = `example ${at + 1} of ${excerpt([name, ...path].join(' '), 200)}`
      const place = `${nameOf(file)}${lines.has(text) ? `:${lines.get(text)}` : ''}: ${label}`
      return { label, calls: callsIn({ kind: 'script', lines: text.split(/\r?\n/) }), placeOf: () => place }
    })
  )
}

/** The line of each quoted string in a module or in JSON. */
function linesOfStrings(source: string): Map<string, number> {
  const lines = new Map<string, number>()
  for (const [at, line] of source.split('\n').entries()) {
    for (const [quoted] of line.matchAll(/"[^"\\]*(?:\\.[^"\\]*)*"|'[^'\\]*(?:\\.[^'\\]*)*'|`[^`]*`/g)) {
      const text = quoted.slice(1, -1).replace(/\\(.)/g, (_, escaped) => (escaped === 'n' ? '\n' : escaped))
      if (!lines.has(text)) lines.set(text, at + 1)
    }
  }
  return lines
}
