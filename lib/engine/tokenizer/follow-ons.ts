// One mistake should be one issue, so the tokens whose problems would only follow from it are muted.

import type { Table } from '../../model/table.js'
import type { ScannedToken, Segment } from '../../model/token.js'
import { isPositional } from '../../model/token.js'

export function hasMistake({ tokens }: Segment): boolean {
  for (let at = 0; at < tokens.length; at++)
    if (isUnrecognised(tokens[at]!) || lacksValue(tokens, at)) return true
  return false
}

export function muteFollowOns({ table, tokens: scanned }: Segment): readonly ScannedToken[] {
  const tokens = [...scanned]
  for (let at = 0; at < tokens.length; at++) {
    const token = tokens[at]!
    if (isUnrecognised(token)) {
      // `-verbose` is one mistake, not one for each letter.
      at = muteWord(tokens, at + 1, token.index) - 1
      if (!token.text.includes('=')) muteBareWord(tokens, at + 1)
    } else if (token.option && lacksValue(tokens, at)) {
      const { attachedOnly, secret } = token.option.fields
      const after = at + token.valueCount + 1
      const next = tokens[after]
      // `--color auto`, where the value must be attached.
      if (attachedOnly) muteBareWord(tokens, after)
      // `--out -weird` is a missing value and no more. No piece of `--token --x7f` may reach a message.
      else if (next && (secret || (next.kind === 'unknown' && /^-[^-]/.test(next.text))))
        muteWord(tokens, after, next.index)
    }
  }
  return tokens.some(token => token.muted && isBareWord(token)) ? leaveMutedWordsOver(tokens, table) : tokens
}

function isUnrecognised({ kind, table }: ScannedToken): boolean {
  return kind === 'ambiguous' || (kind === 'unknown' && table.onUnknown === 'report')
}

function lacksValue(tokens: readonly ScannedToken[], at: number): boolean {
  const { kind, option, valueCount } = tokens[at]!
  if (kind !== 'option' || !option.takesValue || option.bareValue !== undefined) return false
  return valueCount < (option.wordsPerUse || 1) || tokens[at + valueCount]!.kind === 'key'
}

function isBareWord(token: ScannedToken | undefined): boolean {
  return !!token && (isPositional(token) || token.kind === 'extra')
}

/** Mutes the tokens of one word, from `from` on, and returns where they end. */
function muteWord(tokens: ScannedToken[], from: number, index: number): number {
  let at = from
  for (; tokens[at]?.index === index; at++) {
    const token = tokens[at]!
    // What only looks like a value stays out of the result.
    const isDropped = token.kind === 'attached'
    tokens[at] = isDropped
      ? { ...token, muted: true, kind: 'strayValue', option: undefined }
      : { ...token, muted: true }
    if (isDropped) tokens[at - 1] = { ...tokens[at - 1]!, valueCount: 0 }
  }
  return at
}

/** A bare word after a faulty option may be that option's value. */
function muteBareWord(tokens: ScannedToken[], at: number): void {
  const token = tokens[at]
  if (token && isBareWord(token)) tokens[at] = { ...token, muted: true }
}

/** If there are more bare words than the positionals take, the muted ones become the extra ones. */
function leaveMutedWordsOver(tokens: ScannedToken[], table: Table): ScannedToken[] {
  const competes = (token: ScannedToken) => isBareWord(token) && !token.option?.fields.rest
  let surplus = tokens.filter(token => token.kind === 'extra').length
  let places = tokens.filter(competes).length - surplus
  return tokens.map(token => {
    if (!competes(token)) return token
    if (places > 0 && !(token.muted && surplus > 0)) {
      places--
      const option = table.defaultOption
      return option ? { ...token, kind: 'positional', option } : { ...token, kind: 'unplaced', option }
    }
    surplus--
    return { ...token, kind: 'extra', option: undefined }
  })
}
