import type { Option, Table } from '../../model/table.js'
import { toArray } from '../../text/data.js'
import { isShown } from '../definitions/spellings.js'
import { foldCase } from '../definitions/table.js'

export interface LongSpelling {
  spelling: string
  option: Option
  negates: boolean
}

/** The long spellings that pass the test, `--no-` forms included. By default, those that a user may be shown. */
export function visibleSpellings(table: Table, isWanted = isShown): LongSpelling[] {
  const spellings: LongSpelling[] = []
  for (const [spelling, option] of table.long.entries()) {
    if (!isWanted(spelling, option, table)) continue
    spellings.push({ spelling, option, negates: false })
    const negation = `no-${spelling}`
    if (option.fields.negatable && !table.long.get(negation))
      spellings.push({ spelling: negation, option, negates: true })
  }
  return spellings
}

function isFormerName(spelling: string, { fields }: Option, table: Table): boolean {
  return !fields.hidden && toArray(fields.renamedFrom).some(each => foldCase(table, each) === spelling)
}

// Sorted once for each table, so that many abbreviations against many definitions stay quick.
let sortedByTable: WeakMap<Table, LongSpelling[][]> | undefined

/** Up to `most` different meanings of a prefix. A former name counts only if no current one starts so. */
export function abbreviated(table: Table, prefix: string, most: number): LongSpelling[] {
  sortedByTable ??= new WeakMap()
  const lists =
    sortedByTable.get(table) ??
    [isShown, isFormerName].map(test =>
      visibleSpellings(table, test).sort((a, b) => (a.spelling < b.spelling ? -1 : 1))
    )
  sortedByTable.set(table, lists)
  return lists.map(sorted => startingWith(sorted, prefix, most)).find(matches => matches.length > 0) ?? []
}

function startingWith(sorted: LongSpelling[], prefix: string, most: number): LongSpelling[] {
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
