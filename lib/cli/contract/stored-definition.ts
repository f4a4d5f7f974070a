// One option as JSON.

import { hasDefault, mayBeRequired } from '../../engine/definitions/results.js'
import { setterTraits } from '../../engine/definitions/setter.js'
import { mayBeAmbiguous } from '../../engine/definitions/variables.js'
import type { JsonObject } from '../../model/stored.js'
import { type JsonValue, type StoredDefinition, WITHHELD } from '../../model/stored.js'
import type { CommandPlace, Option, Table } from '../../model/table.js'
import type { Definition } from '../../model/types/definition.js'
import { isObject, toArray, type Values, withoutUndefined } from '../../text/data.js'
import { MASK } from '../../text/mask.js'
import { withoutColor } from '../../text/printable.js'
import { describedChoices, descriptionOf, shownChoices } from '../commands/option-notes.js'
import { hasExactChoices } from './exact-choices.js'
import {
  plainScalar,
  storedOwnResult,
  storedResult,
  storedType,
  toJsonValue,
  typeNameOf
} from './stored-values.js'

export type Storing =
  /** `false` is left out of a manifest. */
  | 'plain'
  /** `false` is a value of the field like any other. */
  | 'value'
  /** It loses its colours, which would make the manifest depend on the terminal. */
  | 'prose'

/** How each field is stored, in the order in which they are written. */
const FIELDS: Record<Exclude<keyof Definition, 'format'> | 'withheld', Storing> = {
  name: 'plain',
  alias: 'plain',
  aliases: 'plain',
  hiddenAliases: 'plain',
  renamedFrom: 'plain',
  description: 'prose',
  type: 'plain',
  typeLabel: 'prose',
  positional: 'plain',
  named: 'plain',
  trailing: 'plain',
  rest: 'plain',
  defaultOption: 'plain',
  multiple: 'plain',
  lazyMultiple: 'plain',
  separator: 'plain',
  count: 'plain',
  arity: 'plain',
  keyed: 'plain',
  nested: 'plain',
  minValues: 'plain',
  maxValues: 'plain',
  negatable: 'plain',
  numberShorthand: 'plain',
  bareValue: 'value',
  attachedOnly: 'plain',
  dashValue: 'plain',
  repeats: 'plain',
  stopAfter: 'plain',
  choices: 'plain',
  choiceDescriptions: 'prose',
  defaultValue: 'value',
  defaultText: 'plain',
  computeDefault: 'plain',
  defaultLabel: 'prose',
  env: 'value',
  config: 'value',
  merge: 'plain',
  required: 'plain',
  requiredUnless: 'plain',
  requiredIf: 'plain',
  requires: 'plain',
  conflicts: 'plain',
  oneOf: 'plain',
  implies: 'plain',
  check: 'plain',
  prompt: 'plain',
  secret: 'plain',
  withheld: 'plain',
  hidden: 'plain',
  deprecated: 'prose',
  group: 'prose',
  complete: 'plain',
  meta: 'value'
}

export const UNSHOWN = {
  meta: undefined,
  renamedFrom: undefined,
  hiddenAliases: undefined,
  profileOption: undefined
}

export interface StoreOptions extends Pick<CommandPlace, 'mayShareVariable'> {
  /** Whether an option is in the manifest. No rule may name one that is not. */
  isListed(option: Option): boolean
  /** Whether to leave out what help does: `meta`, and the spellings that it does not show. */
  readonly isPublic: boolean
  /** The grammars of the brackets that this option stands between. */
  readonly enclosing?: readonly Table[]
  /** Whether one of those brackets belongs to a secret. */
  readonly isInSecret?: boolean
}

export function storedDefinition(option: Option, table: Table, how: StoreOptions): StoredDefinition {
  const written = { ...option.definition, ...option.fields } as Definition
  const { check, complete, maxValues, meta } = written
  const fields: Values = {
    ...written,
    name: option.name,
    description: descriptionOf(option),
    typeLabel: written.typeLabel ?? (typeNameOf(option) === 'custom' ? ownLabelOf(option) : undefined),
    maxValues: maxValues === Infinity ? undefined : maxValues,
    check: check && true,
    computeDefault: written.computeDefault && true,
    // A variable that is spelt out would count as the author's choice.
    env: mayBeAmbiguous(option, how) ? undefined : written.env,
    complete: typeof complete === 'function' ? undefined : complete,
    meta: toJsonValue(meta, plainScalar),
    ...(how.isPublic && UNSHOWN),
    ...storedRules(option, table, how),
    ...storedValues(option, written, table, how)
  }
  return storedFields(FIELDS, fields) as StoredDefinition
}

export function storedFields(table: Record<string, Storing>, fields: Values): JsonObject {
  const entries = Object.entries(table).map(([field, storing]) => {
    const value = fields[field]
    const leaf = (each: unknown) =>
      storing === 'prose' && typeof each === 'string' ? withoutColor(each) : plainScalar(each)
    const isSaid = value !== false || storing === 'value'
    return [field, isSaid ? toJsonValue(value, leaf) : undefined]
  })
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined))
}

