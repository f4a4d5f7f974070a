// The rules that hold for both doors.
import { isObject } from '../data.js'
import { DefinitionError } from '../errors.js'
import type { Option } from '../records.js'
import { isOneCharacter } from '../text/characters.js'
import { show } from '../text/printable.js'
import type { DefinitionReason } from '../types/results.js'

export function refuse(name: string, reason: DefinitionReason, fault: string): never {
  throw new DefinitionError(reason, `Invalid definition ${show(name)}: ${fault}`)
}

export function refuseNameless(definition: unknown, position: number): never {
  const fault = isObject(definition)
    ? `its name must be a string that is not empty, but is ${show(definition.name)}`
    : `it must be an object with a name, but is ${show(definition)}`
  throw new DefinitionError('NAME_MISSING', `Invalid definition at index ${position}: ${fault}`)
}

export function checkAlias(name: string, alias: unknown): asserts alias is string {
  if (typeof alias !== 'string' || !isOneCharacter(alias) || alias === '-') {
    refuse(name, 'INVALID_ALIAS', `an alias is one character other than a hyphen, not ${show(alias)}`)
  }
}

export function refuseDuplicate(option: Option, holder: Option, spelling: string, isLong: boolean): never {
  if (isLong && spelling === option.name && spelling.toLowerCase() === holder.name.toLowerCase()) {
    refuse(option.name, 'DUPLICATE_NAME', `an earlier definition has the name ${show(holder.name)}`)
  }
  refuse(option.name, 'DUPLICATE_ALIAS', `${show(holder.name)} already has the spelling ${show(spelling)}`)
}

export function checkDefaultOption(option: Option, earlier: Option | undefined): void {
  if (earlier) {
    refuse(option.name, 'DUPLICATE_DEFAULT_OPTION', `${show(earlier.name)} is already the defaultOption`)
  }
  if (option.flag) refuse(option.name, 'BOOLEAN_DEFAULT_OPTION', 'a flag cannot be the defaultOption')
}
