// Which words of a command line are not repeated, in a program that may have a secret. The value of a secret option is
// masked. Beyond that there is one rule: text that the parser did not understand is left out, except for the name of an
// unknown option, and for an extra word that is nowhere near a secret. docs/errors.md spells it out.

import { MAX_NESTING } from '../../model/limits.js'
import { tokenOf } from '../../model/problem.js'
import type { Hidden } from '../../model/report-notes.js'
import type { ParseState } from '../../model/state.js'
import type { Option } from '../../model/table.js'
import type { BracketsToken, ScannedToken, Segment } from '../../model/token.js'
import { characterAt, isOneCharacter } from '../../text/characters.js'
import { endOfName, LEFT_OUT, MASK } from '../../text/mask.js'
import { escapedInPattern } from '../../text/pattern.js'
import { holdsSecret } from '../definitions/secrets.js'
import { nestedTable } from '../definitions/shape.js'
import { spellingsOf } from '../definitions/spellings.js'
import { offersFor } from '../sources/precedence.js'
import { placeWords } from '../tokenizer/place-words.js'
import { scan } from '../tokenizer/scan.js'

const DASH = '[-\\u2010-\\u2015\\u2212\\uff0d]'

export interface HiddenWords {
  /** By the word's place in argv. */
  readonly hidden: Map<number, Hidden>
  /** The texts that were read as a secret's value. */
  readonly values: string[]
}

interface Reading extends HiddenWords {
  readonly state: ParseState
  /** The spellings of the secret options, as patterns. */
  readonly names: Record<'anywhere' | 'long' | 'short' | 'glued', RegExp>
  /** The places of the words that have a problem. */
  readonly refused: ReadonlySet<number | undefined>
  /** An unknown option has come, or a word that was meant as a command. */
  isAfterUnknown: boolean
  /** What the bare words at hand follow, if it is a secret option's name or its value. */
  follows: 'name' | 'value' | undefined
}

export function findHiddenWords(state: ParseState, secrets: readonly Option[]): HiddenWords {
  const spellings = secrets.filter(option => option.takesValue).flatMap(spellingsOf)
  const anyOf = (isShort: boolean) =>
    `(${['(?!)', ...spellings.filter(each => isOneCharacter(each) === isShort).map(escapedInPattern)].join('|')})`
  const names = {
    anywhere: new RegExp(`${anyOf(false)}|^${anyOf(true)}(\\s|$)`, 'i'),
    long: new RegExp(`(^|\\s)${DASH}{1,3}${anyOf(false)}([=:\\s]|$)`, 'i'),
    // `--tokenabc` lacks its `=`, but `--tokens` and `--token-file` are names.
    glued: new RegExp(`^${DASH}+${anyOf(false)}(?=[^-_.\\s=:][^\\s=:]{2})`, 'i'),
    short: new RegExp(`(^|\\s)${DASH}{1,2}${anyOf(true)}`, 'i')
  }
  const reading: Reading = {
    state,
    hidden: new Map(),
    values: [],
    names,
    refused: new Set(state.problems.map(problem => tokenOf(problem)?.index)),
    isAfterUnknown: false,
    follows: undefined
  }
  const { command } = state
  for (const segment of command?.wholeLine?.map(each => placeWords(each)) ?? state.segments)
    readSegment(reading, segment, 0)
  if (command?.unknownCommand) readBareWord(reading, command.unknownCommand.token, false, true)
  return reading
}

/** Of two that start at one place, a known secret wins. */
function hide({ hidden, state }: Reading, index: number, start: number, mark = LEFT_OUT): void {
  const earlier = hidden.get(index)?.start ?? Infinity
  const isEmpty = mark === LEFT_OUT && start >= state.argv[index]!.length
  if (!isEmpty && (start < earlier || (start === earlier && mark === MASK)))
    hidden.set(index, { start, mark })
}

function readSegment(reading: Reading, segment: Segment, depth: number): void {
  const { tokens } = segment
  const mayBeShifted = reading.refused.size > 0 && mayHaveShiftedSecret(segment)
  const hasExtra = tokens.some(({ kind }) => kind === 'extra')
  let afterWord: Reading['follows']
  reading.follows = undefined
  tokens.forEach((token, at) => {
    const { kind, index, option, valueCount } = token
    // A cluster has a token for each letter, and its word is searched only once.
    if (tokens[at - 1]?.index !== index) afterWord = hideInnerOptions(reading, index)
    if (kind === 'brackets') readBetweenBrackets(reading, token, depth)
    else if (kind === 'unknown' || kind === 'ambiguous') hideAfterName(reading, token)
    else if (kind === 'option' || kind === 'negation') {
      reading.follows = option.fields.secret ? 'value' : afterWord
      const lacksValue = option.takesValue && valueCount < (option.wordsPerUse || 1)
      if (kind === 'negation' && option.fields.secret) hide(reading, index, token.end + 1)
      if (kind === 'negation' || !option.fields.secret || !lacksValue) return
      reading.follows = 'value'
      // In `--token -x7f` the next word was meant as the value.
      if (option.bareValue === undefined) hide(reading, tokens[at + valueCount]!.index + 1, 0, MASK)
    } else if (option && holdsSecret(option)) {
      hide(reading, index, token.start, MASK)
      if (option.takesValue) reading.values.push(token.text)
      reading.follows = 'value'
    } else if (kind === 'strayValue') hide(reading, index, token.start)
    else if (kind === 'value') reading.follows = afterWord
    else if (token.start === 0 && kind !== 'terminator') readBareWord(reading, token, mayBeShifted, hasExtra)
  })
}

