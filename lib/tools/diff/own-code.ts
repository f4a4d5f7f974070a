// Whether the program's own setters and checks have changed. Only two modules can tell.

import { shownChoices } from '../../cli/commands/option-notes.js'
import { storedResult } from '../../cli/contract/stored-values.js'
import type { Option } from '../../model/table.js'
import { isSameData } from '../../text/data.js'
import { standIn } from '../load/manifest-fields.js'
import { hasStandInSetter, isCustom, type Sides } from './pairs.js'
import { samplesOf, takes } from './samples.js'

/** Of two modules, the functions themselves can be compared. */
export function isOtherFunction(before: unknown, after: unknown): boolean {
  const isCode = (each: unknown) => typeof each === 'function' && each !== standIn
  // A formatter changes no more than these.
  const textOf = (each: unknown) => String(each).replace(/[\s();,'"]+/g, '')
  return isCode(before) && isCode(after) && textOf(before) !== textOf(after)
}

export function hasOwnSetters({ before, after }: Sides<Option>): boolean {
  return [before, after].every(option => isCustom(option) && !hasStandInSetter(option))
}

export function hasOtherCode(options: Sides<Option>, field: string): boolean {
  const { before, after } = options
  if (field === 'check' || field === 'computeDefault')
    return isOtherFunction(before.fields[field], after.fields[field])
  if (field !== 'type' || !hasOwnSetters(options)) return false
  if (isOtherFunction(before.definition.type, after.definition.type)) return true
  // A schema has no text, and two setters from one factory have the same. A lost choice has a finding of its own.
  const choices = shownChoices(after)
  const differs = (text: string) =>
    !takes(after, text) ||
    !isSameData(storedResult(before, before.convert(text)), storedResult(after, after.convert(text)))
  return samplesOf(before, after).all.some(text => (!choices || choices.includes(text)) && differs(text))
}
