// The stages of a parse, in order. `parse`, commands and nested brackets all run this one function.
import type { CommandFacts, ParseRequest, ParseState } from '../model/state.js'
import type { Table } from '../model/table.js'
import type { ScannedToken, Segment } from '../model/token.js'
import { isPromise } from '../text/data.js'
import { unexpectedPromise } from './definitions/definition-errors.js'
import { buildValues } from './output/values.js'
import { runCheck } from './rules/check.js'
import { checkConstraints } from './rules/constraints.js'
import { type LoadedConfig, readConfigLayers } from './sources/config.js'
import { readVariable } from './sources/environment.js'
import { convertWinningInputs } from './sources/inputs.js'
import { settleBeforeConfig, settleWithConfig, valuesBeforeConfig } from './sources/precedence.js'
import { muteFollowOns } from './tokenizer/follow-ons.js'
import { placePositionals } from './tokenizer/positionals.js'
import { scan } from './tokenizer/scan.js'
import { convertArguments } from './values/arguments.js'
import { createState, report } from './values/state.js'

/** It yields a promise where it has to wait, and is resumed with that promise's result. */
type Steps<Result> = Generator<PromiseLike<unknown>, Result, unknown>

function* pipeline(request: ParseRequest): Steps<ParseState> {
  const { segments, command } = request
  const state = createState(request)
  const { table } = state

  // The command line: settle which option each word belongs to, then run the setters.
  for (let at = 0; at < segments.length; at++) convertArguments(state, placeWords(segments[at]!), parseWords)
  if (command?.unknownCommand) report(state, command.unknownCommand)
  if (command && !command.isRunnable) return state

  // The other sources: settle which one wins for each option, then convert what the winners offer.
  if (table.links.extended.length > 0 || table.settings.config != null) {
    settleBeforeConfig(state)
    const config = table.settings.config == null ? undefined : yield* loadConfig(state, command)
    settleWithConfig(state, config)
    convertWinningInputs(state)

    // The rules between options.
    checkConstraints(state)
  }

  // The result, and each command's own check of it.
  state.values = buildValues(state, table)
  for (let at = 0; at < segments.length && state.problems.length === 0; at++) {
    const own = segments[at]!.table
    const { check, camelCase } = own.settings
    if (check)
      runCheck(state, check, camelCase === table.settings.camelCase ? state.values : buildValues(state, own))
  }
  return state
}

/** The tokens of a segment, with every bare word given to its positional. */
export function placeWords(segment: Segment): readonly ScannedToken[] {
  const { table } = segment
  const tokens = muteFollowOns(segment)
  if (table.links.positionals.length === 0) return tokens
  return placePositionals(tokens, table, option => readVariable(option, table) !== undefined)
}

function* loadConfig(state: ParseState, command: CommandFacts | undefined): Steps<LoadedConfig> {
  let config: unknown = state.table.settings.config
  if (typeof config === 'function') {
    const known = valuesBeforeConfig(state)
    try {
      config = config(...known)
    } catch (cause) {
      report(state, { kind: 'configFailed', cause })
      config = undefined
    }
  }
  if (isPromise(config)) throw unexpectedPromise(config, 'Invalid parse options: config')
  const loaded = readConfigLayers(state.table, config)
  const keys = loaded.problems.flatMap(problem => (problem.kind === 'unknownConfigKey' ? problem.key : []))
  const unknown =
    command && keys.length > 0 ? ((yield command.findUnknownKeys(keys)) as Set<string>) : new Set(keys)
  for (const problem of loaded.problems) {
    if (problem.kind !== 'unknownConfigKey' || unknown.has(problem.key)) report(state, problem)
  }
  return loaded
}

/** Parses words that hold no subcommand. Nothing waits in such a parse. */
export function parseWords(
  argv: readonly string[],
  table: Table,
  from: number,
  limit: number,
  listsUses = false
): ParseState {
  const segments = [scan(argv, table, from, limit)]
  return pipeline({ argv, segments, listsUses }).next().value as ParseState
}

/** Parses the segments of a program's command line. */
export async function parseSegments(request: ParseRequest): Promise<ParseState> {
  const steps = pipeline(request)
  let step = steps.next()
  while (!step.done) step = steps.next(await step.value)
  return step.value
}
