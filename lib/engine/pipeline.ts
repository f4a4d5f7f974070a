// The stages of a parse, in order. `parse`, commands and nested brackets all run this one pipeline.

import type { CommandFacts, ConfigStage, ParseRequest, ParseState, Slot, Steps } from '../model/state.js'
import type { Option, Table } from '../model/table.js'
import type { Segment } from '../model/token.js'
import type { Values } from '../text/data.js'
import { isRequired } from './definitions/results.js'
import { awaitsDefault, computeDefault } from './output/computed.js'
import { buildValues, valuesForChecks } from './output/values.js'
import { checkOption, runCommandCheck } from './rules/checks.js'
import { brokenRules } from './rules/constraints.js'
import { warnOfDeprecations } from './rules/deprecations.js'
import { valueCountProblem } from './rules/value-count.js'
import { convertAndReport, defaultSlot } from './sources/inputs.js'
import { mergeWeakerSources } from './sources/merge.js'
import { chooseSources, hasFallback, optionsWithSources } from './sources/precedence.js'
import { needsPlacing, placeWords } from './tokenizer/place-words.js'
import { scan } from './tokenizer/scan.js'
import { convertArguments } from './values/arguments.js'
import { awaitSetter } from './values/promises.js'
import { createState, report, winningSlot } from './values/state.js'
import { awaitSteps } from './values/steps.js'

/** The first stage settles which option each word belongs to, and runs the setters. */
function readCommandLine(request: ParseRequest): ParseState {
  const state = createState(request)
  const { config } = state.table.settings
  if (typeof config === 'function') state.conversions = mayMoveWords(request) ? new Map() : undefined
  else if (config != null) state.config = request.configStage?.readLayers(state, config)
  const { segments } = request
  convertWords(state, segments.some(needsPlacing) ? placeAllWords(state, segments) : segments)
  return state
}

/** The other stages may have to wait for the program's own code. */
function* laterStages(state: ParseState, request: ParseRequest): Steps<void> {
  const { table, command } = state
  const { configStage } = request
  const { extended } = table.links

  // The other sources: settle which one wins for each option, then convert what the winners offer.
  if (configStage && typeof table.settings.config === 'function') {
    state.config = yield* configStage.callFunction(state)
    if (state.conversions) moveWords(state, request)
  }
  const { config } = state
  if (config) yield* configStage!.reportFaults(state, config)
  chooseSources(state)
  for (const option of optionsWithSources(state)) convertWinner(state, option)
  if (command) yield* awaitSetters(state)

  // The rules, after filling in what is missing.
  if (extended.length > 0) {
    const hasRules = !command?.stopsAfterSources
    if (hasRules) for (const { id } of extended) checkValueCount(state, winningSlot(state, id))
    yield* fillInMissing(state, hasRules)
    if (hasRules) {
      for (const problem of brokenRules(state)) report(state, problem)
      warnOfDeprecations(state)
    }
  }
  if (config) configStage!.warnIfFileIsUnread(state, config)

  // The result, and the program's own checks.
  state.values = buildValues(state, table)
  if (state.problems.length === 0 && !command?.stopsAfterSources) yield* runChecks(state)
}

function placeAllWords(state: ParseState, scanned: readonly Segment[]): readonly Segment[] {
  const canDoWithoutWord = (option: Option) => hasFallback(state, option)
  return scanned.map(segment => placeWords(segment, canDoWithoutWord))
}

function convertWords(state: ParseState, placed: readonly Segment[]): void {
  state.segments = placed
  for (let at = 0; at < placed.length; at++) convertArguments(state, placed[at]!.tokens, parseBrackets)
}

function mayMoveWords({ segments }: ParseRequest): boolean {
  return segments.some(({ table }) => table.links.positionals.some(isRequired))
}

/**
 * A `config` function sees the command line, yet it may give a required positional, whose word then belongs elsewhere.
 * Only a word that moves is passed to a setter again.
 */
function moveWords(state: ParseState, request: ParseRequest): void {
  const placed = placeAllWords(state, request.segments)
  const hasMoved = ({ tokens }: Segment, at: number) =>
    tokens.some(({ option }, each) => option !== state.segments[at]!.tokens[each]!.option)
  if (!placed.some(hasMoved)) return
  const { config, variables, defaults, conversions, secrets } = state
  const slots = state.slots.map(slot => (slot?.origin.source === 'prompt' ? slot : undefined))
  Object.assign(state, createState(request), { config, variables, defaults, conversions, secrets, slots })
  convertWords(state, placed)
}

