// Warns of the entries that were read one way, though the text allows another.
import { takesSeveralWords } from './define-option.js'
import type { Facts } from './facts.js'
import type { Draft, Entry, Report, Spelling } from './records.js'
import { plainWordsOf } from './value.js'

export function reportDoubts(entries: Entry[], report: Report): void {
  for (const entry of entries) {
    for (const doubt of [...entry.spellings.map(doubtOfSpelling), doubtOfLetters(entry)])
      if (doubt) report(entry.line, doubt)
  }
}

/** Whether the option repeats, and how many words each use takes. */
export function doubtOfRepeats({ value, count }: Draft, facts: Facts): string | undefined {
  const { repetition, typeName } = facts
  if (!value) {
    const isOpen = repetition === 'doubtful' && !count && typeName !== 'count'
    return isOpen ? 'it was read as a plain flag, but its repeats may count' : undefined
  }
  const isOpen = value.list === 'either' ? repetition !== 'stated' : value.list === 'greedy' && repetition
  if (!isOpen || value.attached) return undefined
  return takesSeveralWords(value, facts)
    ? 'it was read as taking several words, but may take one each time that it is given'
    : 'it was read as taking one word each time that it is given, but may take several'
}

function doubtOfSpelling(spelling: Spelling): string | undefined {
  const { name, suffix } = spelling
  const plain = plainWordsOf(spelling)
  if (plain) return `the words after it were read as ${plain === 'phrase' ? 'one value' : 'two values'}`
  if (name.length > 1 && name.includes(':')) return 'the word after its colon was read as part of its name'
  if (suffix.startsWith('[:')) return 'what may follow its colon is not read'
  return /^=\[[^=]*\]$/.test(suffix) ? 'it may take its optional value only after an = sign' : undefined
}

/** `-z, -j, -J  Compress` lists three options. */
function doubtOfLetters({ spellings }: Entry): string | undefined {
  const letters = new Set(
    spellings.flatMap(({ kind, name }) => (kind === 'short' && name !== '?' ? name : []))
  )
  const isSeveral = letters.size > (spellings.some(({ kind }) => kind !== 'short') ? 2 : 1)
  return isSeveral ? 'its letters were read as one option, but may be several' : undefined
}
