// Picks the sentence and the hint for each kind of problem, and fills in their facts.

import type { ConfigOrigin } from '../../model/config.js'
import { layerNotesOf } from '../../model/config.js'
import { MAX_NESTING } from '../../model/limits.js'
import type { MissingProblem, Origin, Problem, ValueProblem, WordProblem } from '../../model/problem.js'
import type { ParseState } from '../../model/state.js'
import type { Option, Table } from '../../model/table.js'
import type { ScannedToken } from '../../model/token.js'
import { MASK } from '../../text/mask.js'
import type { Messages } from '../../text/messages.js'
import { nearest } from '../../text/nearest.js'
import { excerpt, printableLines, show, withoutColor } from '../../text/printable.js'
import { hintOfError, wordError } from '../../text/worded-error.js'
import { formatChoices, labelOf } from '../definitions/labels.js'
import { isNamed } from '../definitions/spellings.js'
import { variablesOf } from '../definitions/variables.js'
import { spellingAt } from '../tokenizer/option-words.js'
import {
  configKeyHint,
  configOriginText,
  expectedInConfig,
  keyAndConfig,
  keyOf,
  nameOfConfig
} from './config-wording.js'
import {
  candidatesFor,
  commandHint,
  didYouMean,
  extraWordHint,
  listed,
  missingOptionHint,
  missingValueHint,
  unknownOptionHint
} from './hints.js'
import { holdsSecret } from './secret-words.js'
import type { Secrets } from './secrets.js'

/** The parts of an issue that depend on the kind of problem. */
export interface Wording {
  message: string
  hint?: string | undefined
  optionName?: string
  value?: unknown
  cause?: unknown
}

export interface WordingContext {
  readonly state: ParseState
  readonly messages: Messages
  readonly secrets: Secrets
  /** Whether the place in a config file is shown below the message. */
  readonly showsPlace?: boolean
}

/** How much of a program's own text a message holds. */
const LONGEST_REASON = 500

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

/** Text that the program wrote. It keeps its line breaks, unless they may be the user's. */
function programText(text: string, { state, secrets }: WordingContext, input = ''): string {
  const masked = secrets.mask(text)
  if (!text.includes('\n') || [input, ...state.argv].some(word => word.includes('\n')))
    return excerpt(masked, LONGEST_REASON)
  return excerpt(masked.trimEnd(), LONGEST_REASON, printableLines)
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

/** An option's label, with the source of its value unless that is the command line. */
function labelWithOrigin(subject: Option, origin: Origin, table: Table, messages: Messages): string {
  const option = labelOf(subject, table)
  switch (origin.source) {
    case 'argv':
    case 'prompt':
      return option
    case 'implied':
      return messages.optionImplied({ option })
    case 'env':
      return messages.optionFrom({ option, origin: excerpt(origin.variable) })
    case 'config':
      return messages.optionFrom({ option, origin: configOriginText(origin, subject, messages) })
    case 'default':
      return messages.optionFrom({ option, origin: messages.itsDefault })
  }
}

function wordValueProblem(problem: ValueProblem, isSecret: boolean, context: WordingContext): Wording {
  const { state, messages, secrets } = context
  const option = context.showsPlace
    ? labelOf(problem.option, problem.table)
    : labelWithOrigin(problem.option, problem.origin, problem.table, messages)
  const invalid = (text: string, reason: string): Wording => ({
    message: isSecret
      ? messages.invalidWithoutValue({ option, reason })
      : messages.invalidValue({ option, value: show(text), reason }),
    value: text
  })
  switch (problem.kind) {
    case 'missingValue': {
      const index = (problem.token?.index ?? Infinity) + 1
      const next = state.argv[index]
      const canQuote = next !== undefined && !isSecret && secrets.startIn(index) === undefined
      return {
        message: messages.missingValue({ option }),
        hint: missingValueHint(problem, next, canQuote, messages)
      }
    }
    case 'repeatedOption':
      return { message: messages.repeatedOption({ option }), value: problem.text }
    case 'setterFailed': {
      const { text, cause } = problem
      const reason = isSecret ? '' : programText(wordError(cause, messages), context, text)
      return { ...invalid(text, reason), cause, hint: hintOfError(cause, messages) }
    }
    case 'optionCheckFailed': {
      const { text, threw } = problem
      const reason = programText(wordError(problem.reason, messages), context, text)
      // Any field of an error may hold a secret, so where there are secrets the error is not handed on.
      const cause = threw && !secrets.hasValues ? problem.reason : undefined
      return {
        ...(text === undefined
          ? { message: messages.invalidWithoutValue({ option, reason }) }
          : invalid(text, reason)),
        cause
      }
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
      const facts = keyAndConfig(problem.origin as ConfigOrigin, messages)
      return { message: expectedInConfig(problem.option, messages)(facts), value: problem.value }
    }
    case 'conflict':
      return {
        message: messages.conflict({
          option,
          other: labelWithOrigin(problem.other, problem.otherOrigin, problem.table, messages)
        })
      }
    case 'deprecated':
      return {
        message: messages.deprecated({ option, note: programText(withoutColor(problem.note), context) })
      }
  }
}