function convertWinner(state: ParseState, option: Option): void {
  const slot = state.slots[option.id]
  if (slot) {
    convertAndReport(state, slot)
    if (option.fields.merge) mergeWeakerSources(state, slot)
  } else if (option.fields.defaultText !== undefined || state.defaults?.has(option.id))
    convertAndReport(state, defaultSlot(state, option))
}

function* awaitSetters(state: ParseState): Steps<void> {
  for (const { id } of state.table.options) {
    const slot = winningSlot(state, id)
    if (slot?.pending) for (const problem of yield* awaitSetter(state, slot)) report(state, problem)
  }
}

function checkValueCount(state: ParseState, slot: Slot | undefined): void {
  const problem = slot && valueCountProblem(state, slot)
  if (!problem) return
  slot.failed = true
  report(state, problem)
}

/** Asks for required values, and computes defaults. A default waits for the answers that it may depend on. */
function* fillInMissing(state: ParseState, hasRules: boolean): Steps<void> {
  const { table, command, problems, slots } = state
  const { extended } = table.links
  const mayPrompt = () =>
    hasRules && problems.length === 0 && extended.some(({ id, fields }) => fields.prompt && !slots[id])
  let mayLackValue = hasRules
  for (const option of extended) {
    if (state.skipsComputed || !awaitsDefault(state, option)) continue
    if (mayLackValue && command && mayPrompt()) yield command.prompt(state)
    if (problems.length > 0 || (mayLackValue && brokenRules(state).length > 0)) return
    // An answer may have implied it.
    if (slots[option.id]) continue
    const slot = yield* computeDefault(state, option)
    convertAndReport(state, slot)
    mayLackValue = hasRules && (!!slot.isAbsent || extended.some(({ fields }) => fields.requiredIf))
  }
  if (command && mayPrompt()) yield command.prompt(state)
}

/** Runs each definition's `check`, then each command's from the root down, as long as all holds. */
function* runChecks(state: ParseState): Steps<void> {
  const { table } = state
  let values: Values | undefined
  for (const { id, fields } of table.links.extended) {
    const slot = state.slots[id]
    if (!slot || !fields.check) continue
    values ??= valuesForChecks(state)
    const problem = yield* checkOption(state, slot, values)
    if (problem) report(state, problem)
  }
  for (const { table: own } of state.segments) {
    if (state.problems.length > 0) return
    if (!own.settings.check || own.standsAlone !== table.standsAlone) continue
    const hasSameKeys =
      own.settings.camelCase === table.settings.camelCase && own.settings.dotted === table.settings.dotted
    yield* runCommandCheck(state, own, hasSameKeys ? state.values : buildValues(state, own))
  }
}

/** With only plain options, the later stages have nothing to do. */
function hasLaterWork({ table, segments, slots, command }: ParseState): boolean {
  return (
    table.links.extended.length > 0 ||
    table.settings.config != null ||
    segments.some(hasCheck) ||
    (!!command && slots.some(slot => slot?.pending))
  )
}

function hasCheck({ table }: Segment): boolean {
  return !!table.settings.check
}

/** Nothing waits in a parse that has no command. */
function parseAtOnce(request: ParseRequest): ParseState {
  const state = readCommandLine(request)
  if (hasLaterWork(state)) laterStages(state, request).next()
  else state.values = buildValues(state, state.table)
  return state
}

function parseBrackets(
  { argv, resolved, skipsComputed }: ParseState,
  table: Table,
  from: number,
  limit: number
): ParseState {
  const segments = [scan(argv, table, from, limit)]
  return parseAtOnce({ argv, segments, listsUses: false, resolved, configStage: undefined, skipsComputed })
}

/** Parses a command line that holds no subcommand. */
export function parseWords(
  argv: readonly string[],
  table: Table,
  listsUses = false,
  configStage?: ConfigStage,
  skipsComputed?: boolean
): ParseState {
  return parseAtOnce({
    argv,
    segments: [scan(argv, table)],
    listsUses,
    resolved: undefined,
    configStage,
    skipsComputed
  })
}

/** Parses the segments of a program's command line. */
export async function parseCommandLine(
  argv: readonly string[],
  segments: Segment[],
  command: CommandFacts,
  configStage?: ConfigStage
): Promise<ParseState> {
  const { skipsComputed } = command
  const request = {
    argv,
    segments,
    listsUses: true,
    resolved: new Map(),
    configStage,
    command,
    skipsComputed
  }
  const state = readCommandLine(request)
  if (command.unknownCommand) report(state, command.unknownCommand)
  if (command.isRunnable && hasLaterWork(state)) await awaitSteps(laterStages(state, request))
  else state.values = buildValues(state, state.table)
  return state
}