/**
 * One word may hold what was meant as several, as a line of a response file does: `--port=1 --token abc`.
 * The result says whether the next word follows a secret option's name.
 */
function hideInnerOptions(reading: Reading, index: number): 'name' | undefined {
  const word = reading.state.argv[index]!
  const { long, short } = reading.names
  // A letter at the start is the word's own option.
  for (const named of [long.exec(word), short.exec(word.replace(/^\S/, '_'))])
    if (named) hide(reading, index, named.index + named[0].length)
  const inner = word.search(/\s-\S/)
  if (inner >= 0 && (word.startsWith('-') || reading.refused.has(index))) hide(reading, index, inner + 1)
  return long.test(word) || (/\s/.test(word) && short.test(word)) ? 'name' : undefined
}

function hideAfterName(reading: Reading, { index, start, table }: ScannedToken): void {
  reading.isAfterUnknown = true
  // An earlier letter has hidden the rest of this cluster.
  if (start >= (reading.hidden.get(index)?.start ?? Infinity)) return
  const word = reading.state.argv[index]!
  const letter = Math.max(start, 1)
  const isShort = /^-[^-]/.test(word) && (!table.settings.singleDashLong || reading.names.short.test(word))
  const longEnd = reading.names.glued.exec(word)?.[0].length ?? endOfName(word)
  const end = isShort ? letter + characterAt(word, letter).length : longEnd
  hide(reading, index, endOfName(word.slice(end)) === 0 ? end + 1 : end)
}

/** Where there is a word too many, any bare word `mayBeExtra`, though it is the last that is reported. */
function readBareWord(
  reading: Reading,
  token: ScannedToken,
  mayBeShifted: boolean,
  mayBeExtra: boolean
): void {
  const { names, follows, isAfterUnknown, state } = reading
  const { index, text, table } = token
  const isExtra = token.kind === 'extra'
  const mentionsName = names.anywhere.test(text)
  const hasName = names.long.test(text) || names.short.test(text) || (mayBeExtra && mentionsName)
  // The values of `config set` may be those of any option.
  const isAnyValue = table.standsAlone && token.option?.capacity !== 1
  if (isAfterUnknown || isAnyValue || mayBeShifted || hasName || follows === 'name' || (isExtra && follows))
    hide(reading, index, 0)
  reading.follows = hasName ? 'name' : mentionsName ? 'value' : follows && 'value'
  if (!mayBeExtra) return
  // After `--`, an option or a command is an extra word.
  if (/^[-\u2010-\u2015\u2212\uff0d]+[^-\d.]/.test(text)) hideAfterName(reading, token)
  else if (isExtra && state.command?.subcommands.size && table.onUnknown === 'report')
    reading.isAfterUnknown = true
}

function readBetweenBrackets(
  reading: Reading,
  { option, index, closeIndex }: BracketsToken,
  depth: number
): void {
  const { state } = reading
  if (option.fields.secret || depth === MAX_NESTING) {
    for (let inner = index + 1; inner < closeIndex; inner++) hide(reading, inner, 0, MASK)
    return
  }
  const segment = scan(state.argv, nestedTable(option)!, index + 1, closeIndex)
  const hasVariable = (each: Option) => !offersFor({ ...state, config: undefined }, each).next().done
  readSegment(reading, placeWords(segment, hasVariable), depth + 1)
}

/** If a positional is a secret, a word too many or too few can move that secret to any other place. */
function mayHaveShiftedSecret({ table: { links, defaultOption }, tokens }: Segment): boolean {
  const secrets = [...links.positionals, links.rest, defaultOption].filter(option => option?.fields.secret)
  if (secrets.length === 0) return false
  const isDisturbed = tokens.some(
    ({ kind }) => kind === 'unknown' || kind === 'ambiguous' || kind === 'extra'
  )
  return isDisturbed || secrets.some(secret => !tokens.some(({ option }) => option === secret))
}
