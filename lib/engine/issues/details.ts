// The facts of a problem that a program may want as data.

import type { Problem } from '../../model/problem.js'
import type { PlaceInFile } from '../../model/report-notes.js'
import type { IssueDetails } from '../../model/types/results.js'
import { withoutUndefined } from '../../text/data.js'
import { holdsSecret } from '../definitions/secrets.js'
import { setterTraits } from '../definitions/setter.js'
import { configOriginOf } from './config-wording.js'

export function detailsOf(problem: Problem, place: PlaceInFile | undefined): IssueDetails {
  const origin = 'origin' in problem ? problem.origin : undefined
  return withoutUndefined({
    ...factsOfKind(problem),
    variable: origin?.source === 'env' ? origin.variable : undefined,
    file: configOriginOf(problem)?.layer.file,
    line: place?.line,
    column: place?.column
  })
}

function factsOfKind(problem: Problem): IssueDetails {
  switch (problem.kind) {
    case 'notAChoice':
    case 'missingValue':
    case 'missingOption': {
      const { choices, requiredIf = {} } = problem.option.fields
      return {
        choices: choices && !holdsSecret(problem.option) ? [...choices] : undefined,
        other: problem.kind === 'missingOption' ? Object.keys(requiredIf)[0] : undefined
      }
    }
    case 'setterFailed':
      return { ...setterTraits(problem.option.definition.type)?.bounds }
    case 'wrongValueCount':
      return { min: problem.expected, max: problem.expected, count: problem.actual }
    case 'tooFewValues':
    case 'tooManyValues': {
      const { minValues, maxValues } = problem.option.fields
      return {
        ...withoutUndefined({ min: minValues, max: maxValues === Infinity ? undefined : maxValues }),
        count: problem.actual
      }
    }
    case 'conflict':
      return { other: problem.other.name }
    case 'missingDependency':
      return { other: problem.neededBy.name }
    case 'missingOneOf':
      return { options: problem.members.map(member => member.name) }
    case 'unknownCommand':
      return { choices: problem.commands.map(({ name }) => name) }
    default:
      return {}
  }
}
