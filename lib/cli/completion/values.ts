// The values that start with what was typed: choices, a `complete` function's results, or paths.

import { isNumberOrFlag } from '../../engine/definitions/results.js'
import { isSchema } from '../../engine/definitions/schema.js'
import { setterTraits } from '../../engine/definitions/setter.js'
import { isUnplaced, withoutThoseNamed } from '../../engine/tokenizer/positionals.js'
import { readerOf } from '../../model/config-call.js'
import { BUILT_IN, type Option } from '../../model/table.js'
import type { GivenWords, LineSoFar } from '../../model/types/definition.js'
import type { Values } from '../../text/data.js'
import { getOwn, isObject } from '../../text/data.js'
import { jsonSchemaOf, shownChoices } from '../commands/option-notes.js'
import { parseSoFar } from '../commands/parse-so-far.js'
import type { Route } from '../commands/route.js'
import { INTERNALS } from '../commands/standalone.js'
import type { WordAtCursor } from './cursor.js'
import { type Candidate, NOTHING, type Offer } from './protocol.js'

/** `others` are the commands that may stand there too. */
export async function valueOffer(
  word: WordAtCursor,
  typed: string,
  route: Route,
  others: Candidate[] = []
): Promise<Offer> {
  const { token, earlier } = word
  const previous = earlier.at(-1)
  // In `--define:K V` the key is in the word before.
  const key = token.kind === 'value' && previous?.kind === 'key' ? `${previous.text}=` : ''
  const offers = await Promise.all(
    ownersOf(word).map(option => offerOf(option, typed, token.start, key, route))
  )
  const { head } = offers[0] ?? NOTHING
  const aligned = offers.filter(offer => offer.head === head)
  const paths = aligned.map(offer => offer.paths)
  const candidates = [...others, ...aligned.flatMap(offer => offer.candidates)]
  const fallback = candidates.length === 0 && aligned.some(offer => offer.isFreeText) ? 'file' : undefined
  return { head, candidates, paths: paths.includes('file') ? 'file' : (paths.find(Boolean) ?? fallback) }
}

/** Text, or what a setter of the program's own takes, may be the name of a file. */
function takesFreeText(option: Option): boolean {
  const { type } = option.definition
  if (isSchema(type)) return (jsonSchemaOf(option).type ?? 'string') === 'string'
  return !setterTraits(type) && type !== Date && type !== URL && !isNumberOrFlag(option)
}

/** The options that the word may belong to. A hidden one counts only where the user has named it. */
function ownersOf(word: WordAtCursor): Option[] {
  const { kind, option } = word.token
  if (kind !== 'positional' && kind !== 'unplaced') return option ? [option] : []
  return (option ? [option] : positionalsAt(word)).filter(each => !each.fields.hidden)
}

/** The line is unfinished, so in `cp a b <TAB>` the word may be one more source, or the destination. */
function positionalsAt({ token, earlier }: WordAtCursor): Option[] {
  const positionals = withoutThoseNamed(token.table.links.positionals, earlier)
  let left = earlier.filter(isUnplaced).length
  let at = 0
  while (left >= (positionals[at]?.capacity ?? Infinity)) left -= positionals[at++]!.capacity
  const option = positionals[at]
  if (!option) return []
  const mayEndHere = option.capacity === Infinity && (left > 0 || !option.fields.required)
  return mayEndHere ? positionals.slice(at, at + left + 2) : [option]
}

/** The line is unfinished, so the bare words fill the positionals from the left. */
function givenWords({ segments }: Route): GivenWords {
  const given: Record<string, string[]> = Object.create(null)
  for (const { table, tokens } of segments) {
    const positionals = withoutThoseNamed(table.links.positionals, tokens)
    let at = 0
    for (const token of tokens) {
      const option = isUnplaced(token) ? positionals[at] : token.option
      if (!option || option.id === BUILT_IN) continue
      if (token.kind === 'negation') delete given[option.name]
      else given[option.name] ??= []
      if (token.kind !== 'option') given[option.name]?.push(token.text)
      if (isUnplaced(token) && given[option.name]!.length >= option.capacity) at++
    }
  }
  return given
}

/** The value starts at `start` in the typed word. */
async function offerOf(
  option: Option,
  typed: string,
  start: number,
  key: string,
  route: Route
): Promise<Offer & { isFreeText?: boolean }> {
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
  const offered = complete
    ? await complete(entry, lineSoFar(route))
    : (shownChoices(option) ?? (await profilesFor(option, route))).map(choice => ({
        value: entry.slice(0, valueStart) + choice,
        description: getOwn(option.fields.choiceDescriptions ?? {}, choice) as string | undefined
      }))
  const candidates = offered
    .map(each => (isObject(each) ? each : { value: each as string, description: undefined }))
    .filter(({ value }) => typeof value === 'string' && value.startsWith(entry) && !earlier.has(value))
    .map(({ value, description }) => ({
      text: value.slice(valueStart),
      description: typeof description === 'string' ? description : undefined,
      isPartial: !!complete && /[/=]$/.test(value)
    }))
  return { head, candidates, isFreeText: !complete && offered.length === 0 && takesFreeText(option) }
}

/** A function that wraps `configFiles` tells its profile's option only when it is called, which a Tab does only for the usual name. */
async function profilesFor({ id, name, key }: Option, route: Route): Promise<readonly string[]> {
  const { config } = route.command.table.settings
  const wanted =
    typeof config === 'function' ? (readerOf(config) ?? { profile: 'profile' }).profile : undefined
  if (wanted !== name && wanted !== key) return []
  const { profile } = (await parseSoFar(route, route.command, { stopsAfterLoading: true })).config!
  return profile?.option.id === id ? profile.known : []
}

function lineSoFar(route: Route): LineSoFar & { [INTERNALS]: () => { route: Route } } {
  let parsed: Promise<Values> | undefined
  return {
    [INTERNALS]: () => ({ route }),
    given: givenWords(route),
    values: () => (parsed ??= parseSoFar(route, route.command).then(({ values }) => values))
  }
}
