// How one piece of text joins an option's value. The command line, the environment and config all come through here.

import { DefinitionError } from '../../model/errors.js'
import { MAX_ISSUES } from '../../model/limits.js'
import type { ParseState, Slot } from '../../model/state.js'
import type { ScannedToken } from '../../model/token.js'
import { copyData, isObject, setOwn, type Values } from '../../text/data.js'
import { isChoice } from '../definitions/choices.js'
import { convertOnce } from './conversions.js'
import { isNativePromise, watchPromise } from './promises.js'
import { fail, noteSecrets, setValue } from './state.js'

/** Stands for a value that was refused. */
export const REFUSED: unique symbol = /* @__PURE__ */ Symbol()

/** A text for the setter, or a config's value that is converted in a way of its own, with a text for messages. */
export type SetterInput = string | { readonly text: string; convert(): unknown }

/** `token` is the text's place on the command line, if it came from there. */
export function addText(state: ParseState, slot: Slot, input: SetterInput, token?: ScannedToken): void {
  const { item } = slot.option
  switch (item.kind) {
    case 'flag':
    case 'count':
    case 'single':
      addItem(state, slot, convert(state, slot, input, token), token)
      return
    case 'tuple':
      addToTuple(state, slot, item.size, input, token)
      return
    case 'map': {
      const text = textOf(input)
      const equals = text.indexOf('=')
      if (equals < 0) addEntry(state, slot, text, undefined, text, token)
      else addEntry(state, slot, text.slice(0, equals), text.slice(equals + 1), text, token)
      return
    }
    case 'nested':
      fail(state, slot, token, { kind: 'expectedBrackets', text: textOf(input) })
      addItem(state, slot, REFUSED, token)
      return
    default:
      item satisfies never
  }
}

export function textOf(input: SetterInput): string {
  return typeof input === 'string' ? input : input.text
}

/** Runs the setter and checks the choices. */
function convert(
  state: ParseState,
  slot: Slot,
  input: SetterInput,
  token: ScannedToken | undefined
): unknown {
  // A million refusals would build a million stack traces that nobody is shown.
  if (slot.failed && state.problems.length + (slot.inputProblems?.length ?? 0) >= MAX_ISSUES) return REFUSED
  const { option } = slot
  const text = typeof input === 'string' ? input : input.text
  const setter = typeof input === 'string' ? option.convert : input.convert
  slot.latestText = text
  slot.latestToken = token
  const isSecret = option.fields.secret && option.takesValue
  if (isSecret) noteSecrets(state, text)
  let value: unknown = text
  try {
    if (setter !== String) value = state.conversions ? convertOnce(state, token, setter, text) : setter(text)
  } catch (cause) {
    if (cause instanceof DefinitionError) throw cause
    fail(state, slot, token, { kind: 'setterFailed', text, cause })
    return REFUSED
  }
  if (isSecret) noteSecrets(state, value)
  if (isObject(value) && isNativePromise(value)) {
    watchPromise(state, slot, value, text, token)
    return value
  }
  if (!option.choices || isChoice(option, value)) return value
  fail(state, slot, token, { kind: 'notAChoice', text })
  return REFUSED
}

/** Appends to a list, or sets any other option's value. */
export function addItem(state: ParseState, slot: Slot, item: unknown, token: ScannedToken | undefined): void {
  const { shape, fields } = slot.option
  if (slot.count++ === fields.maxValues) slot.surplus = token
  if (item === REFUSED) return
  if (shape.kind !== 'list') setValue(slot, item)
  else if (slot.hasValue) (slot.value as unknown[]).push(item)
  else setValue(slot, [item])
  if (state.uses) recordUse(state, slot, item, token)
}

export function recordUse(
  { uses }: ParseState,
  { option }: Slot,
  value: unknown,
  token: ScannedToken | undefined
): void {
  if (token) uses?.push({ name: option.name, value, index: token.index })
}

function addToTuple(
  state: ParseState,
  slot: Slot,
  size: number,
  input: SetterInput,
  token: ScannedToken | undefined
): void {
  slot.tuple ??= { token, values: [] }
  const { values, token: first } = slot.tuple
  if (values.push(convert(state, slot, input, token)) < size) return
  slot.tuple = undefined
  // The copy has no spare room, of which a short array that was pushed to has many times its size.
  addItem(state, slot, values.includes(REFUSED) ? REFUSED : values.slice(), first)
}

/** `written` is what a message quotes if the key or the value is missing. */
export function addEntry(
  state: ParseState,
  slot: Slot,
  key: string,
  text: SetterInput | undefined,
  written: string,
  token?: ScannedToken
): void {
  const { bareValue } = slot.option
  if (key === '' || (text === undefined && bareValue === undefined)) {
    fail(state, slot, token, { kind: 'expectedEntry', text: written })
    return
  }
  // Under `merge`, a stronger source replaces this entry. It skips the setter, and is stored only to keep the keys in order.
  const isReplaced = slot.replacedKeys?.has(key)
  const value = text === undefined || isReplaced ? copyData(bareValue) : convert(state, slot, text, token)
  if (value === REFUSED) return
  if (!slot.hasValue) setValue(slot, {})
  setOwn(slot.value as Values, key, value)
  if (state.uses) recordUse(state, slot, { [key]: value }, token)
}
