// One config serves every command, so a value that this command reads may be the secret of another.

import type { Place } from '../../model/key-tree.js'
import type { Option } from '../../model/table.js'
import { isObject } from '../../text/data.js'
import { holdsSecret } from '../definitions/secrets.js'
import { spellingsOf } from '../definitions/spellings.js'

export interface ConfigSecrets {
  /** Whether it sets a secret, or has a secret's name outside its own command's section. */
  isSecret(place: Place): boolean
  /** The values of those places, and what stands under a secret's name at any depth of the others. */
  valuesIn(places: readonly Place[]): unknown[]
}

export function configSecrets(secrets: readonly Option[]): ConfigSecrets {
  const spellings = secrets.filter(({ takesValue }) => takesValue).flatMap(spellingsOf)
  const names = new Set(spellings.filter(each => each.length > 1).map(bareName))
  const isSecret = ({ owners, keys: { section }, key }: Place) => {
    const isInOwnSection =
      section.path.length >= (owners[0]?.section.path.length ?? Infinity) && !!section.parent
    return owners.some(({ option }) => holdsSecret(option)) || (!isInOwnSection && names.has(bareName(key)))
  }
  const valuesIn = (places: readonly Place[]) => {
    const values = places.filter(isSecret).map(({ value }) => value)
    // The loop visits what it adds.
    const holders = new Set(places.map(({ value }) => value))
    for (const holder of holders) {
      if (!isObject(holder)) continue
      for (const [key, value] of Array.isArray(holder) ? holder.entries() : Object.entries(holder)) {
        if (typeof key === 'string' && names.has(bareName(key))) values.push(value)
        else if (isObject(value)) holders.add(value)
      }
    }
    return values
  }
  return { isSecret, valuesIn }
}

/** The last part of a name, without its case and its separators. */
function bareName(name: string): string {
  return name
    .slice(name.lastIndexOf('.') + 1)
    .toLowerCase()
    .replace(/[-_]/g, '')
}
