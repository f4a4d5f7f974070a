// In a mistyped line, a secret may stand where the parser read something else. In doubt, a word is hidden.

import { isOneCharacter } from '../../text/characters.js'
import { nearest } from '../../text/nearest.js'
import { nearestOption } from './hints.js'
import { isKnownOption, type SecretWords } from './secret-words.js'

/** The offset from which a word may be a secret that the parser did not read as one. */
export function guessSecretStart(words: SecretWords, index: number): number | undefined {
  const word = words.state.argv[index]!
  if (followsSuspect(words, index) || mayBeSecretPositional(words, index)) return 0
  const end = endOfSuspectName(words, index)
  if (end === undefined) return undefined
  const start = /[=: ]/.test(word.charAt(end)) ? end + 1 : end
  return start < word.length ? start : undefined
}

/** The value may follow after `--token`, `--token=`, `--token =` or `--token --`. */
function followsSuspect(words: SecretWords, index: number): boolean {
  const { argv, command } = words.state
  const word = argv[index]!
  if (
    word === '--' ||
    /^--[a-z][a-z-]*(=|$)/.test(word) ||
    isUnderstood(words, index) ||
    command?.isCommandName(index)
  )
    return false
  const before = argv[index - 1] === '--' || argv[index - 1] === '=' ? index - 2 : index - 1
  const end = before < 0 ? undefined : endOfSuspectName(words, before)
  return end !== undefined && /^[=:]?$/.test(argv[before]!.slice(end))
}

/** `app logn abc`, where `login` has a secret positional. After `-x logn`, even the unknown command may be it. */
function mayBeSecretPositional(words: SecretWords, index: number): boolean {
  const { argv, command, segments } = words.state
  if (
    !words.elsewhere?.mayBeAnyWord ||
    /^--?[a-z]/.test(argv[index]!) ||
    command!.hasSubcommand(argv[index]!)
  )
    return false
  return (
    isUnread(words, index) ||
    (index === command!.unreadAfter && segments.at(-1)!.tokens.some(({ kind }) => kind === 'extra'))
  )
}

function isUnderstood({ tokens }: SecretWords, index: number): boolean {
  const own = tokens.get(index) ?? []
  return own.some(isKnownOption) && !own.some(({ kind }) => kind === 'unknown')
}

/** Whether a word was meant for a command that never read it: it follows a mistyped command or a misplaced `--`. */
function isUnread({ state: { command, afterTerminator, terminator } }: SecretWords, index: number): boolean {
  return (
    index >
    (afterTerminator && afterTerminator !== 'collected' ? terminator : (command?.unreadAfter ?? Infinity))
  )
}

/** If a word may be an attempt at a secret option, the offset at which its name ends. */
function endOfSuspectName(words: SecretWords, index: number): number | undefined {
  const { state, spellings } = words
  const tokens = words.tokens.get(index) ?? []
  const [whole, dashes = '', name = ''] = /^([-\u2010-\u2015\u2212\uff0d]*)([^=: ]*)/.exec(
    state.argv[index]!
  )!
  const typed = name.toLowerCase()
  if (dashes === '') {
    // `token abc`
    return spellings.has(typed) && tokens[0]?.kind !== 'value' && !state.command?.isCommandName(index)
      ? whole.length
      : undefined
  }
  if (isUnderstood(words, index)) {
    const last = tokens.at(-1)!
    // `--token abc`, where the value must be attached.
    if (last.option?.fields.secret && last.option.takesValue && last.text === '') return last.end
    // `-token abc` may well parse, as a cluster.
    return dashes.length === 1 && tokens.length > 1 && typed.length > 2 && resemblesSecret(typed, spellings)
      ? whole.length
      : undefined
  }
  const length = lengthOfSecretName(name, spellings) ?? lengthOfStrangeName(words, index, whole, name)
  return length === undefined ? undefined : dashes.length + length
}

function resemblesSecret(typed: string, spellings: Set<string>): boolean {
  const long = [...spellings].filter(each => !isOneCharacter(each))
  return (
    spellings.has(typed) ||
    nearest(typed, long) !== undefined ||
    (typed.length > 1 && long.some(each => each.startsWith(typed)))
  )
}

/** `--tokn`, and `--tokenabc` or `--toknABC`, where a letter or two more would be a typo. */
function lengthOfSecretName(name: string, spellings: Set<string>): number | undefined {
  const typed = name.toLowerCase()
  const glued = [...spellings].find(
    each => each.length > 1 && typed.startsWith(each) && !/^[a-z]{0,2}$/.test(name.slice(each.length))
  )
  if (glued) return glued.length
  const start = startOfName(name, spellings)
  if (start.length > 1 && name.length > start.length + 2 && resemblesSecret(start, spellings))
    return start.length
  return resemblesSecret(typed, spellings) ? name.length : undefined
}

/** A dot or an underscore belongs to the name where a secret's name has it too, as in `--db.hots` beside `--db.password`. */
function startOfName(name: string, spellings: Set<string>): string {
  let start = lowerCaseStart(name)
  while (/[._]/.test(name.charAt(start.length))) {
    const branch = name.slice(0, start.length + 1)
    if (![...spellings].some(each => each.startsWith(branch))) break
    start = branch + lowerCaseStart(name.slice(branch.length))
  }
  return start
}

function lowerCaseStart(name: string): string {
  return /^[a-z-]*/.exec(name)![0]
}

/** An option that resembles none may be another name for a secret, as `--password` is for `--token`. */
function lengthOfStrangeName(
  words: SecretWords,
  index: number,
  whole: string,
  name: string
): number | undefined {
  const { state, elsewhere, spellings } = words
  const tokens = words.tokens.get(index) ?? []
  const table = tokens[0]?.table ?? state.table
  if (name === '' || elsewhere?.isOtherOption(name)) return undefined
  const meant = nearestOption(table, whole, whole)
  if (meant) return spellings.has(meant.replace(/^-+/, '').toLowerCase()) ? name.length : undefined
  const isCluster = whole.length === name.length + 1
  const isWord = /^([a-z-]*|[A-Z-]*)$/.test(name)
  // `-Tabc`, `-vtabc`, `--tABC`
  const letter = isCluster
    ? Math.max(
        0,
        name.split('').findIndex(each => table.short.get(each)?.takesValue !== false)
      )
    : 0
  if (spellings.has(name[letter]!.toLowerCase()) && (isCluster || !isWord)) return letter + 1
  const isUnknown =
    tokens.length === 0 ||
    isUnread(words, index) ||
    tokens.some(({ kind }) => kind === 'unknown' || kind === 'ambiguous' || kind === 'extra')
  if (!isUnknown || (words.unusedSpellings.size === 0 && !elsewhere?.mayBeAnyOption)) return undefined
  // Capitals and digits are rare in a name, and common in a secret.
  if (isWord || name.length < lowerCaseStart(name).length + 3) return name.length
  return isCluster ? letter + 1 : lowerCaseStart(name).length
}
