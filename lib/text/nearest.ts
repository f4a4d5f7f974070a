const LONGEST_COMPARED = 64

/** The candidate that the user most likely meant, if any is close. */
export function nearest(typed: string, candidates: Iterable<string>): string | undefined {
  if (typed.length > LONGEST_COMPARED) return undefined
  const all = [...candidates]
  const word = typed.toLowerCase()
  const sharesStart = (other: string) =>
    Math.min(word.length, other.length) >= 3 && (other.startsWith(word) || word.startsWith(other))
  return (
    closest(word, all, text => text.toLowerCase()) ??
    // `dryrn` is two slips from `dry-run`, but a hyphen that is left out is hardly one.
    closest(word, all, text => text.toLowerCase().replace(/(?<=[a-z])[-_. ]/g, '')) ??
    all.find(candidate => sharesStart(candidate.toLowerCase()))
  )
}

function closest(typed: string, candidates: string[], fold: (text: string) => string): string | undefined {
  const word = fold(typed)
  // One slip in three letters, so that a short word is not matched with just any other.
  let fewest = Math.min(3, Math.floor(word.length / 3)) + 1
  let best: string | undefined
  for (const candidate of candidates) {
    const other = fold(candidate)
    if (Math.abs(other.length - word.length) >= fewest) continue
    const slips = countSlips(word, other, fewest)
    if (slips < fewest) [fewest, best] = [slips, candidate]
  }
  return best
}

/** Insertions, deletions, changes and swaps of neighbours. Gives up at `limit`. */
function countSlips(a: string, b: string, limit: number): number {
  let older: number[] = []
  let previous: number[] = []
  for (let j = 0; j <= b.length; j++) previous.push(j)
  for (let i = 1; i <= a.length; i++) {
    const row = [i]
    let least = i
    for (let j = 1; j <= b.length; j++) {
      let slips = Math.min(
        previous[j]! + 1,
        row[j - 1]! + 1,
        previous[j - 1]! + (a[i - 1] === b[j - 1] ? 0 : 1)
      )
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1])
        slips = Math.min(slips, older[j - 2]! + 1)
      row.push(slips)
      least = Math.min(least, slips)
    }
    if (least >= limit) return limit
    older = previous
    previous = row
  }
  return previous[b.length]!
}
