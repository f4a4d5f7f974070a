// What the description of an option with no placeholder says about whether it takes a value.
import { isOneCharacter } from '../../text/characters.js'
import { type Facts, literalOf } from './facts.js'
import { KIND_OF_VALUE } from './records.js'

/**
 * From the strongest: it lists `choices`, gives a `default`, names its value as a `noun`, has a `hint` such as a
 * unit, or has only a `faint` trace of one. With `none` nothing speaks either way, and a `flag` is plainly one.
 */
export type Sign = 'choices' | 'default' | 'noun' | 'hint' | 'faint' | 'none' | 'flag'

const CHOICES =
  /\b(?:one of|choices|(?:possible|valid|allowed|accepted) (?:values|options)|values(?=:))(?: are)?:? [[({]?(?!-)((?:["'`]?[\w.+-]{1,40}?["'`]?(?:,? or |, ?| ?\| ?)){1,50}["'`]?[\w.+-]{1,40}?["'`]?)(?=\.?$|\. |[;)\]}]| [[(]|,? default)/i
const PIPED_CHOICES = /[[(<{]((?:[\w.+-]{1,40} ?\| ?){1,50}[\w.+-]{1,40})[\])>}]/
const HINT =
  /(?:^|[,:] |\()either \S{1,40} or |: (?:\S{1,40}, ){1,20}\S{1,40},? or \S{1,40}$|\b(?:this|the given) (?:many|path|file(?! system)|directory|folder)\b/i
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
/** Flags have such defaults too: a count of 0, Python's None, and the `--safe` of `--fast / --safe`. */
const FLAG_DEFAULT = /^(?:0$|None$|--?[a-z])/

export function signOf(names: string[], { description, choices, defaultText }: Facts): Sign {
  if (choices || choicesIn(description) || /\bone (?:of|or more): /i.test(description)) return 'choices'
  if (defaultText !== undefined && SWITCH_STATE.test(defaultText)) return 'flag'
  if (defaultText !== undefined && !FLAG_DEFAULT.test(defaultText) && literalOf(defaultText) !== undefined)
    return 'default'
  const isAction = ACTION.test(description)
  // "Pause (in seconds)" names its value, while "give times in seconds" may be a flag.
  if (!isAction && (NOUN.test(description) || (hasUnit(description) && /\(in \w+\)/.test(description))))
    return 'noun'
  if (!isAction && (hasUnit(description) || HINT.test(description))) return 'hint'
  if (names.some(name => FLAG_NAME.test(name))) return 'flag'
  if (defaultText !== undefined || FAINT.test(description)) return 'faint'
  if (isAction) return 'flag'
  return names.some(name => !isOneCharacter(name) && KIND_OF_VALUE.test(name)) ? 'faint' : 'none'
}

export function hasUnit(description: string): boolean {
  return UNIT.test(description)
}

/** "one of: low, mid or high" */
export function choicesIn(description: string): string[] | undefined {
  return (CHOICES.exec(description) ?? PIPED_CHOICES.exec(description))?.[1]
    ?.split(/,? or |, ?| ?\| ?/)
    .map(item => item.replace(/^["'`]|["'`]$/g, ''))
}
