// The stages of `parse`, in order. Commands and nested brackets call the same halves.
import { assign, createRun } from './assign/assign.js'
import { checkConstraints, runCheck } from './constraints.js'
import { toIssues } from './issues/issues.js'
import { sourcesOf, strictOutput } from './output/strict-output.js'
import type { Run, Table, Token, Values } from './records.js'
import { fillFromSources } from './sources/fill.js'
import { muteFollowOns } from './tokens/follow-ons.js'
import { placePositionals } from './tokens/positionals.js'
import { Scanner } from './tokens/scanner.js'
import type { SafeResult, Use, Warning } from './types/results.js'

export function runPipeline(
  table: Table,
  argv: readonly string[],
  uses?: Use[]
): { run: Run; values: Values } {
  const tokens = readTokens(new Scanner(argv, table, 0, argv.length))
  const run = createRun(argv, table, uses)
  assign(run, tokens)
  const values = finishRun(run)
  if (table.settings.check) runCheck(run, table.settings.check, values)
  return { run, values }
}

/** Tokenizes, and settles which option each word belongs to. */
export function readTokens(scanner: Scanner): Token[] {
  return placeWords(scanner.read(), scanner.table)
}

export function placeWords(tokens: Token[], table: Table): Token[] {
  muteFollowOns(tokens, table)
  if (table.extended?.positionals.length) placePositionals(tokens, table)
  return tokens
}

/** All that follows the command line. */
export function finishRun(run: Run): Values {
  const { table } = run
  const ruled = table.extended?.ruled.length ? table.extended : undefined
  if (ruled || table.settings.config) fillFromSources(run)
  if (ruled) checkConstraints(run, ruled)
  return strictOutput(run, table)
}

export function toSafeResult(run: Run, values: Values): SafeResult<Values> {
  const issues = toIssues(run.problems, run.argv)
  const warnings = toIssues(run.warnings ?? [], run.argv) as unknown as Warning[]
  return {
    ok: issues.length === 0,
    values,
    sources: sourcesOf(run, values),
    uses: run.uses!,
    issues,
    warnings
  }
}
