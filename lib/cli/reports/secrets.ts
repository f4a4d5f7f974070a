// Finds where secrets stand in a command line, so that a report can echo the rest.

import { nestedTable } from '../../engine/definitions/shape.js'
import { spellingsOf } from '../../engine/definitions/spellings.js'
import { gluedSecretEnd } from '../../engine/issues/secrets.js'
import { placeWords } from '../../engine/pipeline.js'
import { scan } from '../../engine/tokenizer/scan.js'
import { MAX_NESTING } from '../../model/limits.js'
import type { Table } from '../../model/table.js'
import type { Segment } from '../../model/token.js'
import type { Definition } from '../../model/types/definition.js'
import { isOneCharacter } from '../../text/characters.js'
import { nearest } from '../../text/nearest.js'
import type { Command } from '../types.js'

/** For a place in argv, the offset from which that word is secret. */
export type SecretFinder = (index: number) => number | undefined

/** The spellings of the secrets of every command that is not lazy. */
export function secretSpellings({ options = [], commands = [] }: Command): string[] {
  const spell = ({ name, alias, aliases = [] }: Definition) => [name, alias ?? name, ...aliases]
  return [...options.filter(each => each?.secret).flatMap(spell), ...commands.flatMap(secretSpellings)]
}

/**
 * A secret is also looked for where the parser did not read one: behind a misspelt or misplaced
 * option. From `blindFrom` on the definitions are not known, so there every option may be a secret's.
 */
export function secretFinder(
  argv: readonly string[],
  segments: readonly Segment[],
  spellings: string[],
  blindFrom = Infinity
): SecretFinder {
  const read = new Map<number, number>()
  const understood = new Set<number>()
  const suspects = new Set(spellings)
  const tables = new Set<Table>()
  const visit = (segment: Segment, depth: number) => {
    const { table } = segment
    if (!tables.has(table)) {
      for (const option of table.options)
        if (option.fields.secret) for (const each of spellingsOf(option)) suspects.add(each)
      tables.add(table)
    }
    for (const { kind, index, start, end, option, valueCount, closeIndex, muted } of placeWords(segment)) {
      // `-token`: a word with an unknown letter is not understood, whatever its other letters are.
      if (kind === 'unknown') understood.delete(index)
      const isSecret = option?.fields.secret
      if (kind === 'brackets') {
        const close = closeIndex!
        if (isSecret || depth === MAX_NESTING) for (let at = index + 1; at < close; at++) read.set(at, 0)
        else visit(scan(argv, nestedTable(option!)!, index + 1, close), depth + 1)
      } else if (kind === 'option' || kind === 'negation') {
        // `--token -x7f`: the next word was meant as its value.
        const lacksValue = isSecret && valueCount === 0 && option.takesValue
        // `-xtabc`: behind an unknown letter, its attached value was not taken.
        if (lacksValue && end < argv[index]!.length) read.set(index, Math.min(end, read.get(index) ?? end))
        else if (lacksValue && option.bareValue === undefined) read.set(index + 1, 0)
        if (!muted) understood.add(index)
      } else if (isSecret && !read.has(index)) read.set(index, start)
    }
  }
  for (const segment of segments) visit(segment, 0)

  /** Where the spelling ends, if this word looks like a secret's option. */
  const suspectEnd = (index: number): number | undefined => {
    const [spelling, typed] = /^[-\u2010-\u2015\u2212]{1,2}([^=]+)/.exec(argv[index] ?? '') ?? []
    if (!spelling || !typed) return undefined
    // `-token abc` may well parse, as a cluster.
    const lacksHyphen = typed.length > 1 && spelling.length === typed.length + 1 && suspects.has(typed)
    if (understood.has(index) && !lacksHyphen) return undefined
    const long = [...suspects].filter(each => !isOneCharacter(each))
    const glued = gluedSecretEnd(argv[index]!, long)
    if (glued !== undefined) return glued
    const isNear =
      nearest(typed, long) !== undefined || (typed.length > 1 && long.some(each => each.startsWith(typed)))
    if (index > blindFrom || isNear || suspects.has(typed)) return spelling.length
    return spelling.length === typed.length + 1 && suspects.has(typed[0]!) ? 2 : undefined
  }
  return index => {
    if (read.has(index)) return read.get(index)
    const word = argv[index]!
    const end = suspectEnd(index)
    if (end !== undefined && end < word.length) return word[end] === '=' ? end + 1 : end
    const follows = index > 0 && suspectEnd(index - 1) === argv[index - 1]!.length
    return follows && !understood.has(index) ? 0 : undefined
  }
}
