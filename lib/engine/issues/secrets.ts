// The one source of what must not be printed. Issues, reports, errors and the workbench all ask it.

import type { ConfigEntry, ParseState } from '../../model/state.js'
import type { Option, Table } from '../../model/table.js'
import type { Values } from '../../text/data.js'
import { isObject, isPlainObject } from '../../text/data.js'
import { SHORTEST_INSIDE_WORDS, TextFinder } from '../../text/mask.js'
import { toText } from '../../text/printable.js'
import { isUnreadable } from '../definitions/labels.js'
import { nestedTable } from '../definitions/shape.js'
import { variablesOf } from '../definitions/variables.js'
import { readVariable } from '../sources/environment.js'
import { configOffers } from '../sources/offers.js'
import { winningSlot } from '../values/state.js'
import { guessSecretsInConfig } from './config-secrets.js'
import { guessSecretStart } from './secret-guesses.js'
import { findSecretWords, holdsSecret, isKnownOption } from './secret-words.js'

export interface Secrets {
  /** Whether the parse knows of any secret value. */
  readonly hasValues: boolean
  /** The offset from which a word of the command line is, or may be, a secret. */
  startIn(index: number): number | undefined
  /** Masks the secret values in any text, such as the message of a program's error. */
  mask(text: string): string
  /** Whether any command of the program has a secret, or is not loaded and may have one. */
  mayExist(): boolean
}

export function findSecrets(state: ParseState): Secrets {
  const { argv, table } = state
  const words = findSecretWords(state)
  const mayExist = () => !!words || !!state.command?.secretsElsewhere().hasLazyCommand
  if (!words) return { hasValues: false, startIn: () => undefined, mask: text => text, mayExist }
  const values = new TextFinder()
  const add = (value: unknown) => {
    for (const text of textsIn(value)) for (const form of printedForms(text)) values.add(form)
  }
  add(words.values)
  add(guessSecretsInConfig(words))
  for (const option of table.options) {
    if (!holdsSecret(option)) continue
    // A source that lost still holds a secret, and the program can read it there.
    const results = [
      winningSlot(state, option.id)?.latestText,
      winningSlot(state, option.id)?.value,
      ...Array.from(configOffers(state, option), ({ input }) => (input as ConfigEntry).value)
    ]
    for (const each of secretsAmong(option, results, table, new Set())) add(each)
  }
  const starts = new Map<number, number | undefined>()
  const findStart = (index: number): number | undefined => {
    const word = argv[index]!
    const start = words.starts.get(index) ?? guessSecretStart(words, index)
    // A known secret is hidden in any other value too, such as a URL.
    const afterName = words.tokens.get(index)?.findLast(isKnownOption)?.end ?? 0
    for (let at = afterName; !values.isEmpty && at < (start ?? word.length); at++) {
      if (values.lengthAt(word, at) >= SHORTEST_INSIDE_WORDS) return at
    }
    return start
  }
  return {
    hasValues: !values.isEmpty,
    mayExist,
    mask: text => values.mask(text),
    startIn(index) {
      if (!starts.has(index)) starts.set(index, findStart(index))
      return starts.get(index)
    }
  }
}

/** The secrets in an option's results, with its variable and its default. Brackets may hold some deep down. */
function secretsAmong(option: Option, results: unknown[], table: Table, seen: Set<Table>): unknown[] {
  const nested = nestedTable(option)
  if (option.fields.secret) {
    const variables = variablesOf(option).map(variable => readVariable(variable, option, table))
    return option.takesValue ? [results, option.defaultValue, option.fields.defaultText, variables] : []
  }
  const records = [...results, option.defaultValue].flat().filter(isPlainObject)
  if (!nested || (seen.has(nested) && records.length === 0)) return []
  seen.add(nested)
  return nested.options.flatMap(inner =>
    secretsAmong(
      inner,
      records.map(record =>
        nested.settings.dotted
          ? inner.key
              .split('.')
              .reduce((branch: unknown, part) => (branch as Values | undefined)?.[part], record)
          : record[inner.key]
      ),
      nested,
      seen
    )
  )
}

/** The texts in a value of any form. `null` and booleans stand for a secret that is absent. */
function textsIn(value: unknown): string[] {
  const texts: string[] = []
  const parts = new Set([value])
  for (const part of parts) {
    if (part == null || typeof part === 'boolean') continue
    const isCollection = Array.isArray(part) || part instanceof Set || part instanceof Map
    if (isCollection) for (const inner of part.values()) parts.add(inner)
    else if (isObject(part) && isUnreadable(toText(part)))
      for (const inner of Object.values(part)) parts.add(inner)
    else texts.push(toText(part))
  }
  return texts
}

/** A text as it is, and as JSON, `util.inspect` and URLs escape it. */
function printedForms(text: string): string[] {
  if (/^[\w.-]*$/.test(text)) return [text]
  const json = JSON.stringify(text).slice(1, -1)
  const inspected = json.replaceAll('\\"', '"')
  const query = new URLSearchParams({ '': text }).toString().slice(1)
  const encoded = /[\ud800-\udfff]/u.test(text) ? [] : [encodeURIComponent(text), encodeURI(text)]
  return [
    text,
    text.trim(),
    json,
    JSON.stringify(json).slice(1, -1),
    inspected,
    inspected.replaceAll("'", "\\'"),
    query,
    ...encoded
  ]
}
