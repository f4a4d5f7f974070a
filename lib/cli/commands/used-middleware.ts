// Checks the middleware that a command uses, and puts it in order.

import { unknownProperty } from '../../engine/definitions/properties.js'
import { DefinitionError, invalidCommand } from '../../model/errors.js'
import type { Table } from '../../model/table.js'
import type { DefinitionReason } from '../../model/types/results.js'
import type { Values } from '../../text/data.js'
import { isObject, kindOf } from '../../text/data.js'
import { show } from '../../text/printable.js'
import type { Command, Middleware } from '../types.js'

const FIELD_TYPES: Values = {
  options: 'array',
  inherits: 'array',
  use: 'array',
  setup: 'function',
  cleanup: 'function'
}

/** The middleware that a command adds to that of its parents, each after those that it uses. */
export function addedMiddleware({ name, use }: Command, inherited: readonly Middleware[]): Middleware[] {
  const ordered = new Set(inherited)
  // The path to the middleware in hand. It is no recursion, so that a long chain of uses fits.
  const path: { user?: Middleware; list: readonly Middleware[]; at: number }[] = [{ list: use!, at: -1 }]
  const entered = new Set<Middleware>()
  const invalid = (reason: DefinitionReason, fault: string) =>
    invalidCommand(name, reason, `its middleware at ${path.map(({ at }) => `use[${at}]`).join('.')} ${fault}`)
  for (let step = path.at(-1); step; step = path.at(-1)) {
    if (++step.at === step.list.length) {
      path.pop()
      if (step.user) ordered.add(step.user)
      continue
    }
    const each = step.list[step.at]!
    if (ordered.has(each)) continue
    if (entered.has(each)) throw invalid('CONTRADICTION', 'uses itself, so its use is a circle')
    if (!isObject(each) || Array.isArray(each))
      throw invalid('INVALID_PROPERTY', `must be an object, not ${show(each)}`)
    for (const [key, value] of Object.entries(each)) {
      if (!Object.hasOwn(FIELD_TYPES, key))
        throw invalid('UNKNOWN_PROPERTY', `has an ${unknownProperty(key, Object.keys(FIELD_TYPES))}`)
      if (value !== undefined && kindOf(value) !== FIELD_TYPES[key])
        throw invalid(
          'INVALID_PROPERTY',
          `needs its ${key} to be of type ${FIELD_TYPES[key]}, not ${show(value)}`
        )
    }
    entered.add(each)
    path.push({ user: each, list: (each as Middleware).use ?? [], at: -1 })
  }
  return [...ordered].slice(inherited.length)
}

/** A fault in the options of a middleware is hard to find, since the command does not list them. */
export function namingMiddleware(middleware: readonly Middleware[], compileOptions: () => Table): Table {
  try {
    return compileOptions()
  } catch (error) {
    if (!(error instanceof DefinitionError)) throw error
    const { reason, message } = error
    const names = middleware.flatMap(({ options = [] }) => options.map(definition => show(definition?.name)))
    const named = [...new Set(names)].filter(name => message.includes(name))
    if (named.length === 0) throw error
    throw new DefinitionError(reason, `${message} (a middleware adds ${named.join(' and ')})`)
  }
}
