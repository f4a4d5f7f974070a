// Texts with `{fact}` placeholders, and the types of their facts.
import type { Values } from './data.js'

type FactsIn<Template> = Template extends `${string}{${infer Name}}${infer Rest}`
  ? Name | FactsIn<Rest>
  : never

/** A fact is text, unless it is a count or a position. `{expected}` is a count where it stands beside `{actual}`. */
type FactOf<Entry, Name> = Name extends 'actual' | 'limit' | 'line' | 'column'
  ? number
  : [Name, Entry] extends ['expected', `${string}{actual}${string}`]
    ? number
    : string

type Message<Entry> = Entry extends string
  ? [FactsIn<Entry>] extends [never]
    ? string
    : (facts: { readonly [Name in FactsIn<Entry>]: FactOf<Entry, Name> }) => string
  : Entry

/** Makes a function of each text that has a `{fact}` in it. Such texts load several times as fast as functions. */
export function fillable<const Entries extends Values>(
  entries: Entries
): { [Key in keyof Entries]: Message<Entries[Key]> } {
  const messages: Values = entries
  for (const key in entries) {
    const text = entries[key]
    if (typeof text !== 'string' || !text.includes('{')) continue
    messages[key] = (facts: Values) => fillIn(text, facts)
  }
  return messages as never
}

export function fillIn(text: string, facts: Values): string {
  return text.replace(/\{(\w+)\}/g, (placeholder, name) =>
    Object.hasOwn(facts, name) ? String(facts[name]) : placeholder
  )
}
