// Picks the sentence and the hint for each kind of problem, and fills in their facts.

import { layerNotesOf } from '../../model/config.js'
import type { MissingProblem, Problem, WordProblem } from '../../model/problem.js'
import type { ScannedToken } from '../../model/token.js'
import { MASK } from '../../text/mask.js'
import type { Messages } from '../../text/messages.js'
import { excerpt, show } from '../../text/printable.js'
import { wordError } from '../../text/worded-error.js'
import { labelOf } from '../definitions/labels.js'
import { isNamed } from '../definitions/spellings.js'
import { variablesOf } from '../definitions/variables.js'
import { spellingAt } from '../tokenizer/option-words.js'
import { configKeyHint, keyAndConfig, keyOf, nameOfConfig } from './config-wording.js'
import {
  candidatesFor,
  commandHint,
  extraWordHint,
  listed,
  missingOptionHint,
  unknownOptionHint
} from './hints.js'
import { holdsSecret } from './secret-words.js'
import type { Secrets } from './secrets.js'
import { wordValueProblem } from './value-wording.js'
import type { Wording, WordingContext } from './wording-context.js'
import { LONGEST_REASON, programText } from './wording-context.js'

export function wordProblem(problem: Problem, context: WordingContext): Wording {
  const { messages, secrets } = context
  switch (problem.kind) {
    case 'unknownOption':
    case 'misplacedOption':
    case 'ambiguousOption':
      return wordUnknownOption(problem, context)
    case 'unknownCommand':
    case 'unexpectedArgument':
    case 'argumentAfterTerminator':
      return wordExtraWord(problem, context)
    case 'missingOption':
    case 'missingOneOf':
    case 'missingDependency':
      return wordMissing(problem, messages)
    case 'repeatedConfigKey':
      return {
        message: messages.repeatedConfigKey(keyAndConfig(problem.origin, messages)),
        optionName: problem.optionName
      }
    case 'unknownConfigKey':
    case 'ignoredConfigKey':
      return {
        message: messages.unknownConfigKey(keyAndConfig(problem.origin, messages)),
        optionName: keyOf(problem.origin),
        hint: configKeyHint(problem, messages)
      }
    case 'configPassedOver': {
      const file = excerpt(problem.file.label, LONGEST_REASON)
      return { message: messages.configPassedOver({ file, config: nameOfConfig(problem.origin, messages) }) }
    }
    case 'configNotAnObject':
      return { message: messages.configNotAnObject({ type: problem.type }) }
    case 'checkFailed':
      return { message: programText(problem.message, context) }
    case 'configFailed':
    case 'checkThrew': {
      const { unquoted } = layerNotesOf(problem.cause)
      const cause = unquoted && secrets.mayExist() ? unquoted : problem.cause
      const message = programText(wordError(cause, messages), context)
      // Any field of an error may hold a secret, so where there are secrets the error is not handed on.
      return { message, cause: secrets.hasValues ? new Error(message) : cause }
    }
    default: {
      const text = 'text' in problem ? (problem.text ?? '') : ''
      const isSecret =
        holdsSecret(problem.option) || isMasked(problem.token, secrets) || secrets.mask(text) !== text
      const wording = wordValueProblem(problem, isSecret, context)
      return isSecret ? { message: wording.message, hint: wording.hint } : wording
    }
  }
}

function isMasked(token: ScannedToken | undefined, secrets: Secrets): boolean {
  return !!token && (secrets.startIn(token.index) ?? Infinity) < token.end
}

function wordExtraWord(problem: WordProblem, { state, messages, secrets }: WordingContext): Wording {
  const { token } = problem
  const value = isMasked(token, secrets) ? undefined : token.text
  const shown = value === undefined ? MASK : show(value)
  if (problem.kind === 'unknownCommand') {
    return {
      message: messages.unknownCommand({ command: shown }),
      value,
      hint: commandHint(value ?? '', problem.names, problem.aliases, messages)
    }
  }
  const hint =
    problem.kind === 'argumentAfterTerminator'
      ? messages.removeTerminator
      : extraWordHint(token, value, state.argv, messages)
  return { message: messages.unexpectedArgument({ value: shown }), value, hint }
}

function wordUnknownOption(problem: WordProblem, { state, messages, secrets }: WordingContext): Wording {
  const { token } = problem
  const { table } = token
  const word = state.argv[token.index]!.slice(0, secrets.startIn(token.index))
  const optionName = spellingAt(word, token) + (isMasked(token, secrets) ? MASK : '')
  const option = excerpt(optionName)
  if (problem.kind === 'ambiguousOption') {
    const candidates = candidatesFor(table, optionName)
    return {
      message: messages.ambiguousOption({ option, candidates }),
      optionName,
      hint: messages.writeOneOf({ candidates })
    }
  }
  const hint =
    problem.kind === 'misplacedOption'
      ? messages.optionOfSubcommand({ command: excerpt(problem.path.join(' ')) })
      : unknownOptionHint(table, optionName, word, messages)
  return { message: messages.unknownOption({ option }), optionName, hint }
}

function wordMissing(problem: MissingProblem, messages: Messages): Wording {
  const { table } = problem
  const option = labelOf(problem.option, table)
  if (problem.kind === 'missingOneOf') {
    const visible = problem.members.filter(member => !member.fields.hidden)
    const members = visible.length > 0 ? visible : problem.members
    const variables = members.flatMap(variablesOf)
    return {
      message: messages.missingOneOf({ options: listed(members.map(member => labelOf(member, table))) }),
      hint: variables.length > 0 ? messages.orSet({ variable: listed(variables) }) : undefined
    }
  }
  if (problem.kind === 'missingDependency') {
    const message = messages.missingDependency({ option, neededBy: labelOf(problem.neededBy, table) })
    return { message, hint: missingOptionHint(problem.option, [], table, messages) }
  }
  return {
    message: isNamed(problem.option)
      ? messages.missingOption({ option })
      : messages.missingArgument({ option }),
    hint: missingOptionHint(problem.option, problem.alternatives, table, messages)
  }
}
