// How many columns of a terminal a text takes.
import { eastAsianWidth } from 'get-east-asian-width'

/** Latin letters and common punctuation, each one column wide. */
const NARROW = /^[ -~\xa0-\xac\xae-\u02ff\u2010-\u2027]*$/

// Built on first use: as literals, they would load Unicode's tables in every program that imports this file.
let emoji: RegExp | undefined
let invisible: RegExp | undefined

export function displayWidth(styled: string): number {
  const text = styled.includes('\x1b') ? styled.replace(/\x1b\[[\d;:]*m/g, '') : styled
  if (NARROW.test(text)) return text.length
  emoji ??= unicodePattern('\\p{RGI_Emoji}')
  // Hangul vowels and final consonants join the letter before them.
  invisible ??= unicodePattern('[\\p{Mark}\\p{Cc}\\p{Cf}\\u1160-\\u11ff]')
  let width = 0
  for (const character of text.replace(emoji, '  ').replace(invisible, ''))
    width += eastAsianWidth(character.codePointAt(0)!)
  return width
}

function unicodePattern(source: string): RegExp {
  return new RegExp(source, 'gv')
}
