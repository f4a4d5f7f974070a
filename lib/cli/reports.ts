import { readArgv } from '../argv.js'
import { compileStrict } from '../definitions/compile-strict.js'
import type { Definition } from '../types/definition.js'
import type { Issue } from '../types/results.js'
import { layOutReport } from './layout/index.js'
import { isLazy } from './level.js'
import type { Route } from './route.js'
import { readingOf, type SecretFinder, secretFinder, secretSpellings } from './secrets.js'
import { type Look, lookOf } from './terminal.js'
import type { Appearance } from './types.js'

export interface ReportOptions extends Appearance {
  /** The words that were parsed. The default is the running script's arguments. */
  argv?: readonly string[] | undefined
  /** With these, secrets are masked in the echoed line. */
  definitions?: readonly Definition[] | undefined
  /** The name that the echoed line starts with. */
  program?: string | undefined
}

/**
 * Words issues as `run` prints them: each problem, the command line with the fault underlined, and the hint.
 *
 * @param {Issue[]} issues - From `safeParse` or a `ParseError`. Warnings are taken too.
 * @param {object} options - `argv`, `definitions` (to mask secrets), `program`, `width` and `color`.
 * @returns {string}
 */
export function formatIssues(issues: readonly Issue<string>[], options: ReportOptions = {}): string {
  const argv = readArgv(options.argv)
  const readings = options.definitions ? [readingOf(argv, compileStrict(options.definitions, {}))] : []
  const secretAt = orWithheld(secretFinder(argv, readings, []), issues)
  const look = lookOf(process.stderr, process.env, options)
  const wraps = options.width !== undefined || !!process.stderr.isTTY
  return layOutReport(issues, { argv, program: options.program, secretAt }, look, wraps)
}

/** A value that its own issue leaves out is a secret, even where the definitions are not given. */
function orWithheld(finder: SecretFinder, issues: readonly Issue<string>[]): SecretFinder {
  const withheld = issues.filter(issue => /^(INVALID|UNKNOWN)_VALUE$/.test(issue.code) && !('value' in issue))
  return index => finder(index) ?? withheld.find(issue => issue.index === index)?.start
}

/** The report for a route that `evaluate` has judged. */
export function reportOf(
  issues: readonly Issue[],
  argv: readonly string[],
  route: Route,
  look: Look,
  wraps: boolean
): string {
  const program = route.legs[0]!.level.command.name
  return layOutReport(
    issues,
    { argv, program, secretAt: orWithheld(secretsOf(route, argv), issues) },
    look,
    wraps
  )
}

export function secretsOf({ legs, unknownCommand }: Route, argv: readonly string[]): SecretFinder {
  const readings = legs.map(({ tokens, level }) => ({ tokens, table: level.table }))
  const isBlind = unknownCommand?.level.command.commands?.some(isLazy)
  const spellings = secretSpellings(legs[0]!.level.command)
  return secretFinder(argv, readings, spellings, isBlind ? unknownCommand!.token.index : undefined)
}
