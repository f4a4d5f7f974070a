// Asks for the required values that no source gave.

import { optionsToAskFor, tryAnswer } from '../../engine/answers.js'
import { labelOf } from '../../engine/definitions/labels.js'
import { toIssues } from '../../engine/issues/issues.js'
import { awaitSteps } from '../../engine/values/steps.js'
import type { ValueProblem } from '../../model/problem.js'
import type { ParseState } from '../../model/state.js'
import type { Option, Table } from '../../model/table.js'
import type { Messages } from '../../text/messages.js'
import { describedChoices, descriptionOf, shownChoices } from '../commands/option-notes.js'
import type { Question } from '../types.js'

export interface Asker {
  /** Gives the answer, or nothing once the input has ended. */
  ask(question: Question): Promise<string | undefined>
  /** For an asker that holds the terminal between questions: rejects at Ctrl-C. */
  readonly cancelled?: Promise<never>
  close(): void | Promise<void>
}

export async function promptForMissing(
  state: ParseState,
  only: Option | undefined,
  messages: Messages,
  openAsker: () => Asker
): Promise<void> {
  const nextOption = () => (only ? (state.slots[only.id] ? undefined : only) : optionsToAskFor(state)[0])
  let option = nextOption()
  if (!option) return
  const asker = openAsker()
  try {
    for (let problem: string | undefined; option; ) {
      const answer = await asker.ask({ ...questionFor(option, state.table, messages), problem })
      if (answer === undefined) return
      const text = option.item.kind === 'flag' ? flagWordFor(answer, messages) : answer
      const tried: Promise<ValueProblem | undefined> = awaitSteps(tryAnswer(state, option, text))
      const refusal: ValueProblem | undefined = await Promise.race([tried, asker.cancelled ?? tried])
      const [issue] = refusal ? toIssues(state, [refusal]) : []
      problem = issue?.hint ? `${issue.message} (${issue.hint})` : issue?.message
      option = refusal?.option ?? nextOption()
    }
  } finally {
    await asker.close()
  }
}

function questionFor(option: Option, table: Table, messages: Messages): Omit<Question, 'problem'> {
  const { name, fields, item } = option
  const choices = item.kind === 'flag' ? [messages.yes, messages.no] : shownChoices(option)
  const question =
    typeof fields.prompt === 'string' ? fields.prompt : descriptionOf(option) || labelOf(option, table)
  const choiceDescriptions = describedChoices(option)
  return {
    name,
    question,
    choices,
    ...(choiceDescriptions && { choiceDescriptions }),
    secret: !!fields.secret
  }
}

/** Takes the table's own words for yes and no, and their first letters. */
function flagWordFor(answer: string, { yes, no }: Messages): string {
  const typed = answer.trim().toLowerCase()
  const [isYes, isNo] = [yes, no].map(word => typed !== '' && word.toLowerCase().startsWith(typed))
  if (isYes !== isNo) return String(isYes)
  return typed === 'y' || typed === 'n' ? String(typed === 'y') : answer
}
