// Turns problems into the issues that callers get.

import { MAX_ISSUES } from '../../model/limits.js'
import { optionOf, type Problem, tokenOf } from '../../model/problem.js'
import type { ReportNotes } from '../../model/report-notes.js'
import { withReportNotes } from '../../model/report-notes.js'
import type { ParseState } from '../../model/state.js'
import type { Issue, IssueCode, Warning } from '../../model/types/results.js'
import { withoutUndefined } from '../../text/data.js'
import { messagesOf } from '../definitions/messages.js'
import { siblingHint } from './command-hints.js'
import { placeInFile } from './config-wording.js'
import { detailsOf } from './details.js'
import { optionsMeantBy } from './hints.js'
import { namesIn } from './names.js'
import { findSecrets } from './secrets.js'
import { wordProblem } from './wording.js'
import type { WordingContext } from './wording-context.js'

const CODES: Record<Problem['kind'], IssueCode | Warning['code']> = {
  unknownOption: 'UNKNOWN_OPTION',
  misplacedOption: 'UNKNOWN_OPTION',
  ambiguousOption: 'AMBIGUOUS_OPTION',
  unknownCommand: 'UNKNOWN_COMMAND',
  unexpectedArgument: 'UNKNOWN_VALUE',
  argumentAfterTerminator: 'UNKNOWN_VALUE',
  repeatedOption: 'ALREADY_SET',
  missingValue: 'MISSING_VALUE',
  setterFailed: 'INVALID_VALUE',
  optionCheckFailed: 'INVALID_VALUE',
  notAChoice: 'INVALID_VALUE',
  expectedEntry: 'INVALID_VALUE',
  expectedBrackets: 'INVALID_VALUE',
  unclosedBracket: 'INVALID_VALUE',
  negationWithValue: 'INVALID_VALUE',
  invalidSecretBrackets: 'INVALID_VALUE',
  roundedNumber: 'INVALID_VALUE',
  respeltNumber: 'INVALID_VALUE',
  nestedTooDeep: 'LIMIT_EXCEEDED',
  wrongValueCount: 'VALUE_COUNT',
  tooFewValues: 'VALUE_COUNT',
  tooManyValues: 'VALUE_COUNT',
  missingOption: 'MISSING_OPTION',
  missingOneOf: 'MISSING_OPTION',
  missingDependency: 'MISSING_OPTION',
  conflict: 'CONFLICT',
  wrongConfigShape: 'INVALID_CONFIG',
  unknownConfigKey: 'INVALID_CONFIG',
  configNotAnObject: 'INVALID_CONFIG',
  configFailed: 'INVALID_CONFIG',
  ambiguousSetting: 'INVALID_CONFIG',
  setByProject: 'INVALID_CONFIG',
  setByProfile: 'INVALID_CONFIG',
  checkFailed: 'CHECK_FAILED',
  checkThrew: 'CHECK_FAILED',
  deprecated: 'DEPRECATED',
  renamed: 'DEPRECATED',
  renamedSection: 'DEPRECATED',
  repeatedConfigKey: 'DUPLICATE_KEY',
  ignoredConfigKey: 'UNKNOWN_KEY',
  configPassedOver: 'IGNORED_FILE',
  configFileUnread: 'IGNORED_FILE',
  spaceBeforeValue: 'INVALID_VALUE'
}

const LAST = Number.MAX_SAFE_INTEGER

export function issuesOf(state: ParseState): Issue[] {
  const issues = toIssues(state, withoutEchoes(state))
  const [first] = issues
  const hint = first && siblingHint(state, messagesOf(state.table.settings))
  if (hint) Object.assign(first, { hint: first.hint ? `${first.hint} (${hint})` : hint })
  return issues
}

/** A required option that was mistyped is not also missing. */
function withoutEchoes(state: ParseState): Problem[] {
  const { problems } = state
  if (!problems.some(({ kind }) => CODES[kind] === 'MISSING_OPTION')) return problems
  const meant = new Set(problems.flatMap(problem => optionsMeantBy(problem, state)).map(({ id }) => id))
  return problems.filter(problem => {
    const missing = problem.kind === 'missingOneOf' ? problem.members : [optionOf(problem)]
    return CODES[problem.kind] !== 'MISSING_OPTION' || !missing.some(option => meant.has(option!.id))
  })
}

export function warningsOf(state: ParseState): Warning[] {
  return toIssues(state, state.warnings ?? []) as Issue<string>[] as Warning[]
}

/** In command-line order. Those with no place come last, in definition order. */
export function toIssues(state: ParseState, problems: readonly Problem[]): Issue[] {
  if (problems.length === 0) return []
  const { argv, command, segments, table } = state
  const secrets = findSecrets(state)
  const nameEnd = namesIn(argv, command?.wholeLine ?? segments, secrets.options, command?.unreadAfter)
  const context = { state, messages: messagesOf(table.settings), secrets, nameEnd }
  const word = (problem: Problem) => tokenOf(problem)?.index ?? LAST
  const rank = (problem: Problem) => tokenOf(problem)?.start ?? optionOf(problem)?.id ?? LAST
  return problems
    .toSorted((a, b) => word(a) - word(b) || rank(a) - rank(b))
    .slice(0, MAX_ISSUES)
    .map(problem => toIssue(problem, context))
}

function toIssue(problem: Problem, context: WordingContext): Issue {
  const {
    message,
    optionName = optionOf(problem)?.name,
    value,
    cause,
    hint,
    mark
  } = wordProblem(problem, context)
  const token = tokenOf(problem)
  const code = CODES[problem.kind]
  const source =
    'origin' in problem ? problem.origin.source : code === 'INVALID_CONFIG' ? 'config' : token && 'argv'
  const issue = {
    code,
    message,
    optionName,
    value,
    index: token?.index,
    start: token?.start,
    end: token?.end,
    source,
    cause,
    hint
  }
  const { state, secrets, messages, nameEnd } = context
  const place = placeInFile(problem, secrets)
  const details = detailsOf(problem, place)
  const fields = withoutUndefined({
    ...issue,
    details: Object.keys(details).length > 0 ? details : undefined
  })
  const shorten = (current: string) =>
    current === message ? wordProblem(problem, { ...context, showsPlace: true }).message : current
  const inFile = place && { ...place, shorten }
  const notes: ReportNotes = { readArgv: () => state.argv, nameEnd, mark, messages, inFile }
  return withReportNotes(fields as Issue, notes)
}
