// Turns problems into issues. All the wording of `parse` starts here.
import { NOT_A_CHOICE } from '../definitions/define-strict.js'
import { isNamed } from '../definitions/spellings.js'
import { MAX_ISSUES } from '../limits.js'
import type { Option, Problem } from '../records.js'
import { nearest } from '../text/nearest.js'
import { excerpt, messageOf, show } from '../text/printable.js'
import { spellingAt } from '../tokens/uses.js'
import type { Issue } from '../types/results.js'
import {
  ambiguityHint,
  choicesHint,
  choicesOf,
  configKeyHint,
  didYouMean,
  listed,
  missingValueHint,
  spareWordHint,
  unknownOptionHint
} from './hints.js'
import { labelOf } from './labels.js'
import { followsSecret, holdsSecret, MASK, withoutSecret } from './redact.js'

const LONGEST_DETAIL = 500
const LAST = Number.MAX_SAFE_INTEGER

type Wording = [message: string, hint?: string | undefined]

/** In command-line order; those with no place come last, in definition order. */
export function toIssues(problems: readonly Problem[], argv: readonly string[]): Issue[] {
  if (problems.length === 0) return []
  const place = ({ token }: Problem) => (token && token.index >= 0 ? token.index : LAST)
  const rank = (problem: Problem) =>
    place(problem) === LAST ? (problem.option?.id ?? LAST) : problem.token!.start
  return problems
    .toSorted((a, b) => place(a) - place(b) || rank(a) - rank(b))
    .slice(0, MAX_ISSUES)
    .map(problem => toIssue(problem, argv))
}

function toIssue(problem: Problem, argv: readonly string[]): Issue {
  const { code, option, token, value, cause, source } = problem
  const isPlaced = token !== undefined && token.index >= 0
  const spelling =
    isPlaced && !option
      ? withoutSecret(problem.table!, spellingAt(argv[token.index]!, token.start, token.end))
      : ''
  const [message, hint] = option
    ? wordForOption(problem, option, argv)
    : wordForStray(problem, spelling, argv)
  const issue = { code, message } as Issue
  const isSecret = option
    ? holdsSecret(option)
    : code === 'UNKNOWN_VALUE' && followsSecret(problem.table!, argv, token!.index)
  const isConfigKey = code === 'INVALID_CONFIG' && !option && value !== undefined
  if (option) issue.optionName = option.name
  else if (code.endsWith('_OPTION')) issue.optionName = spelling
  else if (isConfigKey) issue.optionName = value as string
  if (value !== undefined && !isSecret && !isConfigKey) issue.value = value
  if (isPlaced) Object.assign(issue, { index: token.index, start: token.start, end: token.end })
  if (source ?? isPlaced) issue.source = source ?? 'argv'
  if (cause !== undefined && cause !== NOT_A_CHOICE && !isSecret) issue.cause = cause
  if (hint !== undefined) issue.hint = hint
  return issue
}

function wordForStray(
  { code, table, token, value, detail, hint, configName }: Problem,
  spelling: string,
  argv: readonly string[]
): Wording {
  if (detail !== undefined) return [excerpt(detail, LONGEST_DETAIL)]
  switch (code) {
    case 'UNKNOWN_OPTION':
      return [`unknown option ${excerpt(spelling)}`, hint ?? unknownOptionHint(table!, spelling, token!.text)]
    case 'AMBIGUOUS_OPTION': {
      const candidates = ambiguityHint(table!, spelling)
      return [
        `ambiguous option ${excerpt(spelling)}: it could be ${candidates}`,
        `write one of ${candidates}`
      ]
    }
    case 'UNKNOWN_COMMAND':
      return [`unknown command ${show(value)}`, hint]
    case 'INVALID_CONFIG':
      return [
        `unknown key ${show(value)} in ${nameOfConfig(configName)}`,
        configKeyHint(table!, value as string)
      ]
    default:
      if (followsSecret(table!, argv, token!.index)) return [`unexpected argument ${MASK}`]
      return [`unexpected argument ${show(value)}`, spareWordHint(table!, token!, argv)]
  }
}

function nameOfConfig(name: string | undefined): string {
  return name === undefined ? 'the config' : excerpt(name, LONGEST_DETAIL)
}

function wordForOption(problem: Problem, option: Option, argv: readonly string[]): Wording {
  const { code, token, source, detail } = problem
  const table = problem.table!
  const { env } = option.rules
  const origins = {
    argv: '',
    default: '',
    implied: ' (implied)',
    env: ` (from ${excerpt(env ?? '')})`,
    config: ` (from ${nameOfConfig(problem.configName)})`
  }
  const label = labelOf(option, table) + origins[source ?? 'argv']
  switch (code) {
    case 'INVALID_VALUE':
      return wordInvalidValue(problem, option, label)
    case 'MISSING_VALUE':
      return [`${label} needs a value`, missingValueHint(option, table, token!, argv[token!.index + 1])]
    case 'ALREADY_SET':
      return [`${label} was given more than once`]
    case 'MISSING_OPTION': {
      const message = detail ?? `missing required ${isNamed(option) ? 'option' : 'argument'} ${label}`
      const advice = [problem.hint, env && `or set ${excerpt(env)}`, choicesHint(option)].filter(Boolean)
      return [message, advice.join('; ') || undefined]
    }
    case 'INVALID_CONFIG':
      return [`${show(option.name)} in ${nameOfConfig(problem.configName)} ${detail}`]
    case 'DEPRECATED':
      return [`${label} is deprecated${detail ? `: ${excerpt(detail, LONGEST_DETAIL)}` : ''}`]
    default:
      return [`${label} ${detail}`]
  }
}

function wordInvalidValue({ value, cause, detail }: Problem, option: Option, label: string): Wording {
  if (holdsSecret(option)) return [`invalid value for ${label}${detail ? `: ${detail}` : ''}`]
  const refusal = `invalid value ${show(value)} for ${label}`
  if (cause !== NOT_A_CHOICE) return [`${refusal}: ${detail ?? excerpt(messageOf(cause), LONGEST_DETAIL)}`]
  const choices = choicesOf(option)
  return [`${refusal}: expected one of ${listed(choices)}`, didYouMean(nearest(value as string, choices))]
}
