// What each release makes of a line, and how the two differ.

import { configRequest, findBuiltInRequest } from '../../cli/commands/built-ins.js'
import { needsSubcommand, parseBuiltIns, parseRoute } from '../../cli/commands/parse-route.js'
import type { CompiledCommand } from '../../cli/commands/tree.js'
import { storedResult } from '../../cli/contract/stored-values.js'
import { awaitsDefault } from '../../engine/output/computed.js'
import { winningSlot } from '../../engine/values/state.js'
import { optionOf, type Problem, tokenOf } from '../../model/problem.js'
import type { ParseState } from '../../model/state.js'
import type { Option } from '../../model/table.js'
import type { ScannedToken } from '../../model/token.js'
import { isPlainObject, isSameData } from '../../text/data.js'
import type { IsolatedProgram } from '../load/isolated-program.js'
import {
  type CommandPair,
  type Comparison,
  hasStandInSetter,
  isCustom,
  lacksValues,
  pathKeyOf,
  type Sides,
  storedOf
} from './pairs.js'

export type Reading = { readonly command: CompiledCommand } & (
  | {
      readonly kind: 'help' | 'manifest' | 'version' | 'script' | 'config' | 'topic' | 'incomplete'
      readonly hasStrayWord?: boolean
    }
  | { readonly kind: 'run'; readonly state: ParseState }
)

/** The lines are made up, so they hold no secret. */

export async function read(program: IsolatedProgram, argv: readonly string[]): Promise<Reading> {
  const route = await program.follow(argv)
  const { command } = route
  const request = findBuiltInRequest(route)
  const isStray = ({ kind }: ScannedToken) => kind === 'unknown' || kind === 'ambiguous' || kind === 'extra'
  if (request) return { ...request, hasStrayWord: route.segments.some(({ tokens }) => tokens.some(isStray)) }
  const builtIns = await parseBuiltIns(route)
  if (builtIns?.problems.length) return { kind: 'run', command, state: builtIns }
  const stopsAfterSources = !!configRequest(route)
  const state = await parseRoute(route, {
    stopsAfterSources,
    skipsComputed: true,
    findSecrets: () => []
  })
  if (state.problems.length > 0) return { kind: 'run', command, state }
  if (stopsAfterSources || needsSubcommand(command))
    return { kind: stopsAfterSources ? 'config' : 'incomplete', command }
  return { kind: 'run', command, state }
}

export function isCheckProblem({ kind }: Problem): boolean {
  return kind === 'checkFailed' || kind === 'checkThrew' || kind === 'optionCheckFailed'
}

/** One way in which the new release reads a line differently. */
export interface Symptom {
  /** A problem's kind, or what differs: an option's value or its default, the words left over, or the command. */
  readonly kind: Problem['kind'] | 'value' | 'default' | 'spare' | 'command'
  /** The options concerned, by `subjectOf`. */
  readonly subjects: string[]
  readonly problem?: Problem
  readonly options?: Sides<Option | undefined>
  /** It may come from the program's own code alone, which a manifest does not have. So it counts only where that code has changed. */
  readonly isOfOwnCode?: boolean
}

/** An option's name in the old release, or for one that is new, its name after a space. */
export function subjectOf({ counterparts, before }: CommandPair, next: Option): string {
  const id = counterparts.findIndex(each => each?.id === next.id)
  return id < 0 ? ` ${next.name}` : before.table.options[id]!.name
}

export function symptomsOf({ pairs }: Comparison, { before, after }: Sides<Reading>): Symptom[] {
  const pair = pairs.get(pathKeyOf(before.command))
  const isSameCommand = pair && pathKeyOf(pair.after) === pathKeyOf(after.command)
  const problems = after.kind === 'run' ? after.state.problems : []
  if (!isSameCommand || before.kind !== 'run' || after.kind !== 'run') {
    if (isSameCommand && before.kind === after.kind) return []
    const problem = problems.find(({ kind }) => kind === 'unknownCommand') ?? problems[0]
    return [
      {
        kind: 'command',
        subjects: problem && before.kind === 'run' ? ownerOfWord(before.state, problem) : [],
        problem
      }
    ]
  }
  const states = { before: before.state, after: after.state }
  const symptoms = problems.map(problem => symptomOfProblem(pair, before.state, problem))
  for (const option of before.state.table.options) {
    const next = pair.counterparts[option.id]
    const [slot, nextSlot] = [before.state.slots[option.id], next && after.state.slots[next.id]]
    if (slot?.failed || nextSlot?.failed || (!next && slot?.origin.source !== 'argv')) continue
    // A computed default is not known without running the program's own code.
    if (
      (awaitsDefault(before.state, option) && !nextSlot) ||
      (next && awaitsDefault(after.state, next) && !slot)
    )
      continue
    const difference = next ? differenceOf(states, { before: option, after: next }) : 'plain'
    const kind = slot || nextSlot ? 'value' : 'default'
    if (difference)
      symptoms.push({
        kind,
        subjects: [option.name],
        options: { before: option, after: next },
        isOfOwnCode: difference === 'ownCode'
      })
  }
  if (!isSameData(spareWordsOf(before.state), spareWordsOf(after.state)))
    symptoms.push({ kind: 'spare', subjects: [] })
  return symptoms
}

