import { SETTINGS } from '../../engine/definitions/fields.js'
import { unknownProperty } from '../../engine/definitions/properties.js'
import { DefinitionError } from '../../model/errors.js'
import { isObject, withoutUndefined } from '../../text/data.js'
import { show } from '../../text/printable.js'
import type { CommandFunction } from '../spec-types.js'
import type { Command } from '../types.js'

type Fields = Partial<Command>

/**
 * Declares a program or a subcommand, and types its handler by its options. It returns its argument.
 * `command.with(base)` gives a `command` that adds the base's `inherits`, `use` and parse options to each command.
 *
 * @function command
 * @param {Command} spec - `name`, `options`, `run` and the other fields of [a command](commands.md).
 * @returns {Command}
 */
export const command: CommandFunction = /* @__PURE__ */ commandOver(undefined)

/** A command is checked when it is run or asked about, so the others cost nothing at start-up. */
function commandOver(base: Fields | undefined): CommandFunction {
  const extend = (spec: Fields) => (base ? combine(base, spec) : spec)
  return Object.assign(extend, { with: (more: unknown) => commandOver(extend(checkedBase(more))) }) as never
}

/** The lists are joined, and both checks run. Any other field of the command replaces that of the base. */
function combine(base: Fields, own: Fields): Fields {
  const both = { ...base, ...withoutUndefined(own) }
  if (base.inherits && Array.isArray(own.inherits)) both.inherits = [...base.inherits, ...own.inherits]
  if (base.use && Array.isArray(own.use)) both.use = [...base.use, ...own.use]
  if (base.check && own.check) {
    both.check = async values => {
      const verdict = await base.check!(values)
      return verdict === undefined || verdict === true ? own.check!(values) : verdict
    }
  }
  return both
}

function checkedBase(base: unknown): Fields {
  const invalid = (fault: string) =>
    new DefinitionError('INVALID_PROPERTY', `Invalid command.with(): ${fault}`)
  if (!isObject(base)) throw invalid(`it takes an object, not ${show(base)}`)
  const known = ['inherits', 'use', ...Object.keys(SETTINGS)]
  for (const key in base) if (!known.includes(key)) throw invalid(unknownProperty(key, known))
  for (const key of ['inherits', 'use'])
    if (!Array.isArray(base[key] ?? [])) throw invalid(`${key} must be an array, not ${show(base[key])}`)
  return base
}
