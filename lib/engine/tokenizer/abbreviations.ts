import type { Option, Table } from '../../model/table.js'

export interface LongSpelling {
  spelling: string
  option: Option
  negates: boolean
}

/** The long spellings that a user may be shown, `--no-` forms included. */
export function visibleSpellings({ long }: Table): LongSpelling[] {
  const spellings: LongSpelling[] = []
  for (const [spelling, option] of long.entries()) {
    if (option.fields.hidden) continue
    spellings.push({ spelling, option, negates: false })
    const negation = `no-${spelling}`
    if (option.fields.negatable && !long.get(negation))
      spellings.push({ spelling: negation, option, negates: true })
  }
  return spellings
}

// Sorted once for each table, so that many abbreviations against many definitions stay quick.
let sortedByTable: WeakMap<Table, LongSpelling[]> | undefined

/** Up to `most` different meanings of a prefix. */
export function abbreviated(table: Table, prefix: string, most: number): LongSpelling[] {
  sortedByTable ??= new WeakMap()
  const sorted =
    sortedByTable.get(table) ?? visibleSpellings(table).sort((a, b) => (a.spelling < b.spelling ? -1 : 1))
  sortedByTable.set(table, sorted)
  let first = 0
  for (let end = sorted.length; first < end; ) {
    const middle = (first + end) >>> 1
    if (sorted[middle]!.spelling < prefix) first = middle + 1
    else end = middle
  }
  const matches: LongSpelling[] = []
  for (let at = first; matches.length < most && sorted[at]?.spelling.startsWith(prefix); at++) {
    const { option, negates } = sorted[at]!
    if (!matches.some(match => match.option === option && match.negates === negates))
      matches.push(sorted[at]!)
  }
  return matches
}
