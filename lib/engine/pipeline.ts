// The stages of a parse, in order. `parse`, commands and nested brackets all run this one function.

import type { UnknownKey } from '../model/config.js'
import type { CommandFacts, ParseRequest, ParseState } from '../model/state.js'
import type { Table } from '../model/table.js'
import type { Segment } from '../model/token.js'
import { isPromise, type Values } from '../text/data.js'
import { unexpectedPromise } from './definitions/definition-errors.js'
import { isRequired } from './definitions/results.js'
import { configArguments } from './output/config-arguments.js'
import { buildValues, valuesForChecks } from './output/values.js'
import { checkOption, runCommandCheck } from './rules/checks.js'
import { checkConstraints } from './rules/constraints.js'
import { readConfigLayers } from './sources/config.js'
import { applyDefaultTexts } from './sources/default-texts.js'
import { fallbackTest } from './sources/fallbacks.js'
import { convertWinningInputs } from './sources/inputs.js'
import { mergeWeakerSources } from './sources/merge.js'
import { settleBeforeConfig, settleWithConfig } from './sources/precedence.js'
import { placeWords } from './tokenizer/place-words.js'
import { scan } from './tokenizer/scan.js'
import { convertArguments } from './values/arguments.js'
import { reportRejections } from './values/promises.js'
import { createState, report, warn } from './values/state.js'
import { awaitSteps, callAndWait, type Steps } from './values/steps.js'

/** `config` stands in for the parse option when the parse starts again with what a `config` function gave. */
function* pipeline(request: ParseRequest, config?: unknown): Steps<ParseState> {
  const state = createState(request)
  const { table, command, segments } = state
  const { extended } = table.links
  config ??= table.settings.config

  // The command line: settle which option each word belongs to, then run the setters.
  placeAllWords(state, config)
  for (let at = 0; at < segments.length; at++) convertArguments(state, segments[at]!.tokens, parseBrackets)
  if (command?.unknownCommand) report(state, command.unknownCommand)
  if (command && !command.isRunnable) return { ...state, values: buildValues(state, table) }

  // The other sources: settle which one wins for each option, then convert what the winners offer.
  if (extended.length > 0 || config != null) {
    settleBeforeConfig(state)
    if (typeof config === 'function') {
      config = yield* callConfig(state, config as ConfigFunction)
      // If it gives a required positional, a word that was taken for that one belongs elsewhere.
      if (movesWords(request, state, config)) return yield* pipeline(request, config)
    }
    if (config != null) yield* readConfig(state, config)
    settleWithConfig(state)
    convertWinningInputs(state)
    mergeWeakerSources(state)
    applyDefaultTexts(state)
  }
  if (command && state.promised?.length) yield reportRejections(state)
  if (command?.stopsAfterSources) return { ...state, values: buildValues(state, table) }

  // The rules between options, after asking for what is missing.
  if (extended.length > 0) {
    if (command && mayPrompt(state)) yield command.prompt(state)
    checkConstraints(state)
  }

  // The result, and the program's own checks.
  state.values = buildValues(state, table)
  const mayHaveChecks = command || extended.length > 0 || table.settings.check
  if (mayHaveChecks && state.problems.length === 0) yield* runChecks(state)
  return state
}

function placeAllWords(state: ParseState, config: unknown): void {
  const { segments } = state
  for (let at = 0; at < segments.length; at++) {
    const hasFallback =
      segments[at]!.table.links.positionals.length > 0 ? fallbackTest(state, config) : hasNoFallback
    segments[at] = placeWords(segments[at]!, hasFallback)
  }
}

function mayPrompt({ problems, table, slots }: ParseState): boolean {
  return problems.length === 0 && table.links.extended.some(({ id, fields }) => fields.prompt && !slots[id])
}

function hasNoFallback(): boolean {
  return false
}

function movesWords(request: ParseRequest, { segments }: ParseState, config: unknown): boolean {
  if (config == null || !segments.some(({ table }) => table.links.positionals.some(isRequired))) return false
  const again = createState(request)
  placeAllWords(again, config)
  return segments.some(({ tokens }, at) =>
    tokens.some(({ option }, each) => option !== again.segments[at]!.tokens[each]!.option)
  )
}

type ConfigFunction = (values: Values, defaults: Values) => unknown

function* callConfig(state: ParseState, config: ConfigFunction): Steps<unknown> {
  const known = configArguments(state)
  const { value, threw } = yield* callAndWait(state, 'Invalid parse options: config', () => config(...known))
  if (threw) report(state, { kind: 'configFailed', cause: value })
  return threw ? undefined : value
}

function* readConfig(state: ParseState, config: unknown): Steps<void> {
  if (isPromise(config)) throw unexpectedPromise(config, 'Invalid parse options: config')
  state.config = readConfigLayers(state, config)
  const { layers, unknownKeys, hasOtherSections, problems, warnings } = state.config
  const { command } = state
  const leniency = state.table.settings.unknownConfigKeys
  if (leniency !== 'ignore' && (unknownKeys.length > 0 || hasOtherSections)) {
    for (const key of command ? ((yield command.findUnknownKeys(layers)) as UnknownKey[]) : unknownKeys) {
      if (leniency) warn(state, { kind: 'ignoredConfigKey', ...key })
      else report(state, { kind: 'unknownConfigKey', ...key })
    }
  }
  for (const problem of problems) report(state, problem)
  for (const warning of warnings) warn(state, warning)
}

/** Runs each definition's `check`, then each command's from the root down, as long as all holds. */
function* runChecks(state: ParseState): Steps<void> {
  const { table } = state
  const checked = table.links.extended.filter(({ fields }) => fields.check)
  const values = checked.length > 0 ? valuesForChecks(state) : {}
  for (const { id } of checked) yield* checkOption(state, state.slots[id], values)
  for (const { table: own } of state.segments) {
    if (state.problems.length > 0) return
    if (!own.settings.check) continue
    const hasSameKeys =
      own.settings.camelCase === table.settings.camelCase && own.settings.dotted === table.settings.dotted
    yield* runCommandCheck(state, own, hasSameKeys ? state.values : buildValues(state, own))
  }
}

/** Nothing waits in a parse that has no command, so its first step is its last. */
function finish(request: ParseRequest): ParseState {
  return pipeline(request).next().value as ParseState
}

function parseBrackets(
  { argv, promised }: ParseState,
  table: Table,
  from: number,
  limit: number
): ParseState {
  return finish({ argv, segments: [scan(argv, table, from, limit)], listsUses: false, promised })
}

/** Parses a command line that holds no subcommand. */
export function parseWords(argv: readonly string[], table: Table, listsUses = false): ParseState {
  return finish({ argv, segments: [scan(argv, table)], listsUses, promised: undefined })
}

/** Parses the segments of a program's command line. */
export function parseCommandLine(
  argv: readonly string[],
  segments: Segment[],
  command: CommandFacts
): Promise<ParseState> {
  return awaitSteps(pipeline({ argv, segments, listsUses: true, promised: [], command }))
}
