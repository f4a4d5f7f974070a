// Finds the secrets of a command line in the tokens that the parser made of it.

import { MAX_NESTING } from '../../model/limits.js'
import type { Problem } from '../../model/problem.js'
import type { ParseState, SecretsElsewhere } from '../../model/state.js'
import type { Option, Table } from '../../model/table.js'
import type { ScannedToken, Segment } from '../../model/token.js'
import { append } from '../../text/data.js'
import { nestedTable } from '../definitions/shape.js'
import { spellingsOf } from '../definitions/spellings.js'
import { firstVariable } from '../sources/offers.js'
import { placeWords } from '../tokenizer/place-words.js'
import { scan } from '../tokenizer/scan.js'

/** Whether it is a secret, or has one between its brackets. */
export function holdsSecret(option: Option, seen?: Set<Table>): boolean {
  if (option.fields.secret) return true
  const nested = nestedTable(option)
  if (!nested || seen?.has(nested)) return false
  const visited = (seen ?? new Set<Table>()).add(nested)
  return nested.options.some(inner => holdsSecret(inner, visited))
}

export interface SecretWords {
  readonly state: ParseState
  readonly elsewhere: SecretsElsewhere | undefined
  /** The tokens of each word, by its place in argv. */
  readonly tokens: Map<number, ScannedToken[]>
  /** The offset from which a word is hidden, by its place in argv. */
  readonly starts: Map<number, number>
  /** The texts that were read as a secret's value. */
  readonly values: string[]
  /** The spellings of all secret options, in lower case, and those of them whose option is not on the line. */
  readonly spellings: Set<string>
  readonly unusedSpellings: Set<string>
}

/** Gives nothing for a program that has no secrets. */
export function findSecretWords(state: ParseState): SecretWords | undefined {
  const elsewhere = state.command?.secretsElsewhere()
  const spellings = new Set(elsewhere?.spellings.map(each => each.toLowerCase()))
  if (
    !elsewhere?.mayBeAnyOption &&
    spellings.size === 0 &&
    !state.table.options.some(option => holdsSecret(option))
  )
    return undefined
  const tables = new Set(state.segments.map(segment => segment.table))
  for (const table of tables) {
    for (const option of table.options) {
      if (option.item.kind === 'nested') tables.add(option.item.table)
      if (option.fields.secret && option.takesValue)
        for (const each of spellingsOf(option)) spellings.add(each.toLowerCase())
    }
  }
  const words: SecretWords = {
    state,
    elsewhere,
    tokens: new Map(),
    starts: new Map(),
    values: [],
    spellings,
    unusedSpellings: new Set(spellings)
  }
  for (const segment of state.segments) readSegment(words, segment, 0)
  return words
}

export function isKnownOption({ kind, muted }: ScannedToken): boolean {
  return (kind === 'option' || kind === 'negation') && !muted
}

function hide({ starts }: SecretWords, index: number, start: number): void {
  starts.set(index, Math.min(start, starts.get(index) ?? start))
}

function readSegment(words: SecretWords, segment: Segment, depth: number): void {
  const { argv, problems } = words.state
  const { tokens } = segment
  const hidesBareWords = problems.length > 0 && mayHaveShiftedSecret(segment)
  const hidesExtraWords = hidesBareWords || problems.some(isMissingSecret)
  for (const option of new Set(tokens.map(token => (token.muted ? undefined : token.option)))) {
    if (option?.fields.secret)
      for (const each of spellingsOf(option)) words.unusedSpellings.delete(each.toLowerCase())
  }
  tokens.forEach((token, at) => {
    const { kind, index, start, end, option, valueCount } = token
    append(words.tokens, index, token)
    if (kind === 'brackets') readBetweenBrackets(words, token, depth)
    else if (kind === 'option') {
      if (!option!.fields.secret || !option!.takesValue || valueCount >= (option!.wordsPerUse || 1)) return
      // In `-xtabc` the unknown letter kept it from its value. In `--token -x7f` the next word was meant as one.
      if (valueCount === 0 && end < argv[index]!.length) hide(words, index, end)
      else if (option!.bareValue === undefined) hide(words, tokens[at + valueCount]!.index + 1, 0)
    } else if (kind !== 'negation' && option && holdsSecret(option)) {
      hide(words, index, start)
      if (option.takesValue) words.values.push(token.text)
    } else if ((kind === 'positional' && hidesBareWords) || (kind === 'extra' && hidesExtraWords))
      hide(words, index, 0)
  })
}

function readBetweenBrackets(
  words: SecretWords,
  { option, index, closeIndex }: ScannedToken,
  depth: number
): void {
  const { argv } = words.state
  if (option!.fields.secret || depth === MAX_NESTING) {
    for (let inner = index + 1; inner < closeIndex!; inner++) hide(words, inner, 0)
    return
  }
  const segment = scan(argv, nestedTable(option!)!, index + 1, closeIndex!)
  readSegment(
    words,
    placeWords(segment, each => !!firstVariable(words.state, each)),
    depth + 1
  )
}

function isMissingSecret(problem: Problem): boolean {
  return problem.kind === 'missingOption' && !!problem.option.fields.secret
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
