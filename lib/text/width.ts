// How many columns of a terminal a text takes. `formatIssues` cannot wait for an import, so every program loads
// this file. A width library's tables would slow each start, so this uses the runtime's own Unicode data.
import { withoutColor } from './printable.js'

/** Latin letters and common punctuation, each one column wide. */
const NARROW = /^[ -~\xa0-\xac\xae-\u02ff\u2010-\u2027]*$/

const EMOJI = '(?:\\p{Emoji_Modifier_Base}\\p{Emoji_Modifier}|\\p{Emoji}\\ufe0f|\\p{Emoji_Presentation})'

/** A flag, emoji that are joined into one, and the blocks of East Asian scripts and full-width forms. */
const WIDE =
  `\\p{RI}{2}|${EMOJI}(?:\\u200d${EMOJI})*|[\\u1100-\\u115f\\u2329\\u232a\\u2e80-\\u303e\\u3041-\\u3247\\u3250-\\ua4cf\\ua960-\\ua97f` +
  '\\uac00-\\ud7a3\\uf900-\\ufaff\\ufe10-\\ufe6f\\uff01-\\uff60\\uffe0-\\uffe6\\u{16fe0}-\\u{1b2ff}\\u{1f200}-\\u{1f265}\\u{20000}-\\u{3fffd}]'

/** Marks, controls, and the Hangul vowels and final consonants that join the letter before them. */
const INVISIBLE = '[\\p{Mn}\\p{Me}\\p{Cc}\\p{Cf}\\u1160-\\u11ff]'

// Built on first use: as a literal, it would load Unicode's tables as soon as this file is parsed.
let character: RegExp | undefined

export function displayWidth(styled: string): number {
  const text = withoutColor(styled)
  if (NARROW.test(text)) return text.length
  character ??= new RegExp(`(${INVISIBLE})|(${WIDE})|.`, 'gsu')
  let width = 0
  for (const [, invisible, wide] of text.matchAll(character)) width += invisible ? 0 : wide ? 2 : 1
  return width
}
