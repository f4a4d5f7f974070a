import type { ParseState, Steps } from '../../model/state.js'
import type { Option } from '../../model/table.js'
import { isPromise } from '../../text/data.js'
import { show } from '../../text/printable.js'
import { unexpectedPromise } from '../definitions/definition-errors.js'
import { labelOf } from '../definitions/labels.js'

/** What a program's function returned, or what it threw. An `Error` that it returns counts as thrown. */
export interface Answer {
  readonly value: unknown
  readonly threw: boolean
}

function returned(value: unknown): Answer {
  return {
    value,
    threw: value instanceof Error || Object.prototype.toString.call(value) === '[object Error]'
  }
}

function thrown(value: unknown): Answer {
  return { value, threw: true }
}

/** Calls the function in this field of an option, or else of the parse options. Only the parse of a command can wait. */
export function* callAndWait(
  { command, table }: ParseState,
  field: string,
  option: Option | undefined,
  call: () => unknown
): Steps<Answer> {
  let value: unknown
  try {
    value = call()
  } catch (error) {
    return thrown(error)
  }
  if (!isPromise(value)) return returned(value)
  if (!command) {
    const subject = option ? `definition ${show(option.name)}: its` : 'parse options:'
    throw unexpectedPromise(value, `Invalid ${subject} ${field}`)
  }
  const owner = option ? labelOf(option, table) : show(command.name)
  return (yield command.watch(field, owner, Promise.resolve(value).then(returned, thrown))) as Answer
}

export async function awaitSteps<Result>(steps: Steps<Result>): Promise<Result> {
  let step = steps.next()
  while (!step.done) step = steps.next(await step.value)
  return step.value
}
