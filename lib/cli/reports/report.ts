import { readArgv } from '../../api/argv.js'
import { compile } from '../../engine/definitions/compile.js'
import { scan } from '../../engine/tokenizer/scan.js'
import type { Definition } from '../../model/types/definition.js'
import type { Issue } from '../../model/types/results.js'
import { defaultMessages } from '../../text/messages.js'
import { isLazy } from '../commands/compile-command.js'
import type { Route } from '../commands/route.js'
import { type Display, displayOf } from '../process/display.js'
import type { Appearance } from '../types.js'
import { layOutReport } from './layout.js'
import { type SecretFinder, secretFinder, secretSpellings } from './secrets.js'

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
  const segments = options.definitions ? [scan(argv, compile(options.definitions, {}))] : []
  const secretAt = orWithheld(secretFinder(argv, segments, []), issues)
  const display = displayOf(process.stderr, process.env, options)
  const wraps = options.width !== undefined || !!process.stderr.isTTY
  return layOutReport(issues, { argv, program: options.program, secretAt }, display, wraps, defaultMessages)
}

/** A value that its own issue leaves out is a secret, even where the definitions are not given. */
function orWithheld(finder: SecretFinder, issues: readonly Issue<string>[]): SecretFinder {
  const withheld = issues.filter(issue => /^(INVALID|UNKNOWN)_VALUE$/.test(issue.code) && !('value' in issue))
  return index => finder(index) ?? withheld.find(issue => issue.index === index)?.start
}

export function reportOf(issues: readonly Issue[], route: Route, display: Display, wraps: boolean): string {
  const { spec, messages } = route.segments[0]!.command
  const secretAt = orWithheld(secretsOf(route), issues)
  return layOutReport(issues, { argv: route.argv, program: spec.name, secretAt }, display, wraps, messages)
}

export function secretsOf({ argv, segments, unknownCommand }: Route): SecretFinder {
  const isBlind = unknownCommand?.parent.spec.commands?.some(isLazy)
  const spellings = secretSpellings(segments[0]!.command.spec)
  return secretFinder(argv, segments, spellings, isBlind ? unknownCommand!.token.index : undefined)
}
