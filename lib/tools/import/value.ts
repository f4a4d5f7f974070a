// Reads the placeholders of one spelling: `=FILE`, `[=WHEN]`, `<file...>`, `FILE [FILE ...]`, `X Y`.
import { PLAIN_VALUE, type Spelling, type Value } from './records.js'
import { beforeDots, inside, splitWords } from './words.js'

/** Words that follow a type's name, as in `INTEGER RANGE`, and are no second value. */
const QUALIFIERS = ['RANGE', 'REQUIRED']

/** Two plain words that name two values. Any others, such as `network card`, name one. */
const PAIR =
  /^(?:(?:name|key|var) (?:value|text)|from to|old new|src de?st|source dest|width height|min max)$/i

/** What several placeholders are where no brackets or capitals mark each as a value of its own. */
export function plainWordsOf({ name, suffix, words }: Spelling): 'phrase' | 'pair' | undefined {
  const parts = words.filter(word => !QUALIFIERS.includes(word) && !word.startsWith('[') && !beforeDots(word))
  if (suffix !== '' || new Set(parts).size < 2 || parts.some(word => !/^\p{L}/u.test(word))) return undefined
  // `--file INPUT FILE`
  const endsWithName = name.length > 1 && parts.at(-1)!.toLowerCase() === name
  if (!endsWithName && parts.every(word => word === word.toUpperCase() || /^.\d?$/.test(word)))
    return undefined
  return PAIR.test(parts.join(' ')) ? 'pair' : 'phrase'
}

/** `-v...` and `-v ...` are a flag that is counted. */
export function isCounted({ suffix, words }: Spelling): boolean {
  return suffix + words.join('') === '...'
}

export function readValue(spelling: Spelling): Value | undefined {
  const { suffix, words } = spelling
  if ((suffix === '' && words.length === 0) || isCounted(spelling)) return undefined
  // `--all=false` shows a flag with a setting.
  if (suffix === '=false' || suffix === '=true') return undefined
  if (plainWordsOf(spelling) === 'phrase') return { ...PLAIN_VALUE, label: words.join(' ') }
  // `-Dname` has a key and no value.
  if (spelling.attachedKey) return { ...PLAIN_VALUE, label: suffix, keyed: true, optional: true }
  const value = { ...PLAIN_VALUE, afterEquals: suffix.startsWith('='), keyed: suffix.startsWith(':') }
  const attached = value.afterEquals || value.keyed ? suffix.slice(1) : suffix
  const [first = '', ...others] = attached === '' ? words : [attached, ...words]
  const undotted = beforeDots(first)
  // `--eval=...` has dots in place of a name.
  if (undotted) value.list = suffix === '' ? 'either' : 'lazy'
  readFirst(undotted || first, suffix !== '', value)
  for (const word of others) {
    if (word === '...') value.list = 'either'
    else if (beforeDots(inside(word, '[') ?? word) !== undefined) value.list = 'greedy'
    // An optional second value cannot be told from a bare word.
    else if (!word.startsWith('[') && !QUALIFIERS.includes(word)) value.arity++
  }
  if (value.list || value.optional || value.keyed) value.arity = 1
  if (value.arity > 1) value.label = [first, ...others].map(word => inside(word, '<') ?? word).join(' ')
  return value
}

function readFirst(word: string, isAttached: boolean, value: Value): void {
  let label = word
  const optional = inside(word, '[')
  // `--mode [fast|slow]` lists the choices of a value that must be given.
  if (optional && (isAttached || !/^[a-z\d][\w-]*\|[\w|-]+$/.test(optional))) {
    value.optional = true
    value.attached = (isAttached && !value.afterEquals) || optional.startsWith('=')
    label = optional.replace(/^[=:]/, '')
  } else if (isAttached && !value.afterEquals && word.startsWith('[') && word.endsWith(']')) {
    // `-d[t][:MOD]`
    value.optional = value.attached = true
  }
  // `string[="auto"]` shows what the option means without a value.
  const typeName = /^([a-z]\w*)\[=["\d]/.exec(word)?.[1]
  if (typeName) {
    value.optional = value.attached = true
    label = typeName
  }
  for (const unwrap of [false, true]) {
    if (unwrap) label = inside(label, '<') ?? label
    const undotted = beforeDots(label)
    if (!undotted) continue
    // `[FILE ...]` and `[FILE [FILE ...]]` take words; `A,B...` is the form of one value.
    value.list = isAttached || undotted.includes(',') ? 'lazy' : 'greedy'
    label = undotted
  }
  const [head, tail] = splitWords(label)
  if (tail?.text.endsWith('...]')) {
    value.list = 'greedy'
    label = head!.text
  }
  value.label = label === '...' ? '' : label.replace(/^=/, '')
}
