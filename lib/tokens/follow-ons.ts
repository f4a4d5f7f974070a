// Mutes the tokens whose problems would only echo an earlier one.
import { REFUSE_STRAYS } from '../assign/strays.js'
import { Kind, type Table, type Token } from '../records.js'

export function muteFollowOns(tokens: Token[], table: Table): void {
  let doubted = false
  for (let at = 0; at < tokens.length; at++) {
    const token = tokens[at]!
    const { kind, option } = token
    if (kind === Kind.Option) {
      const { flag, rules, waitsFor } = option!
      const lacksValue = token.count < (waitsFor || 1) || tokens[at + token.count]!.kind === Kind.Key
      if (!lacksValue || flag || rules.bareValue !== undefined) continue
      const after = at + token.count + 1
      const next = tokens[after]
      // `--color auto`, where the value must be attached.
      if (rules.attachedOnly) doubted = doubt(next) || doubted
      // `--out -weird` is a missing value and no more. No piece of `--token --x7f` may reach a message.
      else if (next && (rules.secret || (next.kind === Kind.Unknown && /^-[^-]/.test(next.text))))
        muteWord(tokens, after, next.index)
    } else if (kind === Kind.Ambiguous || (kind === Kind.Unknown && table.strays === REFUSE_STRAYS)) {
      // `-verbose` is one mistake, not one for each letter.
      at = muteWord(tokens, at + 1, token.index) - 1
      if (!token.text.includes('=')) doubted = doubt(tokens[at + 1]) || doubted
    }
  }
  if (doubted) giveUpPlaces(tokens, table)
}

/** Mutes the tokens of one word, from `from` on, and returns where they end. */
function muteWord(tokens: Token[], from: number, index: number): number {
  let at = from
  for (; tokens[at]?.index === index; at++) {
    const token = tokens[at]!
    token.muted = true
    if (token.kind !== Kind.Attached || !token.option) continue
    // What only looks like a value stays out of the result.
    token.option = undefined
    tokens[at - 1]!.count = 0
  }
  return at
}

/** A bare word after a faulty option may be that option's value. */
function doubt(token: Token | undefined): boolean {
  if (token?.kind !== Kind.Word && token?.kind !== Kind.Spare) return false
  token.muted = true
  return true
}

/** Where there are more bare words than places, the doubted ones are those left over. */
function giveUpPlaces(tokens: Token[], table: Table): void {
  const words = tokens.filter(
    ({ kind, option }) => kind === Kind.Spare || (kind === Kind.Word && !option?.rules.rest)
  )
  let places = words.filter(word => word.kind === Kind.Word).length
  let surplus = words.length - places
  for (const word of words) {
    const isPlaced = places > 0 && !(word.muted && surplus > 0)
    if (isPlaced) places--
    else surplus--
    word.kind = isPlaced ? Kind.Word : Kind.Spare
    word.option = isPlaced ? table.defaultOption : undefined
  }
}
