// What prompts need of the engine: which option to ask for next, and whether an answer is accepted.

import type { ValueProblem } from '../model/problem.js'
import type { ParseState, Slot, Steps } from '../model/state.js'
import type { Option } from '../model/table.js'
import { awaitsDefault } from './output/computed.js'
import { valuesForChecks } from './output/values.js'
import { checkOption } from './rules/checks.js'
import { brokenRules } from './rules/constraints.js'
import { valueCountProblem } from './rules/value-count.js'
import { splitVariable } from './sources/environment.js'
import { convertInput } from './sources/inputs.js'
import { applyImplies } from './sources/precedence.js'
import { awaitSetter } from './values/promises.js'
import { createSlot, problemWith } from './values/state.js'

/** The options to ask for, in order. There are none while anything else is wrong. */
export function optionsToAskFor(state: ParseState): Option[] {
  const problems = brokenRules(state)
  const options = problems.flatMap(problem => {
    const isMissing = problem.kind === 'missingOption' || problem.kind === 'missingDependency'
    return isMissing && problem.option.fields.prompt && !state.slots[problem.option.id] ? problem.option : []
  })
  return options.length === problems.length ? options : []
}

/**
 * Makes an answer the option's value, or gives the problem of an answer that must be given again. A `check` that takes
 * only the value runs at once. Any other waits until nothing is missing, so the problem may be that of an earlier answer.
 */
export function* tryAnswer(state: ParseState, option: Option, text: string): Steps<ValueProblem | undefined> {
  const slot = createSlot(option, { source: 'prompt' }, undefined, text)
  if (text === '' || splitVariable(option, text).length === 0)
    return problemWith(state, slot, undefined, { kind: 'missingValue' })
  const refusal =
    convertInput(state, slot).inputProblems![0] ??
    valueCountProblem(state, slot) ??
    (yield* awaitSetter(state, slot))[0]
  if (refusal) return refusal
  state.slots[option.id] = slot
  if (option.fields.implies) applyImplies(state, [option])

  const awaitsConfig = typeof state.table.settings.config === 'function' && !state.config
  const awaitsDefaults = state.table.links.extended.some(each => awaitsDefault(state, each))
  const isLast = !awaitsConfig && !awaitsDefaults && brokenRules(state).length === 0
  const takesOnlyValue = (answer: Slot) => answer.option.fields.check?.length === 1
  const answers = state.slots.filter(
    (each): each is Slot => each?.origin.source === 'prompt' && (isLast || takesOnlyValue(each))
  )
  const values = valuesForChecks(state)
  for (const answer of answers) {
    const problem = yield* checkOption(state, answer, values)
    if (problem) return withdraw(state, answer, problem)
    answer.isChecked = takesOnlyValue(answer)
  }
  for (const answer of answers) answer.isChecked = true
  return undefined
}

function withdraw({ slots }: ParseState, answer: Slot, problem: ValueProblem): ValueProblem {
  slots[answer.option.id] = undefined
  for (const [id, slot] of answer.displaced ?? []) slots[id] = slot
  return problem
}
