// How values gather in the options of `parse` that are more than one value or a plain list.
import { copyData, setOwn } from '../data.js'
import { emptyValue } from '../definitions/define-strict.js'
import { Kind, type Option, type Run, type Slot, type Take, type Token, type Values } from '../records.js'
import { createToken } from '../tokens/scanner.js'
import { takeNested } from './nested.js'
import { convert, fail, hold, noteUse, REFUSED, store, takeValue } from './slots.js'

export function takerFor(option: Option): Take {
  return option.rules.separator === undefined ? itemTaker(option) : takeSeparated
}

/** Takes text that is already one item. */
export function itemTaker({ rules }: Option): Take {
  if (rules.count) return takeCount
  if (rules.keyed) return takeEntry
  if (rules.nested) return takeNested
  return rules.arity ? takeGroupMember : takeValue
}

function takeCount(run: Run, slot: Slot, token: Token): void {
  if (token.kind !== Kind.Option) takeValue(run, slot, token)
  else store(run, slot, token, slot.hasValue ? (slot.value as number) + 1 : 1)
}

function takeSeparated(run: Run, slot: Slot, token: Token): void {
  const { option } = slot
  const separator = option.rules.separator!
  const take = itemTaker(option)
  // The two halves of `--define:K V` are one entry.
  if (token.kind === Kind.Key || slot.pending) {
    take(run, slot, token)
    return
  }
  let { start } = token
  for (const text of token.text.split(separator)) {
    const item = createToken(token.kind, token.index, start, start + text.length, option, text)
    item.muted = token.muted
    take(run, slot, item)
    start = item.end + separator.length
  }
}

function takeGroupMember(run: Run, slot: Slot, token: Token): void {
  slot.pending ??= { token, values: [] }
  const { values, token: first } = slot.pending
  if (values.push(convert(run, slot, token, token.text)) < slot.option.rules.arity!) return
  slot.pending = undefined
  store(run, slot, first, values.includes(REFUSED) ? REFUSED : values)
}

function takeEntry(run: Run, slot: Slot, token: Token): void {
  const { text } = token
  if (token.kind === Kind.Key && slot.token.count > 1) {
    slot.pending = { token, values: [] }
    return
  }
  const key = slot.pending?.token.text
  slot.pending = undefined
  const equals = text.indexOf('=')
  if (key !== undefined) putEntry(run, slot, token, key, text)
  else if (equals < 0) putEntry(run, slot, token, text, undefined)
  else putEntry(run, slot, token, text.slice(0, equals), text.slice(equals + 1))
}

export function putEntry(run: Run, slot: Slot, token: Token, key: string, text: string | undefined): void {
  const { bareValue } = slot.option.rules
  if (key === '' || (text === undefined && bareValue === undefined)) {
    fail(run, slot, { code: 'INVALID_VALUE', token, value: token.text, detail: 'expected KEY=VALUE' })
    return
  }
  const value = text === undefined ? copyData(bareValue) : convert(run, slot, token, text)
  if (value === REFUSED) return
  if (!slot.hasValue) hold(slot, {})
  setOwn(slot.value as Values, key, value)
  if (run.uses) noteUse(run, slot, token, { [key]: value })
}

/** A use that brings no value, or too few. */
export function settleBare(run: Run, slot: Slot, token: Token): void {
  const { list, rules } = slot.option
  if (token.kind === Kind.Negation) negate(run, slot, token)
  else if (token.count > 0) failGroup(run, slot, token, token.count)
  else if (rules.bareValue === undefined || rules.keyed) fail(run, slot, { code: 'MISSING_VALUE', token })
  else {
    const value = copyData(rules.bareValue)
    const items = list && !rules.arity && Array.isArray(value) ? value : [value]
    if (list && !slot.hasValue) hold(slot, [])
    for (const item of items) store(run, slot, token, item)
  }
}

export function failGroup(run: Run, slot: Slot, token: Token, count: number): void {
  fail(run, slot, {
    code: 'VALUE_COUNT',
    token,
    detail: `takes ${slot.option.rules.arity} values, but got ${count}`
  })
}

function negate(run: Run, slot: Slot, token: Token): void {
  if (token.count > 0) {
    const value = run.argv[token.index]!.slice(token.end + 1)
    fail(run, slot, { code: 'INVALID_VALUE', token, value, detail: 'its negation takes no value' })
    return
  }
  const empty = emptyValue(slot.option)
  slot.token = token
  slot.count = 0
  slot.surplus = undefined
  hold(slot, copyData(empty))
  noteUse(run, slot, token, copyData(empty))
}
