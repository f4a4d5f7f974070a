// Picks the sentence and the hint for each kind of problem, and fills in their facts.

import { MAX_NESTING } from '../../model/limits.js'
import type { ConfigOrigin, MissingProblem, Problem, ValueProblem, WordProblem } from '../../model/problem.js'
import type { ParseState } from '../../model/state.js'
import type { Option } from '../../model/table.js'
import type { Messages } from '../../text/messages.js'
import { nearest } from '../../text/nearest.js'
import { excerpt, show } from '../../text/printable.js'
import { wordError } from '../../text/worded-error.js'
import { formatChoices, labelOf } from '../definitions/labels.js'
import { isNamed } from '../definitions/spellings.js'
import { spellingAt } from '../tokenizer/option-words.js'
import {
  candidatesFor,
  commandHint,
  configKeyHint,
  didYouMean,
  extraWordHint,
  listed,
  missingOptionHint,
  missingValueHint,
  unknownOptionHint
} from './hints.js'
import { followsSecret, hasSecrets, holdsSecret, MASK, maskSecrets, withoutSecret } from './secrets.js'

/** The parts of an issue that depend on the kind of problem. */
export interface Wording {
  message: string
  hint?: string | undefined
  optionName?: string
  value?: unknown
  cause?: unknown
}

/** How much of a program's own text a message holds. */
const LONGEST_REASON = 500

export function wordProblem(problem: Problem, state: ParseState, messages: Messages): Wording {
  switch (problem.kind) {
    case 'unknownOption':
    case 'misplacedOption':
    case 'ambiguousOption':
    case 'unknownCommand':
    case 'unexpectedArgument':
      return wordUnclaimed(problem, state, messages)
    case 'missingOption':
    case 'missingDependency':
      return wordMissing(problem, messages)
    case 'unknownConfigKey': {
      const { key, origin } = problem
      const message = messages.unknownConfigKey({ key: show(key), config: nameOfConfig(origin, messages) })
      return { message, optionName: key, hint: configKeyHint(state.table, key, messages) }
    }
    case 'configNotAnObject':
      return { message: messages.configNotAnObject({ type: problem.type }) }
    case 'checkFailed':
      return { message: excerpt(maskSecrets(state, problem.message), LONGEST_REASON) }
    case 'configFailed':
    case 'checkThrew': {
      const text = maskSecrets(state, wordError(problem.cause, messages))
      // Any field of an error may hold a secret, so where there are secrets the error is not handed on.
      return {
        message: excerpt(text, LONGEST_REASON),
        cause: hasSecrets(state) ? new Error(text) : problem.cause
      }
    }
    default: {
      const wording = wordValueProblem(problem, state, messages)
      return holdsSecret(problem.option) ? { message: wording.message, hint: wording.hint } : wording
    }
  }
}

function nameOfConfig({ file }: ConfigOrigin, messages: Messages): string {
  return file === undefined ? messages.theConfig : excerpt(file, LONGEST_REASON)
}

function wordUnclaimed(problem: WordProblem, { argv }: ParseState, messages: Messages): Wording {
  const { token } = problem
  const { table, text } = token
  if (problem.kind === 'unknownCommand') {
    const hint = commandHint(text, problem.names, problem.aliases, messages)
    return { message: messages.unknownCommand({ command: show(text) }), value: text, hint }
  }
  if (problem.kind === 'unexpectedArgument') {
    if (followsSecret(table, argv, token.index))
      return { message: messages.unexpectedArgument({ value: MASK }) }
    return {
      message: messages.unexpectedArgument({ value: show(text) }),
      value: text,
      hint: extraWordHint(token, argv, messages)
    }
  }
  const optionName = withoutSecret(table, spellingAt(argv[token.index]!, token))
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
      : unknownOptionHint(table, optionName, text, messages)
  return { message: messages.unknownOption({ option }), optionName, hint }
}

function wordMissing(problem: MissingProblem, messages: Messages): Wording {
  const { table } = problem
  const option = labelOf(problem.option, table)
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

/** An option's label, with the source of its value unless that is the command line. */
function labelWithOrigin({ option: subject, table, origin }: ValueProblem, messages: Messages): string {
  const option = labelOf(subject, table)
  switch (origin.source) {
    case 'argv':
      return option
    case 'implied':
      return messages.optionImplied({ option })
    case 'env':
      return messages.optionFrom({ option, origin: excerpt(origin.variable) })
    case 'config':
      return messages.optionFrom({ option, origin: nameOfConfig(origin, messages) })
  }
}

function wordValueProblem(problem: ValueProblem, { argv }: ParseState, messages: Messages): Wording {
  const option = labelWithOrigin(problem, messages)
  const isSecret = holdsSecret(problem.option)
  const invalid = (text: string, reason: string): Wording => ({
    message: isSecret
      ? messages.invalidSecret({ option, reason })
      : messages.invalidValue({ option, value: show(text), reason }),
    value: text
  })
  switch (problem.kind) {
    case 'missingValue':
      return {
        message: messages.missingValue({ option }),
        hint: missingValueHint(problem, argv[problem.token!.index + 1], messages)
      }
    case 'repeatedOption':
      return { message: messages.repeatedOption({ option }), value: problem.text }
    case 'setterFailed': {
      const { text, cause } = problem
      return { ...invalid(text, isSecret ? '' : excerpt(wordError(cause, messages), LONGEST_REASON)), cause }
    }
    case 'notAChoice': {
      if (isSecret) return invalid(problem.text, '')
      const choices = formatChoices(problem.option)
      const hint = didYouMean(nearest(problem.text, choices), messages)
      return { ...invalid(problem.text, messages.expectedChoice({ choices: listed(choices) })), hint }
    }
    case 'expectedEntry':
    case 'expectedBrackets':
    case 'unclosedBracket':
    case 'negationWithValue':
      return invalid(problem.text, messages[problem.kind])
    case 'invalidSecretBrackets':
      return invalid('', '')
    case 'nestedTooDeep':
      return { message: messages.nestedTooDeep({ option, limit: MAX_NESTING }) }
    case 'wrongValueCount':
    case 'tooFewValues':
    case 'tooManyValues':
      return {
        message: messages[problem.kind]({ option, expected: problem.expected, actual: problem.actual })
      }
    case 'wrongConfigShape': {
      const facts = {
        key: show(problem.option.name),
        config: nameOfConfig(problem.origin as ConfigOrigin, messages)
      }
      return { message: expectedInConfig(problem.option, messages)(facts), value: problem.value }
    }
    case 'conflict':
      return { message: messages.conflict({ option, other: labelOf(problem.other, problem.table) }) }
    case 'deprecated':
      return { message: messages.deprecated({ option, note: excerpt(problem.note, LONGEST_REASON) }) }
  }
}

function expectedInConfig({ shape, item }: Option, messages: Messages): Messages['commandLineOnly'] {
  switch (shape.kind) {
    case 'nested':
      return messages.commandLineOnly
    case 'list':
    case 'tuple':
      return item.kind === 'nested' ? messages.commandLineOnly : messages.configExpectedArray
    case 'map':
      return messages.configExpectedObject
    case 'flag':
    case 'count':
    case 'single':
      return messages.configExpectedScalar
  }
}
