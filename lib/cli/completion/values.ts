// The values that start with what was typed: choices, a `complete` function's results, or paths.
import { wordsTaken } from '../../definitions/compile.js'
import { setterTraits } from '../../definitions/strict-setter.js'
import { choicesOf } from '../../issues/hints.js'
import { Kind, type Option } from '../../records.js'
import type { Reading } from './cursor.js'
import { NOTHING, type Offer } from './protocol.js'

export async function valueOffer(reading: Reading, typed: string): Promise<Offer> {
  const { token, earlier } = reading
  const previous = earlier.at(-1)
  // In `--define:K V` the key is in the word before.
  const key = token.kind === Kind.Value && previous?.kind === Kind.Key ? `${previous.text}=` : ''
  const offers = await Promise.all(takersOf(reading).map(option => offerOf(option, typed, token.start, key)))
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
function takersOf(reading: Reading): Option[] {
  const { kind, option } = reading.token
  if (kind !== Kind.Word) return option ? [option] : []
  return (option ? [option] : positionalsAt(reading)).filter(each => !each.rules.hidden)
}

/** The line is unfinished, so in `cp a b <TAB>` the word may be one more source, or the destination. */
function positionalsAt({ leg, earlier }: Reading): Option[] {
  const { positionals } = leg.level.table.extended!
  let left = earlier.filter(({ kind, option }) => kind === Kind.Word && !option).length
  let at = 0
  while (left >= wordsTaken(positionals[at]!)) left -= wordsTaken(positionals[at++]!)
  const option = positionals[at]!
  const mayEndHere = wordsTaken(option) === Infinity && (left > 0 || !option.rules.required)
  return mayEndHere ? positionals.slice(at, at + left + 2) : [option]
}

/** The value starts at `start` in the typed word. */
async function offerOf(option: Option, typed: string, start: number, key: string): Promise<Offer> {
  const { separator, keyed, secret, choices } = option.rules
  const items = separator === undefined || key ? [typed.slice(start)] : typed.slice(start).split(separator)
  const item = items.pop()!
  const entry = key + item
  // In `K=V` only the value is completed, once the key is whole.
  const valueStart = keyed ? entry.indexOf('=') + 1 : 0
  const prefix = entry.slice(valueStart)
  const head = typed.slice(0, typed.length - prefix.length)
  const complete =
    option.rules.complete ?? (choices ? undefined : setterTraits(option.definition.type)?.complete)
  const lacksKey = keyed && valueStart === 0
  if (typeof complete === 'string') return lacksKey ? NOTHING : { head, candidates: [], paths: complete }
  if (secret || (lacksKey && !complete)) return NOTHING
  const texts = complete
    ? await complete(entry)
    : choicesOf(option).map(choice => entry.slice(0, valueStart) + choice)
  const candidates = texts
    .filter(text => typeof text === 'string' && text.startsWith(entry) && !items.includes(text))
    .map(text => ({ text: text.slice(valueStart), isPartial: !!complete && /[/=]$/.test(text) }))
  return { head, candidates }
}
