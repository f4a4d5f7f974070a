// A placeholder is disguised: each of its ASCII characters is replaced by one from a private area of Unicode.
// So neither the shell's grammar nor argdef's finds a `<`, a space, a comma or an `=` in it, every piece of it
// can be recognised, and all offsets stay as they are.

const PRIVATE_AREA = 0xf780

export function disguise(text: string): string {
  return text.replace(/[\0-\x7f]/g, character => String.fromCharCode(character.charCodeAt(0) + PRIVATE_AREA))
}

export function reveal(text: string): string {
  return text.replace(/[\uf780-\uf7ff]/g, character =>
    String.fromCharCode(character.charCodeAt(0) - PRIVATE_AREA)
  )
}

export function hasPlaceholder(text: string): boolean {
  return /[\uf780-\uf7ff]/.test(text)
}

export const anyOf = (...patterns: RegExp[]): RegExp =>
  new RegExp(patterns.map(each => each.source).join('|'), 'g')

/** `<file>` and `<user's name>`, but not the redirections in `<in >out`, `<in 2>&1`, `<<END>out` or `<(a)`. */
const ANGLES = /(?<!<)<(?![\s(])(?:[^<>"';&]|\b'\b){1,200}(?<!\s)(?!(?<= [12])> ?[\w&/])>/
/** `{{ name }}`, and the `${{ name }}` of GitHub Actions. */
const TEMPLATE = /\$?\{\{[^{}"']*\}\}/
/** `{name}`, `{a|b}`, and the `{}` of xargs. */
const BRACES = /(?<!\$)\{[\w|-]*\}/
/** `[options]` and `[-o <file> [-f]]`. A `[` before a space is the shell's test, or opens nested options. */
const OPTIONAL = /\[(?!\[?\s)(?:[^[\]]|\[(?:[^[\]]|\[[^[\]]{0,200}\]){0,200}\]){1,200}\]|\[ options \]/
/** `(a|b)` or a remark, after a word. Only after a keyword could it be a subshell. */
const PARENTHESES = /\((?<=[\w\]>."'] +\()(?<!\b(?:if|elif|then|else|do|while|until|time|in) +\()[^()]+\)/
export const ESCAPED_OR_QUOTED = /\\.|'[^']*'|"[^"\\]*(?:\\.[^"\\]*)*"/

const IN_QUOTES = anyOf(ANGLES, TEMPLATE)
const IN_LINE = anyOf(ESCAPED_OR_QUOTED, ANGLES, TEMPLATE, BRACES, OPTIONAL, PARENTHESES)

/** Disguises the placeholders that are not shell syntax, before the shell's reader sees the line. */
export function disguiseNotation(line: string): string {
  return line.replace(IN_LINE, found =>
    /^[\\'"]/.test(found) ? found.replace(IN_QUOTES, disguise) : disguise(found)
  )
}
