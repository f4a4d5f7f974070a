// Picks the sentence and the hint for each kind of problem, and fills in their facts.

import {
  type MissingProblem,
  type Problem,
  tokenOf,
  type ValueProblem,
  type WordProblem
} from '../../model/problem.js'
import type { ParseState } from '../../model/state.js'
import { LEFT_OUT, MASK } from '../../text/mask.js'
import { excerpt, listed, show } from '../../text/printable.js'
import { wordError } from '../../text/worded-error.js'
import { conditionOf, labelOf } from '../definitions/labels.js'
import { hasSecret, holdsSecret } from '../definitions/secrets.js'
import { isNamed } from '../definitions/spellings.js'
import { shownVariables } from '../definitions/variables.js'
import { spellingAt } from '../tokenizer/option-words.js'
import { unknownCommandHint } from './command-hints.js'
import { keyAndConfig, nameOfConfig, wordUnknownKey } from './config-wording.js'
import {
  candidatesFor,
  extraWordHint,
  greedyListHint,
  missingOptionHint,
  unknownOptionHint
} from './hints.js'
import { wordValueProblem } from './value-wording.js'
import type { Wording, WordingContext } from './wording-context.js'
import { LONGEST_REASON, programText } from './wording-context.js'

export function wordProblem(problem: Problem, context: WordingContext): Wording {
  const { messages, secrets } = context
  if ('option' in problem)
    return 'origin' in problem ? wordValue(problem, context) : wordMissing(problem, context)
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
      const { cause } = problem
      const message = programText(wordError(cause, messages), context)
      // Any field of an error may hold a secret, so where there are secrets the error is not handed on.
      return { message, cause: secrets.hasValues ? new Error(message) : cause }
    }
  }
}

function wordValue(problem: ValueProblem, context: WordingContext): Wording {
  const text = ('text' in problem && problem.text) || problem.token?.text || ''
  const mark = holdsSecret(problem.option) ? MASK : markFor(text, context)
  const wording = wordValueProblem(problem, !!mark, context)
  return mark ? { message: wording.message, hint: wording.hint, mark } : wording
}

/** One argument may hold what was meant as several, as a line of a response file does: `--port=1 --token abc`. */
function markFor(text: string, { secrets }: WordingContext): string | undefined {
  if (secrets.mask(text) !== text) return MASK
  return secrets.options.length > 0 && /\s-\S/.test(text) ? LEFT_OUT : undefined
}

function wordExtraWord(problem: WordProblem, context: WordingContext): Wording {
  const { state, messages } = context
  const { token } = problem
  const mark = markFor(token.text, context) ?? markForExtraWord(problem, context)
  const value = mark ? undefined : token.text
  const shown = mark === MASK || mark === LEFT_OUT ? mark : show(mark ?? token.text)
  if (problem.kind === 'unknownCommand') {
    const hint = unknownCommandHint(token.text, problem.path, problem.commands, messages)
    return { message: messages.unknownCommand({ command: shown }), value, mark, hint }
  }
  const hint =
    problem.kind === 'argumentAfterTerminator'
      ? messages.removeTerminator
      : extraWordHint(token, value, state.argv, messages)
  return { message: messages.unexpectedArgument({ value: shown }), value, mark, hint }
}

/** An extra argument may be a secret that has lost its option, or an option with its value. */
function markForExtraWord(
  { kind, token: { text, table, index } }: WordProblem,
  { state, secrets }: WordingContext
): string | undefined {
  // The config command takes the values of every other.
  const isNearSecret = table.standsAlone ? secrets.options.length > 0 : hasSecret(state.table)
  // After an earlier mistake, it may be a value for any of the subcommands.
  const isAstray =
    !!state.command?.subcommands.size &&
    state.problems.some(other => (tokenOf(other)?.index ?? index) < index)
  const mayBeSecret = kind === 'unknownCommand' ? followsEmptySecret(state, index) : isNearSecret
  if (isAstray || mayBeSecret) return LEFT_OUT
  const name = /^--[^\s=:]*[\s=:]?|^[\p{Pd}\u2212]\D/u.exec(text)?.[0] ?? text
  const shown = isNearSecret ? name.replace(/=.*/s, '=') : name
  return shown === text ? undefined : shown + LEFT_OUT
}

/** `--token= abc` and `--token = abc` */
function followsEmptySecret({ segments }: ParseState, index: number): boolean {
  const before = segments.flatMap(({ tokens }) => tokens).findLast(token => token.index === index - 1)
  return !!before?.option?.fields.secret && /^=?$/.test(before.text)
}

function wordUnknownOption(problem: WordProblem, { state, messages, nameEnd }: WordingContext): Wording {
  const { token } = problem
  const { table } = token
  const word = state.argv[token.index]!
  const spelling = spellingAt(word, token)
  // `'--port 80'` and `--token:abc` hold a value too.
  const name = spellingAt(word.slice(0, nameEnd(token.index)), token)
  const optionName = name === spelling ? name : /[\s=:]$/.test(name) ? name.slice(0, -1) : name + LEFT_OUT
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

function wordMissing(problem: MissingProblem, { state, messages }: WordingContext): Wording {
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
  const isDeclined = state.slots[problem.option.id]?.value === false
  const missing = messages[
    isDeclined ? 'declinedOption' : isNamed(problem.option) ? 'missingOption' : 'missingArgument'
  ]({ option })
  const condition = conditionOf(problem.option, table, messages)
  return {
    message: condition ? messages.missingUnderCondition({ missing, condition }) : missing,
    hint:
      greedyListHint(problem.option, state.segments, messages) ??
      missingOptionHint(problem.option, problem.alternatives, table, messages)
  }
}
