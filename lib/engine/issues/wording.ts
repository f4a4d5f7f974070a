// Picks the sentence and the hint for each kind of problem, and fills in their facts.

import { layerOf } from '../../model/config.js'
import type { MissingProblem, Problem, ValueProblem, WordProblem } from '../../model/problem.js'
import type { ScannedToken } from '../../model/token.js'
import type { Messages } from '../../text/messages.js'
import { excerpt, listed, show } from '../../text/printable.js'
import { wordError } from '../../text/worded-error.js'
import { conditionOf, labelOf } from '../definitions/labels.js'
import { holdsSecret } from '../definitions/secrets.js'
import { isNamed } from '../definitions/spellings.js'
import { shownVariables } from '../definitions/variables.js'
import { spellingAt } from '../tokenizer/option-words.js'
import { keyAndConfig, nameOfConfig, wordUnknownKey } from './config-wording.js'
import { candidatesFor, commandHint, extraWordHint, missingOptionHint, unknownOptionHint } from './hints.js'
import type { Secrets } from './secrets.js'
import { wordValueProblem } from './value-wording.js'
import type { Wording, WordingContext } from './wording-context.js'
import { LONGEST_REASON, programText } from './wording-context.js'

export function wordProblem(problem: Problem, context: WordingContext): Wording {
  const { messages, secrets } = context
  if ('option' in problem)
    return 'origin' in problem ? wordValue(problem, context) : wordMissing(problem, messages)
  if ('token' in problem)
    return (problem.kind.endsWith('Option') ? wordUnknownOption : wordExtraWord)(problem, context)
  switch (problem.kind) {
    case 'repeatedConfigKey':
      return {
        message: messages.repeatedConfigKey(keyAndConfig(problem.origin, messages)),
        optionName: problem.optionName
      }
    case 'unknownConfigKey':
    case 'ignoredConfigKey':
      return wordUnknownKey(problem, context)
    case 'configPassedOver': {
      const file = excerpt(problem.file.label, LONGEST_REASON)
      if (problem.file.outcome === 'foreign') return { message: messages.foreignConfig({ file }) }
      return { message: messages.configPassedOver({ file, config: nameOfConfig(problem.origin, messages) }) }
    }
    case 'renamedSection': {
      const former = messages.keyInConfig(keyAndConfig(problem.origin, messages))
      return { message: messages.renamed({ former, current: show(problem.name) }) }
    }
    case 'configNotAnObject':
      return { message: messages.configNotAnObject({ type: problem.type }) }
    case 'checkFailed':
      return { message: programText(problem.message, context) }
    case 'configFailed':
    case 'checkThrew': {
      const { unquoted } = layerOf(problem.cause)
      const cause = unquoted && secrets.mayExist ? unquoted : problem.cause
      const message = programText(wordError(cause, messages), context)
      // Any field of an error may hold a secret, so where there are secrets the error is not handed on.
      return { message, cause: secrets.hasValues ? new Error(message) : cause }
    }
  }
}

function wordValue(problem: ValueProblem, context: WordingContext): Wording {
  const { secrets } = context
  const text = 'text' in problem ? (problem.text ?? '') : ''
  const isSecret =
    holdsSecret(problem.option) || !!markOf(problem.token, secrets) || secrets.mask(text) !== text
  const wording = wordValueProblem(problem, isSecret, context)
  return isSecret ? { message: wording.message, hint: wording.hint } : wording
}

/** What stands in a token's place, if any of it is hidden. An option stands for its attached value too. */
function markOf(token: ScannedToken | undefined, secrets: Secrets): string | undefined {
  const hidden = token && secrets.hiddenIn(token.index)
  const isOption = token?.kind === 'option' || token?.kind === 'negation'
  return hidden && (isOption || hidden.start < token.end) ? hidden.mark : undefined
}

function wordExtraWord(problem: WordProblem, { state, messages, secrets }: WordingContext): Wording {
  const { token } = problem
  const mark = markOf(token, secrets)
  const value = mark ? undefined : token.text
  const start = token.text.slice(0, secrets.hiddenIn(token.index)?.start)
  const shown = mark && start === '' ? mark : show(mark ? start + mark : token.text)
  if (problem.kind === 'unknownCommand') {
    return {
      message: messages.unknownCommand({ command: shown }),
      value,
      hint: commandHint(token.text, problem.names, problem.aliases, messages)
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
  const word = state.argv[token.index]!
  const spelling = spellingAt(word, token)
  const mark = markOf(token, secrets)
  const shown = mark && spellingAt(word.slice(0, secrets.hiddenIn(token.index)!.start), token)
  const optionName =
    shown === undefined ? spelling : /[\s=:]$/.test(shown) ? shown.slice(0, -1) : shown + mark
  const option = excerpt(optionName)
  if (problem.kind === 'ambiguousOption') {
    const candidates = candidatesFor(table, spelling)
    return {
      message: messages.ambiguousOption({ option, candidates }),
      optionName,
      hint: messages.writeOneOf({ candidates })
    }
  }
  const hint =
    problem.kind === 'misplacedOption'
      ? messages.optionOfSubcommand({ command: excerpt(problem.path.join(' ')) })
      : unknownOptionHint(table, spelling, word, messages)
  return { message: messages.unknownOption({ option }), optionName, hint }
}

function wordMissing(problem: MissingProblem, messages: Messages): Wording {
  const { table } = problem
  const option = labelOf(problem.option, table)
  if (problem.kind === 'missingOneOf') {
    const visible = problem.members.filter(member => !member.fields.hidden)
    const members = visible.length > 0 ? visible : problem.members
    const variables = members.flatMap(member => shownVariables(member, table))
    return {
      message: messages.missingOneOf({ options: listed(members.map(member => labelOf(member, table))) }),
      hint: variables.length > 0 ? messages.orSet({ variable: listed(variables) }) : undefined
    }
  }
  if (problem.kind === 'missingDependency') {
    const message = messages.missingDependency({ option, neededBy: labelOf(problem.neededBy, table) })
    return { message, hint: missingOptionHint(problem.option, [], table, messages) }
  }
  const missing = messages[isNamed(problem.option) ? 'missingOption' : 'missingArgument']({ option })
  const condition = conditionOf(problem.option, table, messages)
  return {
    message: condition ? messages.missingUnderCondition({ missing, condition }) : missing,
    hint: missingOptionHint(problem.option, problem.alternatives, table, messages)
  }
}
