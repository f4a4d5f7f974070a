// Turns a few words into a whole line that the old release accepts.

import { needsSubcommand } from '../../cli/commands/parse-route.js'
import type { CompiledCommand } from '../../cli/commands/tree.js'
import { findSubcommand } from '../../cli/commands/tree.js'
import { isNamed } from '../../engine/definitions/spellings.js'
import { optionOf, type Problem } from '../../model/problem.js'
import type { Option } from '../../model/table.js'
import { type Comparison, isCustom, pathKeyOf, subcommandsOf, takersOfWords } from './pairs.js'
import { isCheckProblem, type Reading, read } from './readings.js'
import { samplesOf } from './samples.js'
import { type Grammar, useOf, type Words } from './uses.js'

/** One command on a way through the old release. A default command needs no word. */
export interface Step extends Grammar {
  readonly command: CompiledCommand
  readonly word: string | undefined
}

/** From the root to a command that runs. */
export type Way = readonly Step[]

/** Words to try. They stand after the name of the last command, or of the one at `depth`. */
export interface Trial {
  readonly words: Words
  readonly depth?: number
  /** Another way, in place of the one that it was made for. */
  readonly way?: Way
}

export function stepTo({ pairs }: Comparison, command: CompiledCommand, isDefault = false): Step {
  const pair = pairs.get(pathKeyOf(command))
  const word = isDefault || !command.parent ? undefined : (pair?.word ?? command.spec.name)
  return { command, table: command.table, counterparts: pair?.counterparts ?? [], word }
}

export function wayTo(comparison: Comparison, command: CompiledCommand): Way {
  return [...(command.parent ? wayTo(comparison, command.parent) : []), stepTo(comparison, command)]
}

/** The ways that go on from this one to a command that runs, the shortest first. */
export async function* waysBelow(comparison: Comparison, way: Way): AsyncGenerator<Way> {
  const { command } = way.at(-1)!
  const entries = subcommandsOf(command)
  const fallback = findSubcommand(command, command.spec.defaultCommand ?? '')
  if (!fallback && !needsSubcommand(command)) yield way
  for (const [at, entry] of [fallback, ...entries].entries()) {
    if (!entry || (at === 0 && !entries.includes(entry))) continue
    const child = await comparison.before.enter(command, entry)
    yield* waysBelow(comparison, [...way, stepTo(comparison, child, at === 0)])
  }
}

export interface Line {
  readonly argv: string[]
  readonly reading: Reading
  /** The old release refuses it, but only through its own code or a secret's choices, for which no value could be found. */
  readonly isGuess: boolean
}

/** Adds what the old release says is missing. It gives nothing if that one refuses the words themselves. */
export async function completeLine(
  { before }: Comparison,
  way: Way,
  { words, depth = way.length - 1 }: Trial
): Promise<Line | undefined> {
  const added = way.map(() => ({ first: [] as Words, last: [] as Words }))
  const given = new Set<string>()
  for (;;) {
    const argv = way.flatMap(({ word }, at) =>
      [word ?? [], added[at]!.first, at === depth ? words : [], added[at]!.last].flat()
    )
    const reading = await read(before, argv)
    // Help is given whatever else is on the line, which does not make the rest accepted.
    if (reading.kind === 'incomplete' || (reading.kind !== 'run' && reading.hasStrayWord)) return undefined
    const problems = reading.kind === 'run' ? reading.state.problems : []
    const faults = problems.filter(problem => !isUnavoidable(problem))
    if (faults.length === 0) return { argv, reading, isGuess: problems.length > 0 }
    if (
      reading.kind !== 'run' ||
      pathKeyOf(reading.command) !== pathKeyOf(way.at(-1)!.command) ||
      !faults.every(isMissing)
    )
      return undefined
    const count = given.size
    for (const { id } of faults.map(fault => optionOf(fault)!)) {
      const at = way.findIndex(({ table }) => id < table.options.length)
      const step = way[at]
      if (!step) return undefined
      for (const option of optionsToAdd(step, step.table.options[id]!, reading.state.slots)) {
        if (given.has(option.name)) continue
        given.add(option.name)
        const use = useOf(step, option, { isClosed: true })
        added[at]![isNamed(option) && !option.fields.stopAfter ? 'first' : 'last'].push(...use)
      }
    }
    if (given.size === count) return undefined
  }
}

/** A bare word only reaches its positional if those before it have words too. */
function optionsToAdd({ table }: Step, option: Option, slots: readonly unknown[]): Option[] {
  const takers = isNamed(option) || option.fields.required ? [] : takersOfWords(table)
  return [...takers.slice(0, Math.max(0, takers.indexOf(option))).filter(({ id }) => !slots[id]), option]
}

/** An option whose own `defaultText` is refused must be given too. */
function isMissing(problem: Problem): boolean {
  const { kind } = problem
  if ('origin' in problem) return problem.origin.source === 'default'
  return kind === 'missingOption' || kind === 'missingOneOf' || kind === 'missingDependency'
}

function isUnavoidable(problem: Problem): boolean {
  if (problem.kind !== 'setterFailed' && problem.kind !== 'notAChoice') return isCheckProblem(problem)
  return isCustom(problem.option) || samplesOf(problem.option, undefined).all.length === 0
}
