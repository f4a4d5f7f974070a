// Tells "give it twice", which is about the option, from "a line may be printed twice", which is not.

/** `doubtful`: something repeats, and it may be the option. */
export type Repetition = 'stated' | 'doubtful' | undefined

const TIMES = String.raw`(?:again|twice|thrice|repeatedly|more than once|once (?:for each|per)|(?:multiple|several|many|more|any number of|two|three|\d) times)`
const OPTION = String.raw`(?:it|this|(?:this |the )?(?:option|flag|switch|argument|parameter)|['"\x60]?--?[\w-]{1,40}['"\x60]?)`
/** The start of a clause that has no subject, or has the option as its subject. */
const CLAUSE = String.raw`(?:^|[.;:,([] ?| - |\b(?:and|but|if|when|you|by) |(?<![\w-])${OPTION} )(?:(?:can|may) (?:also )?(?:be )?|is )?`
const GIVE =
  '(?:give|given|giving|use|used|using|specify|specified|specifying|pass|passed|passing|supply|supplied|provide|provided|add|appear|occur|set|repeat|repeated)'

const STATED = new RegExp(
  [
    String.raw`${CLAUSE}${GIVE} (?:${OPTION} )?(?:up to |at least )?${TIMES}\b`,
    String.raw`${CLAUSE}(?:repeat(?:ed|ing)?(?: ${OPTION})?(?: to| for|[.,;)\]]|$)|${TIMES}(?: to| for|:))`,
    String.raw`\bmultiple (?:\S{1,40} ){0,2}(?:flags|options) (?:can|may) be ${GIVE}`,
    String.raw`\bone ${OPTION} (?:for each|per)\b|${CLAUSE}each (?:use|repeat|repetition)\b`,
    String.raw`\b(?:repeatable(?! \w)|is (?:additive|cumulative)\b)`
  ].join('|'),
  'i'
)
const MENTIONED =
  /\b(?:twice|more than once|(?:multiple|several) times|be repeated|multiple (?:[\w'`-]{1,30} ){0,3}(?:allowed|accepted|(?:can|may) be (?:given|specified|provided|used|passed)))\b/i
/** "printed more than once": a verb that is not one of giving an option. */
const OTHER_EVENT = new RegExp(
  String.raw`\b(?:be|is|are|being) (?!${GIVE} )[a-z]{1,20}(?:ed|en|wn|t|d) ${TIMES}`,
  'i'
)
const DENIED = /(?:not|n't|never) (?:be )?(?:\w{1,20} )?(?:\w{1,20} )?(?:repeat|more than|multiple|twice)/i

/** `letters` are the option's short spellings, since "-vv for more" also says that it repeats. */
export function repetitionOf(description: string, letters: string[]): Repetition {
  if (DENIED.test(description)) return undefined
  const doubled = new Set(
    Array.from(description.matchAll(/(?<![\w-])-(\w)(?:\1{1,9}| -\1)\b/g), match => match[1])
  )
  if (STATED.test(description) || letters.some(letter => doubled.has(letter))) return 'stated'
  return MENTIONED.test(description) && !OTHER_EVENT.test(description) ? 'doubtful' : undefined
}
