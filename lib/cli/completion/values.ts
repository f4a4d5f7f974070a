// The values that start with what was typed: choices, a `complete` function's results, or paths.

import { setterTraits } from '../../engine/definitions/setter.js'
import { isUnplaced } from '../../engine/tokenizer/positionals.js'
import type { Option } from '../../model/table.js'
import { shownChoices } from '../commands/schema-notes.js'
import type { WordAtCursor } from './cursor.js'
import { NOTHING, type Offer } from './protocol.js'

export async function valueOffer(word: WordAtCursor, typed: string): Promise<Offer> {
  const { token, earlier } = word
  const previous = earlier.at(-1)
  // In `--define:K V` the key is in the word before.
  const key = token.kind === 'value' && previous?.kind === 'key' ? `${previous.text}=` : ''
  const offers = await Promise.all(ownersOf(word).map(option => offerOf(option, typed, token.start, key)))
  const { head } = offers[0] ?? NOTHING
  const aligned = offers.filter(offer => offer.head === head)
  const paths = aligned.map(offer => offer.paths)
  return {
    head,
    candidates: aligned.flatMap(offer => offer.candidates),
    paths: paths.includes('file') ? 'file' : paths.find(Boolean)
  }
}

/** The options that the word may belong to. A hidden one counts only where the user has named it. */
function ownersOf(word: WordAtCursor): Option[] {
  const { kind, option } = word.token
  if (kind !== 'positional') return option ? [option] : []
  return (option ? [option] : positionalsAt(word)).filter(each => !each.fields.hidden)
}

/** The line is unfinished, so in `cp a b <TAB>` the word may be one more source, or the destination. */
function positionalsAt({ token, earlier }: WordAtCursor): Option[] {
  const { positionals } = token.table.links
  let left = earlier.filter(isUnplaced).length
  let at = 0
  while (left >= positionals[at]!.capacity) left -= positionals[at++]!.capacity
  const option = positionals[at]!
  const mayEndHere = option.capacity === Infinity && (left > 0 || !option.fields.required)
  return mayEndHere ? positionals.slice(at, at + left + 2) : [option]
}

/** The value starts at `start` in the typed word. */
async function offerOf(option: Option, typed: string, start: number, key: string): Promise<Offer> {
  const { separator, secret, choices } = option.fields
  const isMap = option.shape.kind === 'map'
  const items = separator === undefined || key ? [typed.slice(start)] : typed.slice(start).split(separator)
  const item = items.pop()!
  const entry = key + item
  const earlier = new Set(items)
  // In `K=V` only the value is completed, once the key is whole.
  const valueStart = isMap ? entry.indexOf('=') + 1 : 0
  const prefix = entry.slice(valueStart)
  const head = typed.slice(0, typed.length - prefix.length)
  const complete =
    option.fields.complete ?? (choices ? undefined : setterTraits(option.definition.type)?.complete)
  const lacksKey = isMap && valueStart === 0
  if (typeof complete === 'string') return lacksKey ? NOTHING : { head, candidates: [], paths: complete }
  if (secret || (lacksKey && !complete)) return NOTHING
  const texts = complete
    ? await complete(entry)
    : (shownChoices(option) ?? []).map(choice => entry.slice(0, valueStart) + choice)
  const candidates = texts
    .filter(text => typeof text === 'string' && text.startsWith(entry) && !earlier.has(text))
    .map(text => ({ text: text.slice(valueStart), isPartial: !!complete && /[/=]$/.test(text) }))
  return { head, candidates }
}
