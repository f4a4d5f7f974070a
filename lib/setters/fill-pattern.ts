// Writes a record of named groups back as text, by walking the expression's source.
import { getOwn, isSameData } from '../text/data.js'

type Groups = Record<string, unknown>

interface Piece {
  text: string
  /** Whether it holds a group's value, and so must be written even where it is optional. */
  filled: boolean
}

/** An escape, a class, a group's opening, or one character. */
const ATOM = /\\[pPu]\{[^}]*\}|\\k<[^>]*>|\\.|\[(?:\\.|[^\]\\])*\]|\((?:\?(?:<[=!]|<[^>]*>|.))?|./suy
const QUANTIFIER = /(?:[?*+]|\{(\d+)(?:,\d*)?\})\??/y

/** A value that came from a default may not fit its group, so the text is also tried without those. */
export function fillPattern(
  source: string,
  groups: Groups,
  defaults: Groups,
  read: (text: string) => unknown
): string {
  const given = Object.entries(groups).filter(([name, value]) => value !== getOwn(defaults, name))
  const full = write(source, groups)
  try {
    if (isSameData(read(full), groups)) return full
  } catch {}
  return write(source, Object.fromEntries(given))
}

function write(source: string, groups: Groups): string {
  let at = 0
  const take = (expression: RegExp) => {
    expression.lastIndex = at
    const match = expression.exec(source)
    at += match?.[0].length ?? 0
    return match
  }

  /** Reads up to the closing bracket. Of several alternatives, the first that holds a value is written. */
  function sequence(): Piece {
    const alternatives: Piece[] = [{ text: '', filled: false }]
    for (let atom = take(ATOM)?.[0]; atom !== undefined && atom !== ')'; atom = take(ATOM)?.[0]) {
      if (atom === '|') {
        alternatives.push({ text: '', filled: false })
        continue
      }
      const piece = atom.startsWith('(') ? group(atom) : { text: literalOf(atom), filled: false }
      const [quantifier = '', least = '?*'.includes(quantifier[0] ?? '+') ? 0 : 1] = take(QUANTIFIER) ?? []
      const current = alternatives.at(-1)!
      current.text += piece.filled ? piece.text : piece.text.repeat(Number(least))
      current.filled ||= piece.filled
    }
    return alternatives.find(piece => piece.filled) ?? alternatives[0]!
  }

  function group(opening: string): Piece {
    const inner = sequence()
    if (/[=!]$/.test(opening)) return { text: '', filled: false }
    if (!opening.endsWith('>')) return inner
    const value = getOwn(groups, opening.slice(3, -1))
    return { text: String(value ?? ''), filled: value !== undefined }
  }

  return sequence().text
}

function literalOf(atom: string): string {
  if (atom === '\\s') return ' '
  if (atom.startsWith('[')) return literalOf(atom[1] === '\\' ? atom.slice(1, 3) : atom[1]!)
  return /^(\^|\$|\\\w.*)$/.test(atom) ? '' : atom.replace(/^\\/, '')
}
