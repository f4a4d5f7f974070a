// Gives each token of the command line to its option.

import type { ParseState, Slot } from '../../model/state.js'
import type { ScannedToken } from '../../model/token.js'
import { copyData } from '../../text/data.js'
import { emptyValue } from '../definitions/shape.js'
import { addEntry, addItem, addText, recordUse } from './add-value.js'
import { addBrackets, type NestedParser } from './brackets.js'
import { FROM_ARGV, fail, openSlot, problemWith, report, setValue } from './state.js'
import { takeUnclaimed } from './unclaimed.js'

export function convertArguments(
  state: ParseState,
  tokens: readonly ScannedToken[],
  parseNested: NestedParser
): void {
  for (let at = 0; at < tokens.length; at++) {
    const token = tokens[at]!
    const { kind, option } = token
    if (option === undefined) {
      takeUnclaimed(state, token, tokens[at + 1])
      continue
    }
    const slot = state.slots[option.id] ?? openSlot(state, option, FROM_ARGV, token)
    if (kind === 'attached' && followsSpace(state, token))
      fail(state, slot, token, { kind: 'spaceBeforeValue' })
    else if (kind === 'option') {
      if (!beginUse(state, slot, token, tokens[at + 1])) at += token.valueCount
    } else if (kind === 'negation') negate(state, slot, token)
    else if (kind === 'brackets') addBrackets(state, slot, token, parseNested)
    else if (kind === 'key' && slot.token!.valueCount > 1) {
      // `--define:K V` is one entry in two tokens.
      const value = tokens[++at]!
      addEntry(state, slot, token.text, value.text, value.text, value)
    } else if (kind !== 'key' && option.fields.separator !== undefined)
      addSeparated(state, slot, token, option.fields.separator)
    else addText(state, slot, token.text, token)
  }
}

/** `'-o site.pdf'` was meant as two words. A space alone, as in `-d' '`, is meant, and so is one after `=`. */
function followsSpace({ argv }: ParseState, { text, index, start }: ScannedToken): boolean {
  return text.charCodeAt(0) <= 32 && /^\s+\S/.test(text) && !/[=:]/.test(argv[index]![start - 1]!)
}

/** Returns false if the values that follow this use are to be skipped. */
function beginUse(
  state: ParseState,
  slot: Slot,
  token: ScannedToken,
  next: ScannedToken | undefined
): boolean {
  const { option } = slot
  if (!option.mayRepeat && slot.count > 0) {
    const text = next?.kind === 'attached' ? next.text : undefined
    report(state, problemWith(state, slot, token, { kind: 'repeatedOption', text }))
    return false
  }
  slot.token = token
  const { valueCount } = token
  if (valueCount === 0) useWithoutValue(state, slot, token)
  else if (valueCount < option.wordsPerUse) {
    fail(state, slot, token, { kind: 'wrongValueCount', expected: option.wordsPerUse, actual: valueCount })
    return false
  }
  return true
}

function useWithoutValue(state: ParseState, slot: Slot, token: ScannedToken): void {
  const { shape, item, valueIsOptional, bareValue } = slot.option
  if (item.kind === 'flag') addText(state, slot, 'true', token)
  else if (item.kind === 'count') addItem(state, slot, slot.hasValue ? (slot.value as number) + 1 : 1, token)
  else if (!valueIsOptional) fail(state, slot, token, { kind: 'missingValue' })
  else {
    // The bareValue of a list may hold several items, or none.
    const value = copyData(bareValue)
    const items = shape.kind === 'list' && item.kind !== 'tuple' && Array.isArray(value) ? value : [value]
    if (shape.kind === 'list' && !slot.hasValue) setValue(slot, [])
    for (const each of items) addItem(state, slot, each, token)
  }
}

function negate(state: ParseState, slot: Slot, token: ScannedToken): void {
  if (token.valueCount > 0) {
    fail(state, slot, token, {
      kind: 'negationWithValue',
      text: state.argv[token.index]!.slice(token.end + 1)
    })
    return
  }
  slot.token = token
  slot.count = 0
  slot.surplus = undefined
  slot.isNegated = true
  setValue(slot, emptyValue(slot.option))
  recordUse(state, slot, emptyValue(slot.option), token)
}

/** Each item gets a token of its own, so that a report can underline just that item. */
function addSeparated(state: ParseState, slot: Slot, token: ScannedToken, separator: string): void {
  let { start } = token
  for (const text of token.text.split(separator)) {
    addText(state, slot, text, { ...token, start, end: start + text.length, text })
    start += text.length + separator.length
  }
}
