// Where commander reads a line in a way that no definition can say. Any other program is left as it is judged.

import { needsSubcommand } from '../../cli/commands/parse-route.js'
import { type CompiledCommand, commandsOnPath, invocationOf } from '../../cli/commands/tree.js'
import { labelOf } from '../../engine/definitions/labels.js'
import { type Problem, tokenOf } from '../../model/problem.js'
import { isPositional, type ScannedToken } from '../../model/token.js'
import { excerpt, show } from '../../text/printable.js'
import { Grammar } from '../commander/grammar.js'
import type { ParsedLine } from './excuses.js'
import { hasPlaceholder } from './placeholders.js'
import type { Word } from './words.js'

function grammarOf({ spec }: CompiledCommand): Grammar | undefined {
  return spec.meta instanceof Grammar ? spec.meta : undefined
}

/** Before version 13 a short flag may have several letters, as `-db`. Its definition has that as `--db`. */
export function withLongSpellings(root: CompiledCommand, args: readonly Word[]): readonly Word[] {
  const flags = grammarOf(root)?.longShortFlags
  return flags?.size
    ? args.map(word => (flags.has(word.text) ? { ...word, text: `-${word.text}` } : word))
    : args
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
  const kept = faults.filter(({ kind }) => kind !== 'spaceBeforeValue')
  const reported = new Set(kept.map(problem => tokenOf(problem)?.index))
  const messages = [
    ...state.segments.flatMap(({ tokens }, depth) =>
      tokens.flatMap((token, at) =>
        reported.has(token.index) ? [] : (tokenFault(line, depth, token, tokens[at - 1]) ?? [])
      )
    ),
    ...(kept.length === 0 ? [lineFault(line, grammar) ?? []].flat() : [])
  ]
  return { faults: [...kept, ...messages.map(message => ({ kind: 'checkFailed' as const, message }))] }
}

function tokenFault(
  { route, state }: ParsedLine,
  depth: number,
  token: ScannedToken,
  before: ScannedToken | undefined
): string | undefined {
  const { kind, option, index, text, table, valueCount } = token
  const { command, scanner } = route.segments[depth]!
  const { allowsUnknown, takesNegativeNumbers, splitsAtEquals } = grammarOf(route.command)!
  if (!option) return undefined
  const label = labelOf(option, table)
  const next = route.segments[depth + 1]
  const mayTakeWord =
    (kind === 'option' && option.valueIsOptional && valueCount === 0) || (kind === 'value' && option.greedy)
  if (mayTakeWord && next?.word !== undefined && index === scanner.limit - 1 && !command.spec.run)
    return `${label} takes the command ${show(next.word)} as its value`
  if (allowsUnknown) return undefined
  if (kind === 'attached' && !option.takesValue && !splitsAtEquals) return `${label} takes no value`
  const owner = commandsOnPath(command).find(each => option.id < each.table.options.length)!
  if (
    (kind === 'option' || kind === 'negation') &&
    owner !== command &&
    grammarOf(owner)!.hasPositionalOptions
  )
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

function lineFault(
  { route, state, isPartial, words }: ParsedLine,
  { argumentCount }: Grammar
): string | undefined {
  if (isPartial || route.unknownCommand) return undefined
  if (needsSubcommand(route.command)) return `${show(invocationOf(route.command))} needs a command`
  if (!argumentCount || words.some(({ extent }) => extent !== 'one')) return undefined
  const { min, max } = argumentCount
  const count =
    state.unknown.filter(word => word !== '--').length +
    state.segments.at(-1)!.tokens.filter(isPositional).length
  if (count < min) return 'an argument is missing'
  return count > max ? 'there are too many arguments, since an unknown option counts as one' : undefined
}
