// The values of a file as text, with the secrets masked.

import { holdsSecret } from '../../engine/definitions/secrets.js'
import { spellingsOf } from '../../engine/definitions/spellings.js'
import { printedForms, textsIn } from '../../engine/issues/secret-texts.js'
import { findSecrets } from '../../engine/issues/secrets.js'
import { isObject, type Values } from '../../text/data.js'
import { digitsOf } from '../../text/json-notes.js'
import { LEFT_OUT, MASK, TextFinder } from '../../text/mask.js'
import { mayHaveSecret } from './faults.js'
import type { Place } from './places.js'
import { placesOfFiles } from './settings.js'
import { profileNames, type Workspace } from './workspace.js'

export interface Masks {
  /** What stands for a whole value that is not shown. */
  markOf(place: Place): string | undefined
  /** Masks the known secrets inside another value. */
  within(text: string): string
}

export const NO_MASKS: Masks = { markOf: () => undefined, within: text => text }

/** As under `--show-config`, a key with a secret's name is masked for every command, except in its own section. */
export function masksFor(workspace: Workspace): Masks {
  if (!mayHaveSecret(workspace)) return NO_MASKS
  const { secrets, loaded, state } = workspace
  const spellings = secrets.options.filter(({ takesValue }) => takesValue).flatMap(spellingsOf)
  const names = new Set(spellings.filter(each => each.length > 1).map(bareName))
  const isSecret = ({ owners, kind, isInSection, id }: Place) =>
    owners.some(({ option }) => holdsSecret(option)) ||
    ((kind !== 'option' || !isInSection) && names.has(bareName(id.at(-1)!)))
  const places = [undefined, ...profileNames(loaded)]
    .flatMap(profile => placesOfFiles(workspace, loaded, profile, profile !== undefined))
    .filter(({ kind }) => kind !== 'object')
  const known: unknown[] = places
    .filter(isSecret)
    .map(({ value, holder, path }) => [value, digitsOf(holder, path.at(-1)!)])
  // A secret may also be a key at any depth of another value. The loop visits what it adds.
  const holders = new Set(places.map(({ value }) => value))
  for (const holder of holders) {
    if (!isObject(holder)) continue
    for (const [key, value] of Object.entries(holder)) {
      if (names.has(bareName(key))) known.push(value)
      else if (isObject(value)) holders.add(value)
    }
  }
  const finder = new TextFinder()
  for (const text of textsIn(known, undefined)) for (const form of printedForms(text)) finder.add(form)
  const { mask } = findSecrets(state)
  return {
    // An unknown key may be a secret's, mistyped.
    markOf: place =>
      isSecret(place)
        ? MASK
        : place.kind === 'unknown' && place.id.join() !== '$schema'
          ? LEFT_OUT
          : undefined,
    within: text => mask(finder.mask(text))
  }
}

function bareName(name: string): string {
  return name
    .slice(name.lastIndexOf('.') + 1)
    .toLowerCase()
    .replace(/[-_]/g, '')
}

/** Text as it is, a number with the digits that it was written with, and anything else as JSON. */
export function textOf(holder: object, key: string, isQuoted = false): string {
  const found = (holder as Values)[key]
  const value = found instanceof Date ? found.toJSON() : found
  if (typeof value === 'string') return isQuoted ? JSON.stringify(value) : value
  if (!isObject(value)) return digitsOf(holder, key) ?? String(value)
  const items = Object.keys(value).map(
    each => (Array.isArray(value) ? '' : `${JSON.stringify(each)}:`) + textOf(value, each, true)
  )
  return Array.isArray(value) ? `[${items}]` : `{${items}}`
}

/** The items of a list or a tuple. Any other value is one item. */
export function itemsOf({ value, holder, path, owners }: Place, isQuoted: boolean): string[] {
  const isList = Array.isArray(value) && owners.some(({ option }) => option.shape.kind !== 'single')
  return isList
    ? Object.keys(value).map(at => textOf(value, at, isQuoted))
    : [textOf(holder, path.at(-1)!, isQuoted)]
}
