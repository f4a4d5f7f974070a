// Spellings that only a description names: "(also --version)", "can be disabled with --no-cache".
import type { Merged } from './merge.js'
import type { Report } from './records.js'

const OTHER_SPELLING =
  /\b(?:also|alias(?:es)?|synonym|overrid[a-z]{1,4}|negated?|disabled?):? (?:[a-z]{1,20} ){0,2}['"`]?--([a-z][\w-]{0,60})/gi
const ALIAS_REMARK = /[[(](?:short )?alias(?:es)?: (?!--)/

/** An option's own `--no-` spelling makes it negatable. Any other is reported. */
export function readMentions({ drafts, bySpelling }: Merged, report: Report): void {
  for (const { entry } of drafts) {
    const text = entry.description.join(' ')
    for (const [, name = ''] of text.matchAll(OTHER_SPELLING)) {
      if (bySpelling.has(name)) continue
      const negated = name.startsWith('no-') ? bySpelling.get(name.slice(3)) : undefined
      if (negated?.entry === entry) negated.negatable = true
      else if (!negated?.negatable)
        report(entry.line, `its description names --${name}, which is not listed and was left out`)
    }
    if (ALIAS_REMARK.test(text)) report(entry.line, 'the aliases in its description were left out')
  }
}
