// Guesses a text that a regular expression matches. The guess is only used if the setter takes it.

const PIECE = /\\.|\[(?:\\.|[^\]\\])*\]|\((?:\?(?::|<\w+>))?|\{\d+(?:,\d*)?\}\??|[*+?]\??|./gs
const CANDIDATES = [...'a1A_-. /:']
const MOST_REPEATS = 100

/** It takes the first of each set of alternatives, and as few repeats as are allowed. */
export function sampleOfPattern(source: string): string {
  const groups = [{ atoms: [] as string[], isDone: false }]
  for (const [piece] of source.matchAll(PIECE)) {
    const group = groups.at(-1)!
    if (piece.startsWith('(')) groups.push({ atoms: [], isDone: false })
    else if (piece === ')' && groups.length > 1) {
      groups.pop()
      if (!groups.at(-1)!.isDone) groups.at(-1)!.atoms.push(group.atoms.join(''))
    } else if (piece === '|') group.isDone = true
    else if (group.isDone || piece === '^' || piece === '$') continue
    else if (/^([*+?]|\{\d)/.test(piece)) {
      const count = piece.startsWith('+') ? 1 : Number.parseInt(piece.slice(1), 10) || 0
      group.atoms.push((group.atoms.pop() ?? '').slice(0, MOST_REPEATS).repeat(Math.min(count, MOST_REPEATS)))
    } else group.atoms.push(characterOf(piece))
  }
  return groups[0]!.atoms.join('')
}

function characterOf(piece: string): string {
  if (piece.length === 1 && piece !== '.') return piece
  const matcher = new RegExp(piece)
  return [...CANDIDATES, ...piece].find(character => matcher.test(character)) ?? ''
}
