// Finds the code blocks of a Markdown file that may hold command lines.
import MarkdownIt from 'markdown-it'
import { withoutColor } from '../../text/printable.js'

/** What a block's language says of its lines. In `text`, only a line with a prompt is a command. */
export type BlockKind = 'script' | 'unmarked' | 'text'

export interface CodeBlock {
  readonly kind: BlockKind
  readonly lines: readonly string[]
  /** The number of its first line in the file, from 1. */
  readonly firstLine: number
}

const KINDS: readonly [language: RegExp, kind: BlockKind][] = [
  [/^(sh|bash|zsh|ksh|dash|fish|shell|shell-?script)$/, 'script'],
  [/^(|console|terminal|cli|(sh|bash|shell)[-_]?session)$/, 'unmarked'],
  [/^(text|txt|plain|plaintext|none)$/, 'text']
]

const SKIP_COMMENT = /<!--\s*argdef-lint:\s*skip(?:\s|-->)/
const CODE_SPAN = /`[^`]*`/g
const FENCE = /^(```|~~~)/m

/** CommonMark takes a fence right below a tag for part of the HTML, but MDX does not. */
const TAG_ABOVE_FENCE = /^[ \t]*<(?!!--|pre\b).*>[ \t]*(?=\r?\n[ \t]*(?:```|~~~))/gm

// Only the blocks matter, so the text of paragraphs is not parsed.
const reader = new MarkdownIt({ html: true }).disable(['inline', 'reference', 'table'])

export function* codeBlocks(markdown: string, linesAbove = 0): Generator<CodeBlock> {
  const written = markdown.split(/\r\n?|\n/)
  let skipsNext = false
  for (const { type, content, info, map } of reader.parse(markdown.replace(TAG_ABOVE_FENCE, ''), {})) {
    if (type === 'html_block' || type === 'inline')
      skipsNext ||= SKIP_COMMENT.test(content.replace(CODE_SPAN, ''))
    if (type !== 'fence' && type !== 'code_block') continue
    const first = map![0] + (type === 'fence' ? 1 : 0)
    const kind = skipsNext ? undefined : kindOf(info)
    skipsNext = false
    if (!kind) continue
    // What was taken for a tag above a fence may be the block's own last line, such as `<target>`.
    const lines = content.split('\n')
    const literal = lines
      .map((line, at) =>
        line === '' && at < lines.length - 1 ? written[first + at]!.replace(/^[\s>]*$/, '') : line
      )
      .join('\n')
    // The tabs and notes of MkDocs are Markdown that is indented by four spaces.
    if (type === 'code_block' && FENCE.test(literal)) yield* codeBlocks(literal, linesAbove + first)
    else yield { kind, lines: withoutColor(literal).split('\n'), firstLine: linesAbove + first + 1 }
  }
}

/** The language may have more around it: `sh title="a"`, `bash{2}`, `{.sh}`. */
function kindOf(info: string): BlockKind | undefined {
  const language = /^[\s{.]*([\w+#-]*)/.exec(info)![1]!.toLowerCase()
  return KINDS.find(([pattern]) => pattern.test(language))?.[1]
}
