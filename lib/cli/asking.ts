// What a handler can ask of its user, and keep from being shown.

import { unknownProperty } from '../engine/definitions/properties.js'
import { noteSecrets } from '../engine/values/state.js'
import { DefinitionError } from '../model/errors.js'
import type { Definition, SetterType } from '../model/types/definition.js'
import type { ValueOf } from '../model/types/values.js'
import { printable, show, withoutColor } from '../text/printable.js'
import { internalsOf } from './commands/standalone.js'
import { badCommandLine } from './process/exit-codes.js'
import type { Context } from './types.js'

interface Asked<Type, Choice> {
  /** The question. */
  prompt: string
  /** A setter, as in a definition. `Boolean` asks for yes or no. The default is `String`. */
  type?: Type | undefined
  /** The answers that are accepted. */
  choices?: readonly Choice[] | undefined
  /** What to say of each choice. */
  choiceDescriptions?: Definition['choiceDescriptions']
  /** The answer is not echoed, and is masked in errors. */
  secret?: boolean | undefined
}

type Answer<Type, Choice> = [Choice] extends [never]
  ? SetterType extends Type
    ? string
    : Awaited<ValueOf<{ type: Type }>>
  : Choice

/** The context of any handler, whatever its values are. */
type AnyContext = Pick<Context, 'path' | 'env' | 'stdin' | 'stdout' | 'stderr'>

/**
 * Asks the user a question from a handler, until the answer is accepted.
 *
 * @param {Context} context - That of the handler or the setup.
 * @param {object} question - `prompt`, and if wanted `type`, `choices`, `choiceDescriptions` and `secret`.
 * @returns {Promise} The answer, converted by its `type`.
 * @throws Rejects with an error that has the exit code 2 if nobody can answer.
 */
export async function ask<Type extends SetterType = SetterType, const Choice = never>(
  context: AnyContext,
  question: Asked<Type, Choice>
): Promise<Answer<Type, Choice>> {
  checkQuestion(question)
  const internals = internalsOf(context as Context)
  const { answerTo } = await import('./handler-question.js')
  const answer = await answerTo(internals, { ...question, name: 'answer' })
  if (answer) return answer.value as never
  throw badCommandLine(
    internals.route.command.messages.unanswered({ question: `"${printable(withoutColor(question.prompt))}"` })
  )
}

/**
 * Makes a text a known secret for the rest of the run, so that errors show it as `***`.
 *
 * @param {Context} context - That of the handler or the setup.
 * @param {string} text - Such as a token from a keychain.
 * @returns {string} The same text.
 */
export function conceal<Text extends string | undefined>(context: AnyContext, text: Text): Text {
  noteSecrets(internalsOf(context as Context).state, text)
  return text
}

function checkQuestion(question: Asked<unknown, unknown>): void {
  const known = ['prompt', 'type', 'choices', 'choiceDescriptions', 'secret']
  const invalid = (fault: string) => new DefinitionError('INVALID_PROPERTY', `Invalid ask(): ${fault}`)
  if (typeof question?.prompt !== 'string' || question.prompt === '')
    throw invalid(`it takes an object with a prompt, not ${show(question)}`)
  for (const key in question) if (!known.includes(key)) throw invalid(unknownProperty(key, known))
}
