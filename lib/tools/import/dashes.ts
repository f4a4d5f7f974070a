// Undoes what word processors, web pages and typeset manuals do to the hyphens of options.
import { linesOf } from './lines.js'
import type { Report } from './records.js'

const DASH = /[\u2010-\u2015\u2212\uff0d]/
/** These may have been one hyphen or two. */
const LONG_DASH = /[\u2013-\u2015]/
const OPTION_WORD =
  /(?<=^|[\s[({|,/"'`])([-\u2010-\u2015\u2212\uff0d]{1,2})((?:[\p{L}?]|\[no|\d(?=,? ))[\p{L}\p{N}\u2010-\u2015\u2212\uff0d-]*)/gu
/** In `-v, –verbose` the long dash can only have been two hyphens. */
const BESIDE_LETTER = /(?:^|\s)[-\u2010-\u2015\u2212]\w(?: \S{1,40})?,? [\u2013-\u2015]\w\w/

export function withHyphens(text: string, report: Report): string {
  if (!DASH.test(text)) return text
  const isCertain = BESIDE_LETTER.test(text)
  const usesOneHyphen = !isCertain && /^[ \t]{0,20}-[a-z]{3}/m.test(text) && !/\s--\w/.test(text)
  const longPrefix = usesOneHyphen ? '-' : '--'
  for (const line of linesOf(text)) {
    if (!isCertain && /^[\u2013-\u2015]\p{L}[\p{L}\p{N}]/u.test(line.text))
      report(line, `its typographic dash was read as ${longPrefix}`)
  }
  return text.replace(OPTION_WORD, (_, dashes: string, name: string) => {
    const prefix = LONG_DASH.test(dashes) && name.length > 1 ? longPrefix : '-'
    return (dashes.length === 2 ? '--' : prefix) + name.split(DASH).join('-')
  })
}