/** The option that the old release gave a word to, for which the new one has no place. */
function ownerOfWord({ segments }: ParseState, problem: Problem): string[] {
  const index = problem.kind === 'ambiguousOption' ? undefined : tokenOf(problem)?.index
  const owner = segments.flatMap(({ tokens }) => tokens).find(token => token.index === index && token.option)
  return owner ? [owner.option!.name] : []
}

function symptomOfProblem(pair: CommandPair, before: ParseState, problem: Problem): Symptom {
  const option = optionOf(problem)
  const others =
    'other' in problem
      ? [problem.other]
      : 'neededBy' in problem
        ? [problem.neededBy]
        : 'members' in problem
          ? problem.members
          : []
  // A problem between brackets is one of the option that they belong to.
  const isInside = 'table' in problem && pair.after.table.options[option!.id]?.name !== option!.name
  const subjects =
    option && !isInside
      ? [option, ...others].map(each => subjectOf(pair, each))
      : ownerOfWord(before, problem)
  const old = option && pair.before.table.options.find(({ name }) => name === subjects[0])
  const isOpaque = !!old && ((isCustom(old) && isCustom(option)) || lacksValues(old))
  const isOfOwnCode =
    isCheckProblem(problem) ||
    (isOpaque && (problem.kind === 'setterFailed' || problem.kind === 'notAChoice'))
  return { kind: problem.kind, subjects, problem, isOfOwnCode }
}

export function valueIn(state: ParseState, option: Option): unknown {
  const slot = winningSlot(state, option.id)
  return slot ? slot.value : option.defaultValue
}

/** What no definition took. The names that `loose` guessed are as the user wrote them, whatever `camelCase` makes of them. */
export function spareWordsOf({ unknown, guesses }: ParseState): unknown[] {
  return [...unknown, ...Array.from(guesses?.values() ?? []).flat()]
}

function differenceOf(states: Sides<ParseState>, options: Sides<Option>): 'plain' | 'ownCode' | undefined {
  const both = <Result>(each: (state: ParseState, option: Option) => Result): [Result, Result] => [
    each(states.before, options.before),
    each(states.after, options.after)
  ]
  const isWithheld = both((_, option) => lacksValues(option)).includes(true)
  if (!isWithheld && both((_, option) => isCustom(option)).includes(false))
    return (options.before.item.kind === 'nested' ? isStillThere : isSameData)(...both(valueIn))
      ? undefined
      : 'plain'
  // The results of the program's own setters cannot be compared, so their input is.
  const inputs = both((state, option) => inputOf(state, option, isWithheld))
  if (!isSameData(...inputs)) return 'plain'
  if (isWithheld || both((_, option) => hasStandInSetter(option)).includes(true)) return undefined
  const results = both((state, option) => storedResult(option, valueIn(state, option)))
  return isSameData(...results) ? undefined : 'ownCode'
}

/** Between brackets, a new option adds a key, as it does outside them. */
function isStillThere(before: unknown, after: unknown): boolean {
  if (Array.isArray(before) && Array.isArray(after))
    return before.length === after.length && before.every((item, at) => isStillThere(item, after[at]))
  if (!isPlainObject(before) || !isPlainObject(after)) return isSameData(before, after)
  return Object.keys(before).every(key => isStillThere(before[key], after[key]))
}

function inputOf({ segments, slots, table }: ParseState, option: Option, isWithheld: boolean): unknown {
  const tokens = segments.flatMap(segment => segment.tokens.filter(token => token.option?.id === option.id))
  const texts = tokens
    .filter(({ kind, valueCount }) => kind !== 'option' || valueCount === 0)
    .map(({ kind, text }) => (kind === 'negation' ? false : text))
  const { defaultValue, defaultText, bareValue, separator } = storedOf(option, table)
  const items = texts.flatMap(text => (text && separator ? text.split(separator as string) : [text]))
  const fixed = slots[option.id] ? texts.includes('') && bareValue : [defaultValue, defaultText]
  return [
    option.shape.kind,
    option.item.kind,
    slots[option.id]?.origin.source === 'argv' && items,
    isWithheld || fixed
  ]
}
