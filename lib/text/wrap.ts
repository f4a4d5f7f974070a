import { displayWidth } from './width.js'

/** Chinese and Japanese, which have no spaces to break a line at. */
const UNSPACED = /[\u3000-\u30ff\u3400-\u9fff\uf900-\ufaff\uff00-\uff60\ud840-\ud8bf]/

/** A line does not start with closing punctuation, a mark, a sign of repetition or length, or a small kana. */
const NOT_FIRST =
  '[\\p{P}--[\\p{Ps}\\p{Pi}]]|[\\p{M}\\p{Lm}\\p{Sk}\\p{Cf}\\s\\u3041\\u3043\\u3045\\u3047\\u3049\\u3063\\u3083\\u3085\\u3087\\u308e\\u3095\\u3096\\u30a1\\u30a3\\u30a5\\u30a7\\u30a9\\u30c3\\u30e3\\u30e5\\u30e7\\u30ee\\u30f5\\u30f6]'
/** A line does not end with opening punctuation, a currency sign or a joiner. */
const NOT_LAST = '[\\p{Ps}\\p{Pi}\\p{Sc}\\p{Cf}]'

let possibleBreak: RegExp | undefined

/** The pieces between which a line may break, each with its trailing spaces. `--dry-run` and URLs stay whole. */
export function piecesOf(text: string): string[] {
  const words = wordsOf(text)
  return UNSPACED.test(text) ? words.flatMap(unspacedPieces) : words
}

/** Each word with its trailing spaces. The first keeps the indent. */
export function wordsOf(text: string): string[] {
  return text.match(/^ *[^ ]+ *|[^ ]+ */g) ?? []
}

function unspacedPieces(word: string): string[] {
  possibleBreak ??= new RegExp(`(?<=\\S)(?<!${NOT_LAST})(?!${NOT_FIRST})(?=.)`, 'gv')
  const url = /(?<![a-z])[a-z]+:\/\/[^\u3000-\u303f\uff00-\uff60]*/di.exec(word)?.indices?.[0]
  const pieces: string[] = []
  let start = 0
  for (const { index } of word.matchAll(possibleBreak)) {
    const isInUrl = url && index > url[0] && index < url[1]
    if (isInUrl || !UNSPACED.test(word.slice(index - 1, index + 1))) continue
    pieces.push(word.slice(start, index))
    start = index
  }
  return [...pieces, word.slice(start)]
}

/** Fills lines with pieces. One that is wider than a line gets its own, whole. */
export function fill(pieces: readonly string[], width: number, laterWidth = width): string[] {
  const lines: string[] = []
  let line = ''
  let used = 0
  for (const piece of pieces) {
    if (used > 0 && used + displayWidth(piece.trimEnd()) > (lines.length > 0 ? laterWidth : width)) {
      lines.push(line.trimEnd())
      line = ''
      used = 0
    }
    line += piece
    used += displayWidth(piece)
  }
  return [...lines, line.trimEnd()]
}

/** Wraps text, and keeps its own line breaks. */
export function wrap(text: string, width: number): string[] {
  return text.split('\n').flatMap(line => fill(piecesOf(line), width))
}

/** Wraps one line, and indents what runs over. */
export function hang(pieces: readonly string[], width: number, indent: number): string[] {
  return fill(pieces, width, width - indent).map((line, at) => (at === 0 ? line : ' '.repeat(indent) + line))
}

/** As many whole characters from one end as fit. */
export function clip(text: string, width: number, end: 'start' | 'end'): string {
  const characters = Array.from(new Intl.Segmenter().segment(text), part => part.segment)
  if (end === 'end') characters.reverse()
  let used = 0
  const kept = characters.filter(character => {
    used += displayWidth(character)
    return used <= width
  })
  return (end === 'end' ? kept.reverse() : kept).join('')
}
