import { DefinitionError } from '../../model/errors.js'
import type { DefinitionReason } from '../../model/types/results.js'
import { show } from '../../text/printable.js'

export function invalidDefinition(name: string, reason: DefinitionReason, fault: string): DefinitionError {
  return new DefinitionError(reason, `Invalid definition ${show(name)}: ${fault}`)
}

export function contradiction(name: string, fault: string): DefinitionError {
  return invalidDefinition(name, 'CONTRADICTION', fault)
}

export function invalidSettings(reason: DefinitionReason, fault: string): DefinitionError {
  return new DefinitionError(reason, `Invalid parse options: ${fault}`)
}

export function unexpectedPromise(promise: PromiseLike<unknown>, subject: string): DefinitionError {
  // Nobody will await it, and an unhandled rejection would end the process.
  promise.then(undefined, () => {})
  return new DefinitionError('INVALID_TYPE', `${subject} answered with a promise, but parsing is synchronous`)
}
