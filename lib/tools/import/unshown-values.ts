// Decides whether an option that is listed with no placeholder takes a value all the same.
import { isOneCharacter } from '../../text/characters.js'
import { type Facts, literalOf } from './facts.js'
import { type Draft, KIND_OF_VALUE, PLAIN_VALUE, type Report } from './records.js'

/** What points to a value, from the strongest. `faint` is too little to give the option one. */
type Sign = 'choices' | 'default' | 'unit' | 'noun' | 'faint'

const CHOICES =
  /\b(?:one of|choices|(?:possible|valid|allowed|accepted) (?:values|options)|values)(?: are)?:? [[({]?((?:["'`]?[\w.+-]{1,40}?["'`]?(?:,? or |, ?| ?\| ?)){1,50}["'`]?[\w.+-]{1,40}?["'`]?)(?=\.?$|\. |[;)\]}]| [[(]|,? default)/i
const UNIT =
  /(?:\bin |\()(?:(?:milli|micro|nano)?seconds|ms|secs?|minutes|hours|days|(?:kilo|mega|giga)?bytes|[kmg]i?b|pixels|px|percent|degrees)\b/i
/** Openings that name what the option is given: "Path to", "The output file for", "How many". */
const NOUN =
  /^(?:(?:the|an?) )?(?:(?:(?:config(?:uration)?|output|input|source|target|base|root|log|absolute|relative|full|file|max(?:imum)?|min(?:imum)?|comma[ -]separated) )?(?:(?:path|file|directory|folder|name|url|port|location)s? (?:to|of|for|where)\b|(?:number|list|size|amount) of\b|path\b)|(?:how (?:many|much|long)|where|which|what|who)\b)/i
const FAINT =
  /\b(?:paths?|given|specified|specify|sets? the|defaults? (?:to|is)|one of|FILE|DIR|PATH|NAME|NUM|N)\b|^(?:Sets? |Specif|Path|(?:\w{1,20} )?(?:[Ff]ile|[Dd]irectory|[Ff]older)\b)|<\w|\w\|\w/
/** Openings that say what the option does, and not what it is given. "Disable a rule" may need the rule. */
const ACTION =
  /^(?:(?:print|show|display|report|enable|disable|suppress|turn|be|say|do not|don't|never|whether)s?|list(?! of))\b(?! an? )(?!.{0,80}\b(?:this|these|matching)\b)/i
const FLAG_NAME = /^(?:help|version|verbose|quiet|silent|force|debug|dry-run|no-.*)$/
const SWITCH_STATE = /^(?:true|false|on|off|yes|no|enabled|disabled)$/i
const VALUES_HEADING = /(?<!not |n't )\b(?:tak|requir|with)(?:es?|ing)? (?:an? )?(?:argument|value)/i

export function addUnshownValues(factsOf: Map<Draft, Facts>, report: Report): void {
  const signs = new Map<Draft, Sign | undefined>()
  let shown = 0
  let unshown = 0
  for (const [draft, facts] of factsOf) {
    if (draft.value) shown++
    else if (hasValueRemark(draft, facts)) {
      draft.value = { ...PLAIN_VALUE, list: facts.typeName === 'array' ? 'greedy' : undefined }
      unshown++
    } else if (!isPlainlyFlag(draft, facts)) {
      const sign = signOf(draft, facts)
      signs.set(draft, sign)
      if (sign && sign !== 'faint' && !ACTION.test(facts.description)) unshown++
    }
  }
  // Where the text shows its placeholders, an option without one is a flag unless much speaks against it.
  const omitsPlaceholders = unshown > 0 && unshown >= shown
  for (const [draft, sign] of signs) {
    const facts = factsOf.get(draft)!
    const isAction = ACTION.test(facts.description)
    const isStated = sign === 'choices' || (sign === 'default' && omitsPlaceholders)
    // In a text that shows placeholders, "give sizes in bytes" is a flag.
    const isUnit = sign === 'unit' && (shown === 0 || /\(in \w+\)/.test(facts.description))
    const isLikely = !isAction && (isUnit || sign === 'noun')
    if (isStated || isLikely || VALUES_HEADING.test(draft.entry.group ?? '')) {
      draft.value = { ...PLAIN_VALUE }
      facts.choices ??= choicesIn(facts.description)
      if (sign === 'unit') facts.typeName = 'number'
      if (!isStated || shown > 0 || isAction)
        report(draft.entry.line, 'it shows no value, but was read as taking one')
    } else if (showsAttachedValue(draft, facts)) {
      // With a letter, `-wv` would give it the value v.
      if (!draft.names.some(isOneCharacter))
        draft.value = { ...PLAIN_VALUE, optional: true, attached: true, once: true }
      report(draft.entry.line, 'only its description shows a value, which may be required or optional')
    } else if (
      sign === 'default' ||
      (sign ? shown === 0 || omitsPlaceholders : omitsPlaceholders && !isAction)
    )
      report(draft.entry.line, 'it was read as a flag, but may take a value that it does not show')
  }
}

/** yargs shows no placeholders, only remarks such as `[string]`. */
function hasValueRemark({ count }: Draft, { typeName, impliesValue }: Facts): boolean {
  return !count && typeName !== 'boolean' && typeName !== 'count' && Boolean(typeName || impliesValue)
}

function isPlainlyFlag({ count, negatable, names, entry }: Draft, facts: Facts): boolean {
  // A letter that was parted from `--color[=WHEN]` shares its description, but not its value.
  const isParted = entry.spellings.some(({ suffix, words }) => suffix !== '' || words.length > 0)
  return (
    count ||
    negatable ||
    isParted ||
    facts.typeName !== undefined ||
    SWITCH_STATE.test(facts.defaultText ?? '') ||
    (names.some(name => FLAG_NAME.test(name)) && !choicesIn(facts.description))
  )
}

/** `(use --watch=always to …)` */
function showsAttachedValue({ names }: Draft, { description }: Facts): boolean {
  const shown = new Set(
    Array.from(description.matchAll(/--([\w-]{1,60})=(?!true|false)/g), match => match[1])
  )
  return names.some(name => shown.has(name))
}

function signOf({ names }: Draft, { description, choices, defaultText }: Facts): Sign | undefined {
  if (choices || choicesIn(description) || /\bone (?:of|or more): /i.test(description)) return 'choices'
  // Flags have such defaults too: a count of 0, Python's None, and the `--safe` of `--fast / --safe`.
  const hasDefault = defaultText !== undefined && !/^(?:0$|None$|--?[a-z])/.test(defaultText)
  if (hasDefault && literalOf(defaultText) !== undefined) return 'default'
  if (UNIT.test(description)) return 'unit'
  if (NOUN.test(description)) return 'noun'
  const isNamedForValue =
    !ACTION.test(description) && names.some(name => !isOneCharacter(name) && KIND_OF_VALUE.test(name))
  return defaultText !== undefined || isNamedForValue || FAINT.test(description) ? 'faint' : undefined
}

/** "one of: low, mid or high" */
function choicesIn(description: string): string[] | undefined {
  return CHOICES.exec(description)?.[1]
    ?.split(/,? or |, ?| ?\| ?/)
    .map(item => item.replace(/^["'`]|["'`]$/g, ''))
}
