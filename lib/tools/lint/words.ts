// Turns a word of the shell into the argument that the program would get.
import type { Word as ShellWord, WordPart } from 'unbash'
import { disguise, hasPlaceholder, reveal } from './placeholders.js'

/** How many arguments a word stands for. */
export type Extent =
  | 'one'
  /** `$VAR` or `$(…)` with no quotes: one argument where that fits, and otherwise any. */
  | 'expansion'
  /** `*.md`, `<file>...` */
  | 'several'
  /** `[options]`, `<flags>`: any options, or none. */
  | 'options'
  /** `...`, `[file]`, `"$@"`: any arguments, or none. */
  | 'any'

export interface Word {
  /** Without its quotes, and with its placeholders disguised. */
  readonly text: string
  readonly extent: Extent
}

const OPTIONS =
  /^(\[-|-[\w-]+([/|]|, )-|[<[{$]+ ?([\w -]{0,40}[ _-])?(options?|opts|flags?|switches)\W*$|OPTIONS\W*$)/i
const ARGUMENTS = /^[<{$]+([\w -]{0,40}[ _-])?(args|arguments|params|parameters)\W*$/i
const ALL_PARAMETERS = /^"?\$(\{?[@*]|\{\w+\[[@*]\]\})/

export function wordOf({ parts, value, text: source }: ShellWord): Word {
  const text = (parts ? parts.map(textOf).join('') : value).replace(/\.{3,}|…/g, () => disguise('...'))
  if (/^(OPTIONS|COMMAND|N|NUM|NUMBER|YOUR_\w+)$/.test(source))
    return { text: disguise(text), extent: source === 'OPTIONS' ? 'options' : 'one' }
  return { text, extent: hasPlaceholder(text) ? extentOf(reveal(source), parts ?? []) : 'one' }
}

function textOf(part: WordPart): string {
  switch (part.type) {
    case 'Literal':
    case 'SingleQuoted':
    case 'AnsiCQuoted':
      return part.value
    case 'DoubleQuoted':
    case 'LocaleString':
      return part.parts.map(textOf).join('')
    default:
      return disguise(part.text)
  }
}

function extentOf(source: string, parts: readonly WordPart[]): Extent {
  if (OPTIONS.test(source)) return 'options'
  if (/^(\[.*\]|\(.*\))?(\.{3,}|…)?$/.test(source) || ARGUMENTS.test(source) || ALL_PARAMETERS.test(source))
    return 'any'
  if (/(\.\.\.|…)>?$/.test(source) || parts.some(({ type }) => /Glob|Brace/.test(type))) return 'several'
  return /^[$`]/.test(source) ? 'expansion' : 'one'
}
