// The problems that a line in a document is not to blame for.

import { optionsNamed } from '../../engine/definitions/link.js'
import { variablesOf } from '../../engine/definitions/variables.js'
import type { MissingProblem, Problem } from '../../model/problem.js'
import type { ParseState } from '../../model/state.js'
import type { Option, Table } from '../../model/table.js'
import type { BracketsToken, ScannedToken } from '../../model/token.js'
import { type FittedLine, hidesOptionName } from './fit.js'
import { hasPlaceholder } from './placeholders.js'
import type { Program } from './program.js'
import { NOT_JUDGED } from './setters.js'

export interface ParsedLine extends FittedLine {
  readonly program: Program
  readonly state: ParseState
  readonly isFragment: boolean
}

export function isExcused(problem: Problem, line: ParsedLine): boolean {
  if ('origin' in problem && 'option' in problem) {
    const { origin, token, table } = problem
    if (origin.source === 'default') return true
    if (origin.source === 'env' && hasPlaceholder(table.settings.env![origin.variable]!)) return true
    if (token?.kind === 'positional' && token.index >= line.shiftedFrom && problem.kind !== 'conflict')
      return true
  }
  switch (problem.kind) {
    case 'setterFailed':
      return problem.cause === NOT_JUDGED
    case 'expectedEntry':
    case 'expectedBrackets':
      return hasPlaceholder(problem.text)
    case 'invalidSecretBrackets':
      return line.route.argv
        .slice(problem.token!.index, (problem.token as BracketsToken).closeIndex)
        .some(hasPlaceholder)
    case 'unknownCommand':
      // A sentence may name two commands at once: `remote add/remove`.
      return (
        line.program.allowed.includes(problem.token.text) ||
        (line.isFragment && /\w\/\w/.test(problem.token.text))
      )
    case 'unknownOption':
      return hidesOptionName(problem.token)
    case 'missingValue': {
      // `--offset -<n>`
      const next = line.route.argv[problem.token!.index + 1] ?? ''
      return line.isFragment || (next.startsWith('-') && hasPlaceholder(next.charAt(1)))
    }
    case 'wrongValueCount':
    case 'tooFewValues':
      return (
        line.isPartial ||
        tokensOf(line).some(each => each.option?.id === problem.option.id && !isOne(each, line))
      )
    case 'tooManyValues':
      return !!problem.token && !isOne(problem.token, line)
    case 'missingOption':
    case 'missingOneOf':
    case 'missingDependency':
      return line.isPartial || wouldDo(problem).some(option => mayBeGiven(option, problem.table, line))
    default:
      return false
  }
}

function tokensOf({ state }: ParsedLine): ScannedToken[] {
  return state.segments.flatMap(segment => segment.tokens)
}

function isOne({ index }: ScannedToken, { words }: ParsedLine): boolean {
  return words[index]!.extent === 'one'
}

/** The options of which any one would end the problem. */
function wouldDo(problem: MissingProblem): readonly Option[] {
  if (problem.kind === 'missingOneOf') return problem.members
  return problem.kind === 'missingOption' ? [problem.option, ...problem.alternatives] : [problem.option]
}

function mayComeFromConfig({ fields }: Option, table: Table, { program }: ParsedLine): boolean {
  return program.hasConfig(table) && fields.config !== false
}

function mayBeGiven(option: Option, table: Table, line: ParsedLine): boolean {
  const { fields } = option
  if (mayComeFromConfig(option, table, line) || fields.prompt || variablesOf(option).length > 0) return true
  const standsForSeveral = ({ kind, index }: ScannedToken) =>
    kind === 'positional' && line.words[index]!.extent === 'several'
  if (fields.positional && tokensOf(line).some(standsForSeveral)) return true
  return table.links.extended.some(
    other =>
      variablesOf(other).length > 0 &&
      optionsNamed(table, Object.keys(other.fields.implies ?? {})).includes(option)
  )
}