function ownLabelOf({ definition: { type } }: Option): string | undefined {
  const traits = setterTraits(type)
  return traits?.stored ? undefined : traits?.typeLabel
}

function storedRules({ fields }: Option, { links }: Table, { isListed }: StoreOptions): Values {
  const listed = (names: string | readonly string[] | undefined) => {
    const kept = toArray(names).filter(name => isListed(links.byName.get(name)!))
    return kept.length === 0 ? undefined : typeof names === 'string' ? names : kept
  }
  const requiredUnless = listed(fields.requiredUnless)
  return {
    conflicts: listed(fields.conflicts),
    requires: listed(fields.requires),
    requiredUnless,
    required:
      fields.required || (fields.requiredUnless !== undefined && !requiredUnless && !fields.requiredIf)
  }
}

/** The fields that hold results. `withheld` says that a secret, or a value with no JSON form, was left out of them. */
function storedValues(option: Option, written: Definition, table: Table, how: StoreOptions): Values {
  const { bareValue, defaultValue, defaultText, choices } = written
  const secret = written.secret || how.isInSecret
  let withheld = WITHHELD in option.definition
  const kept = <Value>(given: unknown, stored: Value | undefined): Value | undefined => {
    withheld ||= given !== undefined && stored === undefined
    return given === undefined ? undefined : stored
  }
  const shown = (value: unknown) => kept(value, secret ? undefined : storedOwnResult(option, value))
  const implied = Object.entries(written.implies ?? {}).flatMap(([name, value]) => {
    const target = table.links.byName.get(name)!
    if (!how.isListed(target)) return []
    const stored = kept(
      value,
      target.fields.secret || how.isInSecret ? undefined : storedResult(target, value)
    )
    return stored === undefined ? [] : [[name, stored] as const]
  })
  const conditions = Object.entries(written.requiredIf ?? {}).map(([name, value]) => {
    const target = table.links.byName.get(name)!
    const isHidden = !how.isListed(target) || target.fields.secret || how.isInSecret
    return [name, kept(value, isHidden ? undefined : storedResult(target, value))] as const
  })
  // A part of a condition would demand more than the whole does.
  const requiredIf =
    written.requiredIf && conditions.every(([, value]) => value !== undefined)
      ? Object.fromEntries(conditions)
      : undefined
  const type = storedType(option)
  const values = {
    requiredIf,
    type:
      secret && isObject(type)
        ? withoutUndefined({ ...type, defaults: kept(type.defaults, undefined) })
        : type,
    defaultValue: shown(defaultValue),
    defaultText: kept(defaultText, secret ? undefined : defaultText),
    choices: choices ? shown(choices) : secret || !hasExactChoices(option) ? undefined : shownChoices(option),
    // Without any, the value would no longer be optional.
    bareValue:
      typeof bareValue === 'boolean' || bareValue === null
        ? bareValue
        : (shown(bareValue) ?? (bareValue === undefined ? undefined : maskFor(option))),
    implies:
      implied.length > 0 ? Object.fromEntries(implied.sort(([a], [b]) => (a < b ? -1 : 1))) : undefined,
    nested:
      kept(written.nested, storedBrackets(option, how)) ?? (written.nested && { options: [], loose: true })
  }
  const losesDefault =
    hasDefault(option) &&
    !written.computeDefault &&
    values.defaultValue === undefined &&
    values.defaultText === undefined
  const isSchemaDefault = !choices && values.choices && values.defaultValue !== undefined
  if (isSchemaDefault && !fitsChoices(values.defaultValue, values.choices as string[]))
    values.choices = undefined
  // The descriptions go by texts that the program's `format` gave.
  const keepsTexts = values.choices && (!written.format || typeNameOf(option) === 'custom')
  const losesRule = losesDefault || (written.requiredIf && !requiredIf)
  return {
    ...values,
    choiceDescriptions: keepsTexts && describedChoices(option),
    ...(losesRule && { required: undefined, requiredUnless: undefined, requiredIf: undefined }),
    // A parent's positional is not required where a subcommand runs.
    prompt: mayBeRequired(written) && !losesRule && written.prompt,
    withheld
  }
}

function maskFor(option: Option): JsonValue | undefined {
  return storedOwnResult(option, MASK)
}

/** A schema may turn its choices into other results, and then its default is none of them. */
function fitsChoices(value: unknown, choices: string[]): boolean {
  return [value].flat().every(each => choices.includes(each as string))
}

/** Gives nothing where definitions nest themselves. */
function storedBrackets({ item, fields }: Option, how: StoreOptions): Values | undefined {
  const { enclosing = [] } = how
  if (item.kind !== 'nested' || enclosing.includes(item.table)) return undefined
  const { table } = item
  const inner = { ...how, enclosing: [...enclosing, table], isInSecret: how.isInSecret || !!fields.secret }
  const options = table.options.filter(how.isListed).map(option => storedDefinition(option, table, inner))
  return withoutUndefined({ options, loose: (fields as Definition).nested!.loose || undefined })
}
