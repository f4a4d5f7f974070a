// Asks for the required values that no source gave.

import { labelOf } from '../../engine/definitions/labels.js'
import { issuesOf } from '../../engine/issues/issues.js'
import { valuesForChecks } from '../../engine/output/values.js'
import { checkOption } from '../../engine/rules/checks.js'
import { checkConstraints, checkValueCount } from '../../engine/rules/constraints.js'
import { splitVariable } from '../../engine/sources/environment.js'
import { convertWinningInputs } from '../../engine/sources/inputs.js'
import { applyImplies } from '../../engine/sources/precedence.js'
import { reportRejections } from '../../engine/values/promises.js'
import { fail, openSlot } from '../../engine/values/state.js'
import { awaitSteps } from '../../engine/values/steps.js'
import type { ParseState } from '../../model/state.js'
import type { Option, Table } from '../../model/table.js'
import type { Messages } from '../../text/messages.js'
import { descriptionOf, shownChoices } from '../commands/option-notes.js'
import type { Question } from '../types.js'

export interface Asker {
  /** Gives the answer, or nothing once the input has ended. */
  ask(question: Question): Promise<string | undefined>
  close(): void | Promise<void>
}

/** Thrown by an `Asker` for Ctrl-C. */
export const CANCELLED: unique symbol = Symbol()

/** Resolves to false if the user cancelled. */
export async function promptForMissing(
  state: ParseState,
  messages: Messages,
  openAsker: () => Asker
): Promise<boolean> {
  const missing = missingIfNothingElseIsWrong(state)
  if (missing.length === 0) return true
  const asker = openAsker()
  try {
    for (const option of missing) {
      if (!state.slots[option.id] && !(await askUntilAccepted({ state, option, missing, messages, asker })))
        return true
    }
    // These checks had to wait for a later answer.
    for (const option of missing) {
      const problem = await problemOf(state, trial => tryCheck(trial, option, []))
      if (problem === undefined) continue
      state.slots[option.id] = undefined
      if (!(await askUntilAccepted({ state, option, missing, messages, asker }, problem))) break
    }
    return true
  } catch (error) {
    if (error !== CANCELLED) throw error
    return false
  } finally {
    await asker.close()
  }
}

/** Tries the rules on a copy, since what is missing now need not be reported. */
function missingIfNothingElseIsWrong(state: ParseState): Option[] {
  const trial = {
    ...state,
    slots: state.slots.map(slot => slot && { ...slot }),
    problems: [],
    warnings: []
  } as ParseState
  checkConstraints(trial)
  const options = trial.problems.flatMap(problem =>
    (problem.kind === 'missingOption' || problem.kind === 'missingDependency') && problem.option.fields.prompt
      ? problem.option
      : []
  )
  return options.length === trial.problems.length ? options : []
}

interface Asking {
  readonly state: ParseState
  readonly option: Option
  /** All the options that are asked for. */
  readonly missing: readonly Option[]
  readonly messages: Messages
  readonly asker: Asker
}

/** Returns false if the input ends first. */
async function askUntilAccepted(
  { state, option, missing, messages, asker }: Asking,
  firstProblem?: string
): Promise<boolean> {
  const question = questionFor(option, state.table, messages)
  let problem = firstProblem
  do {
    const answer = await asker.ask({ ...question, problem })
    if (answer === undefined) return false
    problem = await problemOf(state, async trial => {
      await convertAnswer(trial, option, option.item.kind === 'flag' ? flagWordFor(answer, messages) : answer)
      if (trial.problems.length === 0)
        await tryCheck(
          trial,
          option,
          missing.filter(({ id }) => !trial.slots[id])
        )
      if (trial.problems.length === 0) state.slots[option.id] = trial.slots[option.id]
    })
  } while (problem !== undefined)
  applyImplies(state, option.fields.implies ? [option] : [], 'prompt')
  return true
}

/** Words the first problem that `attempt` finds in a copy of the state. */
async function problemOf(
  state: ParseState,
  attempt: (trial: ParseState) => Promise<void>
): Promise<string | undefined> {
  const trial: ParseState = { ...state, slots: [...state.slots], problems: [], promised: [] }
  await attempt(trial)
  const [issue] = issuesOf(trial)
  return issue?.hint ? `${issue.message} (${issue.hint})` : issue?.message
}

function questionFor(option: Option, table: Table, messages: Messages): Omit<Question, 'problem'> {
  const { name, fields, item } = option
  const choices = item.kind === 'flag' ? [messages.yes, messages.no] : shownChoices(option)
  const question =
    typeof fields.prompt === 'string' ? fields.prompt : descriptionOf(option) || labelOf(option, table)
  return { name, question, choices, secret: !!fields.secret }
}

/** Takes the table's own words for yes and no, and their first letters. */
function flagWordFor(answer: string, { yes, no }: Messages): string {
  const typed = answer.trim().toLowerCase()
  const [isYes, isNo] = [yes, no].map(word => typed !== '' && word.toLowerCase().startsWith(typed))
  if (isYes !== isNo) return String(isYes)
  return typed === 'y' || typed === 'n' ? String(typed === 'y') : answer
}

/** An answer is read as a variable is. */
async function convertAnswer(trial: ParseState, option: Option, answer: string): Promise<void> {
  const slot = openSlot(trial, option, { source: 'prompt' })
  if (answer === '' || splitVariable(option, answer).length === 0) {
    fail(trial, slot, undefined, { kind: 'missingValue' })
    return
  }
  slot.input = answer
  trial.offered = [slot]
  convertWinningInputs(trial)
  checkValueCount(trial, slot)
  await reportRejections(trial)
}

/** An answer is checked at once. If the check reads a value that is still to be asked for, its verdict does not count. */
async function tryCheck(trial: ParseState, option: Option, unanswered: readonly Option[]): Promise<void> {
  let isEarly = false
  const values = new Proxy(valuesForChecks(trial), {
    get(known, key) {
      isEarly ||= unanswered.some(later =>
        [later.key, later.name, later.key.split('.')[0]].includes(key as string)
      )
      return Reflect.get(known, key)
    }
  })
  const slot = trial.slots[option.id]
  const checked = slot && { ...slot }
  await awaitSteps(checkOption(trial, checked, values))
  if (isEarly) trial.problems.length = 0
  else if (slot) slot.isChecked = true
}
