// Where commander reads a line in a way that no definition can say. Any other program is left as it is judged.

import { needsSubcommand } from '../../cli/commands/parse-route.js'
import type { Route } from '../../cli/commands/route.js'
import { type CompiledCommand, commandsOnPath, invocationOf } from '../../cli/commands/tree.js'
import { labelOf } from '../../engine/definitions/labels.js'
import { MAX_NESTING } from '../../model/limits.js'
import { type Problem, tokenOf } from '../../model/problem.js'
import { isPositional, type ScannedToken } from '../../model/token.js'
import { toArray } from '../../text/data.js'
import { excerpt, show } from '../../text/printable.js'
import { Grammar } from '../commander/grammar.js'
import type { ParsedLine } from './excuses.js'
import { disguise, hasPlaceholder } from './placeholders.js'
import type { Program } from './program.js'
import type { Word } from './words.js'

/** It ends a word that is a value, so that no command answers to it. */
const TAKEN = disguise('\0')

function grammarOf({ spec }: CompiledCommand): Grammar | undefined {
  return spec.meta instanceof Grammar ? spec.meta : undefined
}

/** The arguments, written so that argdef reads them as commander does. */
export async function asCommanderReads(program: Program, typed: readonly Word[]): Promise<readonly Word[]> {
  const grammar = grammarOf(program.root)
  if (!grammar) return typed
  // Before version 13 a short flag may have several letters, as `-db`. Its definition has that as `--db`.
  let args = typed.map(word =>
    grammar.longShortFlags.has(word.text) ? { ...word, text: `-${word.text}` } : word
  )
  for (let round = 0; round < MAX_NESTING; round++) {
    const at = placeOfTakenCommand(await program.follow(args.map(({ text }) => text)))
    if (at === undefined) break
    args = args.with(at, { text: args[at]!.text + TAKEN, extent: 'one' })
  }
  return args
}

/** An optional or variadic value is the next word, even if that names a subcommand. */
function placeOfTakenCommand({ segments, argv }: Route): number | undefined {
  return segments.find(({ tokens, scanner: { limit } }) => {
    const { kind, option, valueCount, index } = tokens.at(-1) ?? {}
    const mayTakeWord =
      kind === 'option' ? option!.valueIsOptional && valueCount === 0 : kind === 'value' && option!.greedy
    return mayTakeWord && index === limit - 1 && limit < argv.length
  })?.scanner.limit
}

export function asCommanderJudges(
  line: ParsedLine,
  faults: Problem[]
): { faults: Problem[]; warning?: string } {
  const { route, state, program } = line
  const grammar = grammarOf(route.command)
  if (!grammar) return { faults }
  const other = grammar.takesAnyCommand && route.segments.at(-1)!.tokens.find(isPositional)
  if (other) {
    if (program.allowed.includes(other.text)) return { faults: [] }
    const warning = `${show(other.text)} is not a command of ${show(invocationOf(route.command))}, so its own code decides`
    return { faults: [], warning }
  }
  // Where unknown options are allowed, that of a parent which is closed here is one of them.
  const isHandedOn = (token: ScannedToken) => grammar.allowsUnknown && !!closedOwner(token, route.command)
  const handedOn = new Set(
    state.segments
      .at(-1)!
      .tokens.filter(isHandedOn)
      .map(({ index }) => index)
  )
  const kept = faults.filter(
    problem => problem.kind !== 'spaceBeforeValue' && !handedOn.has(tokenOf(problem)?.index ?? -1)
  )
  const reported = new Set(kept.map(problem => tokenOf(problem)?.index))
  const messages = state.segments.flatMap(({ tokens }, depth) =>
    tokens.flatMap((token, at) =>
      reported.has(token.index) ? [] : (tokenFault(line, depth, token, tokens[at - 1]) ?? [])
    )
  )
  if (kept.length + messages.length === 0) messages.push(...toArray(lineFault(line, grammar)))
  return { faults: [...kept, ...messages.map(message => ({ kind: 'checkFailed' as const, message }))] }
}

function tokenFault(
  { route, state }: ParsedLine,
  depth: number,
  token: ScannedToken,
  before: ScannedToken | undefined
): string | undefined {
  const { kind, option, index, text, table } = token
  const { command } = route.segments[depth]!
  const { allowsUnknown, takesNegativeNumbers, splitsAtEquals } = grammarOf(route.command)!
  if (!option) return undefined
  const label = labelOf(option, table)
  if (text.endsWith(TAKEN)) {
    const name = text.slice(0, -1)
    const isRefused = needsSubcommand(route.command) || option.fields.choices?.includes(name) === false
    return isRefused ? `${label} takes the command ${show(name)} as its value` : undefined
  }
  if (allowsUnknown) return undefined
  if (kind === 'attached' && !option.takesValue && !splitsAtEquals) return `${label} takes no value`
  const owner = closedOwner(token, command)
  if (owner && (kind === 'option' || kind === 'negation'))
    return `${label} is an option of ${show(invocationOf(owner))}, so it must stand before ${show(command.spec.name)}`
  const isLiteral =
    (state.terminator >= 0 && index > state.terminator) ||
    (table.settings.stopAtFirstPositional && before?.kind === 'positional')
  const isNeededValue = kind === 'value' && before?.kind === 'option' && !option.valueIsOptional
  const isNumber =
    takesNegativeNumbers && /^-[\d.]/.test(text) && (kind === 'value' || command.subcommands.size === 0)
  if (
    (kind === 'value' || kind === 'positional') &&
    /^-./.test(text) &&
    !isLiteral &&
    !isNeededValue &&
    !isNumber &&
    !hasPlaceholder(text)
  )
    return `unknown option ${excerpt(text)}`
  return undefined
}

/** The parent whose option this is, if it takes its options only before a subcommand's name. */
function closedOwner({ option }: ScannedToken, command: CompiledCommand): CompiledCommand | undefined {
  if (!option || option.fields.positional) return undefined
  const owner = commandsOnPath(command).find(each => option.id < each.table.options.length)!
  return owner !== command && grammarOf(owner)!.hasPositionalOptions ? owner : undefined
}

function lineFault(
  { route, state, isPartial, words }: ParsedLine,
  { argumentCount }: Grammar
): string | undefined {
  if (isPartial || route.unknownCommand) return undefined
  if (needsSubcommand(route.command)) return `${show(invocationOf(route.command))} needs a command`
  if (!argumentCount || words.some(({ extent }) => extent !== 'one')) return undefined
  const { min, max } = argumentCount
  const { tokens } = state.segments.at(-1)!
  // Commander hands on an option of a parent that it does not take here, and a `--` after an unknown option.
  const closed = tokens.filter(token => closedOwner(token, route.command))
  const count =
    state.unknown.filter(word => word !== '--').length +
    tokens.filter(isPositional).length +
    Number(tokens.some(({ kind, index }) => kind === 'unknown' && index < state.terminator)) +
    new Set(closed.map(({ index }) => index)).size
  if (count < min) return 'an argument is missing'
  return count > max ? 'there are too many arguments, since an unknown option counts as one' : undefined
}
