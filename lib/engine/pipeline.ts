// The stages of a parse, in order. `parse`, commands and nested brackets all run this one pipeline.

import type {
  CommandFacts,
  ConfigStage,
  LoadedConfig,
  ParseRequest,
  ParseState,
  Slot,
  Steps
} from '../model/state.js'
import type { Option, Table } from '../model/table.js'
import type { Segment } from '../model/token.js'
import type { Values } from '../text/data.js'
import { awaitsDefault, computeDefault } from './output/computed.js'
import { buildValues, valuesForChecks } from './output/values.js'
import { checkOption, runCommandCheck } from './rules/checks.js'
import { brokenRules } from './rules/constraints.js'
import { warnOfDeprecations } from './rules/deprecations.js'
import { valueCountProblem } from './rules/value-count.js'
import { refuseAmbiguous } from './sources/claims.js'
import { convertAndReport, defaultSlot } from './sources/inputs.js'
import { mergeWeakerSources } from './sources/merge.js'
import { chooseSources, hasFallback, optionsWithSources } from './sources/precedence.js'
import { needsPlacing, placeWords } from './tokenizer/place-words.js'
import { scan } from './tokenizer/scan.js'
import { convertArguments } from './values/arguments.js'
import { awaitSetter } from './values/promises.js'
import { createState, report, winningSlot } from './values/state.js'
import { awaitSteps } from './values/steps.js'

/**
 * The config comes first, since it may give a required positional, whose word then belongs elsewhere. A `config` function
 * needs the line's values, so it gets a preview. The parse takes from that what is not to be worked out or asked twice.
 */
function* readWithConfig(request: ParseRequest, stage: ConfigStage): Steps<ParseState> {
  const state = createState(request)
  if (typeof state.table.settings.config !== 'function')
    return readCommandLine(state, yield* stage.load(request, undefined))
  const once = { conversions: new Map(), variables: new Map(), defaults: new Map(), secrets: [] }
  const preview = readCommandLine({ ...createState(request), ...once })
  const config = yield* stage.load(request, preview)
  const slots = preview.slots.map(slot => (slot?.origin.source === 'prompt' ? slot : undefined))
  return readCommandLine({ ...state, ...once, slots }, config)
}

/** Settles which option each word belongs to, and runs the setters. */
function readCommandLine(state: ParseState, config?: LoadedConfig): ParseState {
  state.config = config
  const canDoWithoutWord = (option: Option) => hasFallback(state, option)
  if (state.segments.some(needsPlacing))
    state.segments = state.segments.map(segment => placeWords(segment, canDoWithoutWord))
  for (const { tokens } of state.segments) convertArguments(state, tokens, parseBrackets)
  return state
}

/** The other stages may have to wait for the program's own code. */
function* laterStages(state: ParseState, { configStage }: ParseRequest): Steps<void> {
  const { table, command, config } = state
  const { extended } = table.links

  // The other sources: settle which one wins for each option, then convert what the winners offer.
  if (config) yield* configStage!.reportFaults(state, config)
  chooseSources(state)
  if (command?.path.length) yield* refuseAmbiguous(state)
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
    // Any other default is the author's own constant.
    const slot = fields.computeDefault ? winningSlot(state, id) : state.slots[id]
    if (!slot || slot.isAbsent || !fields.check) continue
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
  const { configStage, segments } = request
  const state =
    configStage && segments[0]!.table.settings.config != null
      ? (readWithConfig(request, configStage).next().value as ParseState)
      : readCommandLine(createState(request))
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

/** Parses the segments of a program's command line. It has a `configStage` if there is a config to read. */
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
  const state = configStage
    ? await awaitSteps(readWithConfig(request, configStage))
    : readCommandLine(createState(request))
  if (command.unknownCommand) report(state, command.unknownCommand)
  if (command.isRunnable && !command.stopsAfterLoading && hasLaterWork(state))
    await awaitSteps(laterStages(state, request))
  else state.values = buildValues(state, state.table)
  return state
}
