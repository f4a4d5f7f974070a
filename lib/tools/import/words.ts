// Splits a line into words, keeping `<file name>` and `[FILE ...]` whole.

export interface Word {
  text: string
  start: number
  /** Two or more spaces stand before it, as between the columns of a table. */
  afterGap: boolean
}

const OPENERS = '<[{('
const CLOSERS = '>]})'

export function splitWords(text: string): Word[] {
  const closerOf = matchBrackets(text)
  const words: Word[] = []
  let end = 0
  for (let at = 0; at < text.length; at++) {
    if (text[at] === ' ') continue
    const start = at
    while (at < text.length && text[at] !== ' ') at = (closerOf.get(at) ?? at) + 1
    words.push({ text: text.slice(start, at), start, afterGap: start - end > 1 })
    end = at
  }
  return words
}

/** Where each bracket closes. One that never does, or only in another column, is an ordinary character. */
function matchBrackets(text: string): Map<number, number> {
  const closerOf = new Map<number, number>()
  const open: number[] = []
  for (let at = 0; at < text.length; at++) {
    const character = text[at]!
    if (OPENERS.includes(character)) open.push(at)
    else if (character === ' ') {
      if (text[at + 1] === ' ') open.length = 0
    } else if (open.length > 0 && character === CLOSERS[OPENERS.indexOf(text[open.at(-1)!]!)]) {
      closerOf.set(open.pop()!, at)
    }
  }
  return closerOf
}

/** The inside of a word that is one pair of these brackets from end to end. */
export function inside(word: string, openers: string): string | undefined {
  if (word === '' || !openers.includes(word[0]!)) return undefined
  return matchBrackets(word).get(0) === word.length - 1 ? word.slice(1, -1).trim() : undefined
}

/** Splits at each `|` that is outside all brackets. */
export function alternativesOf(text: string): string[] {
  const closerOf = matchBrackets(text)
  const alternatives: string[] = []
  let start = 0
  for (let at = 0; at <= text.length; at = (closerOf.get(at) ?? at) + 1) {
    if (at < text.length && text[at] !== '|') continue
    alternatives.push(text.slice(start, at).trim())
    start = at + 1
  }
  return alternatives
}

/** `FILE...` without its dots, or nothing if it has none. */
export function beforeDots(word: string): string | undefined {
  const dots = ['...', '..', '…'].find(ending => word.endsWith(ending))
  return dots && word.slice(0, -dots.length).trimEnd()
}
