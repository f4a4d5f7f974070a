// The sentence and the hint for each problem with an option's value.

import type { ConfigOrigin } from '../../model/config.js'
import { MAX_NESTING } from '../../model/limits.js'
import type { Origin, ValueProblem } from '../../model/problem.js'
import type { Option, Table } from '../../model/table.js'
import { endOfName } from '../../text/mask.js'
import type { Messages } from '../../text/messages.js'
import { nearest } from '../../text/nearest.js'
import { excerpt, listed, show } from '../../text/printable.js'
import { hintOfError, wordError } from '../../text/worded-error.js'
import { formatChoices, labelOf, withHyphens } from '../definitions/labels.js'
import { shownVariables } from '../definitions/variables.js'
import { spellingAt } from '../tokenizer/option-words.js'
import { configOriginText, expectedInConfig, keyAndConfig, wordAmbiguity } from './config-wording.js'
import { didYouMean, missingValueHint } from './hints.js'
import type { Wording, WordingContext } from './wording-context.js'
import { programText } from './wording-context.js'

/** An option's label, with the source of its value unless that is the command line. */
function labelWithOrigin(subject: Option, origin: Origin, table: Table, messages: Messages): string {
  const option = labelOf(subject, table)
  switch (origin.source) {
    case 'argv':
    case 'prompt':
      return option
    case 'implied':
      return messages.optionImplied({ option, by: labelWithOrigin(origin.by, origin.from, table, messages) })
    case 'env':
      return messages.optionFrom({ option, origin: excerpt(origin.variable) })
    case 'config':
      return messages.optionFrom({ option, origin: configOriginText(origin, subject, messages) })
    case 'default':
      return messages.optionFrom({ option, origin: messages.itsDefault })
  }
}

export function wordValueProblem(problem: ValueProblem, isSecret: boolean, context: WordingContext): Wording {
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
      // The next word is the mistake if it was meant as the value. That of another option is not.
      const isMeant = state.segments.some(({ tokens }) =>
        tokens.some(token => token.index === index && token.muted)
      )
      const canQuote =
        next !== undefined &&
        !isSecret &&
        secrets.mask(next) === next &&
        ((isMeant && endOfName(next) === next.length) || context.nameEnd(index) >= next.length)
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
    case 'setByProject': {
      const facts = keyAndConfig(problem.origin as ConfigOrigin, messages)
      return { message: messages.setByProject(facts), hint: messages.putInUserFile }
    }
    case 'setByProfile':
      return { message: messages.profileInProfile(keyAndConfig(problem.origin as ConfigOrigin, messages)) }
    case 'ambiguousSetting':
      return wordAmbiguity(problem, context)
    case 'roundedNumber':
    case 'respeltNumber':
      return {
        message: messages.invalidWithoutValue({ option, reason: messages[problem.kind] }),
        hint: messages.quoteNumber
      }
    case 'spaceBeforeValue':
    case 'configFileUnread':
      return { message: messages[problem.kind]({ option }) }
    case 'conflict':
      return {
        message: messages.conflict({
          option,
          other: labelWithOrigin(problem.other, problem.otherOrigin, problem.table, messages)
        })
      }
    case 'renamed':
      return { message: messages.renamed(spellingsOfRename(problem, context)) }
    case 'deprecated':
      return {
        message: messages.deprecated({ option, note: programText(problem.note, context) })
      }
  }
}

/** The former spelling with its place, and what to write there in its stead. */
function spellingsOfRename(
  { option, origin, token, table }: ValueProblem,
  { state, messages }: WordingContext
): { former: string; current: string } {
  if (origin.source === 'env')
    return { former: excerpt(origin.variable), current: excerpt(shownVariables(option, table)[0]!) }
  if (origin.source === 'config')
    return { former: messages.keyInConfig(keyAndConfig(origin, messages)), current: show(option.name) }
  const current = withHyphens(token!.kind === 'negation' ? `no-${option.name}` : option.name, table)
  return { former: excerpt(spellingAt(state.argv[token!.index]!, token!)), current: excerpt(current) }
}
