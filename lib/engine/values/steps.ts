import type { ParseState } from '../../model/state.js'
import { isPromise } from '../../text/data.js'
import { unexpectedPromise } from '../definitions/definition-errors.js'

/** A part of a parse. It yields a promise where it has to wait, and is resumed with that promise's result. */
export type Steps<Result> = Generator<PromiseLike<unknown>, Result, unknown>

/** What a program's function returned, or what it threw. */
export interface Answer {
  readonly value: unknown
  readonly threw: boolean
}

/** Only the parse of a command can wait. In any other, a promise is an error that `subject` introduces. */
export function* callAndWait(state: ParseState, subject: string, call: () => unknown): Steps<Answer> {
  let value: unknown
  try {
    value = call()
  } catch (error) {
    return { value: error, threw: true }
  }
  if (!isPromise(value)) return { value, threw: false }
  if (!state.command) throw unexpectedPromise(value, subject)
  return (yield Promise.resolve(value).then(
    result => ({ value: result, threw: false }),
    error => ({ value: error, threw: true })
  )) as Answer
}

export async function awaitSteps<Result>(steps: Steps<Result>): Promise<Result> {
  let step = steps.next()
  while (!step.done) step = steps.next(await step.value)
  return step.value
}
