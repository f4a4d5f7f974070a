// Reads one word such as `-o`, `--[no-]color[=WHEN]` or `-NUM`.

import { isOneCharacter } from '../../text/characters.js'
import type { Spelling } from './records.js'

const NUMBER = /^-(?:NUM|NUMBER|<(?:n|num|number)>)$/
const NAMED = /^(--?)(\[no-?\])?([\p{L}\p{N}](?:[\p{L}\p{M}\p{N}_+-]|[.:](?=[\p{Ll}\p{N}]))*)/u
const SYMBOL = /^-([^\s\0-\x1f\-_=<[{,|])/u
/** `=FILE`, `[=WHEN]`, `<mode>`, `:K=V`, `...` */
const SUFFIX = /^(?:$|[=[<{]|:.|#$|\.\.\.$)/
/** `-DNAME=VALUE` and `-Idirectory` */
const LETTER_WITH_VALUE =
  /^-[A-Z](?:(?:[A-Z]{3,20}|key|name|prop|property|var|macro)=|(?:dir|directory|file|path|level|pattern|name)$)/

/** Bullets, rules and the lone `-` and `--` do not. */
export function looksLikeOption(text: string): boolean {
  return /^--?[^\s-]/.test(text)
}

export function readSpelling(word: string): Spelling | undefined {
  if (NUMBER.test(word)) return spelling('NUM', 'number', '', false)
  const named = NAMED.exec(word)
  const match = named ?? SYMBOL.exec(word)
  if (!match) return undefined
  const suffix = word.slice(match[0].length)
  if (!SUFFIX.test(suffix)) return undefined
  if (!named) return spelling(match[1]!, 'short', suffix, false)
  const [, hyphens, negation, name = ''] = named
  // `--[no]x` is negated as `--nox`, which `negatable` does not give.
  if (negation === '[no]') return undefined
  if (hyphens === '--' && isTemplate(name)) return undefined
  if (LETTER_WITH_VALUE.test(word)) {
    return spelling(name[0]!, 'short', `<${word.slice(2)}>`, false)
  }
  const kind = hyphens === '--' ? 'long' : isOneCharacter(name) ? 'short' : 'single-dash'
  // CLI11 writes `--no-pin{false}` for a flag that gives that value.
  if (/^\{(true|false)\}$/.test(suffix))
    return { ...spelling(name, kind, '', false), opposite: suffix === '{false}' }
  return spelling(name, kind, suffix, negation !== undefined)
}

/** `--with-PACKAGE` and the start of `--force-<thing>` stand for many options. */
function isTemplate(name: string): boolean {
  return name.endsWith('-') || (/[a-z]/.test(name) && name.split('-').some(part => /^[A-Z]{5,}$/.test(part)))
}

function spelling(name: string, kind: Spelling['kind'], suffix: string, negatable: boolean): Spelling {
  return { name, kind, negatable, suffix, words: [], opposite: false }
}
