// What documents write in a command line, and a shell would read differently.
import { disguise } from './placeholders.js'

export function anyOf(...patterns: RegExp[]): RegExp {
  return new RegExp(patterns.map(each => each.source).join('|'), 'g')
}

/** `<file>`, `<user's name>` and `<name|'all'>`, but not the redirections in `<in >out`, `<in 2>&1`, `<<END>out` or `<(a)`. */
const ANGLES =
  /(?<!<)<(?![\s(])(?:[^<>"';&\n]|\b'\b|(?<=[<|] ?)(?:'[^<>'\n]{0,80}'|"[^<>"\n]{0,80}")){1,200}(?<!\s)(?!(?<= [12])> ?[\w&/])>/
/** `{{ name }}`, and the `${{ name }}` of GitHub Actions. */
const TEMPLATE = /\$?\{\{[^{}"'\n]*\}\}/
/** `{name}`, `{a|b}`, and the `{}` of xargs. */
const BRACES = /(?<!\$)\{[\w|-]*\}/
/** `[options]` and `[-o <file> [-f]]`. A `[` before a space is the shell's test, or opens nested options. */
const OPTIONAL = /\[(?!\[?\s)(?:[^[\]\n]|\[(?:[^[\]\n]|\[[^[\]\n]*\]){0,200}\]){1,200}\]|\[ options \]/
/** `(a|b)` or a remark, after a word. Only after a keyword could it be a subshell. */
const PARENTHESES = /\((?<=[\w\]>."'] +\()(?<!\b(?:if|elif|then|else|do|while|until|time|in) +\()[^()\n]+\)/
/** `-f|--force`, `--color/--no-color`, `-f, --force` */
const SPELLINGS = /(?<=\s)--?\w[\w-]*(?:[/|]--?\w[\w-]*)+|(?<=\s)-\w, --\w[\w-]*/
/** Documents put a comment after a backslash, which no shell allows, and an editor may leave a space there. */
const LOOSE_CONTINUATION = /(?<=[^\\]\s)(\\)[ \t]+(?:#.*)?(?=\n)/
const COMMENT = /(?<=^|(?<!\\)\s)#.*/
/** A quote that is still open runs to the end. */
const ESCAPED_OR_QUOTED = /\\.|\$'[^'\\]*(?:\\[\s\S][^'\\]*)*'?|'[^']*'?|"[^"\\]*(?:\\[\s\S][^"\\]*)*"?/

const IN_QUOTES = anyOf(ANGLES, TEMPLATE)
const ANYWHERE = anyOf(
  LOOSE_CONTINUATION,
  COMMENT,
  ESCAPED_OR_QUOTED,
  IN_QUOTES,
  BRACES,
  OPTIONAL,
  PARENTHESES,
  SPELLINGS
)

/** Makes shell text of it, with the same lines. */
export function withoutNotation(text: string): string {
  return text.replace(ANYWHERE, (found, backslash: string | undefined) => {
    if (backslash) return backslash
    return /^([\\#"]|\$?')/.test(found) ? found.replace(IN_QUOTES, disguise) : disguise(found)
  })
}
