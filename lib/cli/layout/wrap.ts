import stringWidth from 'fast-string-width'
import { LineBreaker } from 'linebreak'

export function displayWidth(text: string): number {
  return stringWidth(text)
}

const UNSPACED = /[\u3000-\u30ff\u3400-\u9fff\uf900-\ufaff\uff00-\uff60\u{20000}-\u{3ffff}]/u

/**
 * The pieces between which a line may break, each with its trailing spaces. Unicode's rules are asked
 * only about scripts that have no spaces: elsewhere they would break `--dry-run` and URLs.
 */
export function piecesOf(text: string): string[] {
  return (text.match(/ *[^ ]+ */g) ?? []).flatMap(word => {
    if (!UNSPACED.test(word)) return word
    const url = /[a-z]+:\/\/[^\u3000-\u303f\uff00-\uff60]*/di.exec(word)?.indices?.[0]
    const pieces: string[] = []
    let start = 0
    for (const { position } of new LineBreaker(word)) {
      const isInUrl = url && position > url[0] && position < url[1]
      if (position < word.length && (isInUrl || !UNSPACED.test(word.slice(position - 1, position + 1))))
        continue
      pieces.push(word.slice(start, position))
      start = position
    }
    return pieces
  })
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
