// Finds the code of a Markdown file that may hold command lines.
import MarkdownIt, { type Token } from 'markdown-it'
import { withoutColor } from '../../text/printable.js'

/** What a block's language says of its lines. In `text`, only a line with a prompt is a command. `inline` stands in a sentence. */
export type BlockKind = 'script' | 'unmarked' | 'text' | 'inline'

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
const TAG_ABOVE_FENCE = /^[ \t]*<(?!!--|pre\b).*>[ \t]*(?=\n[ \t]*(?:```|~~~))/gm

const FRONT_MATTER = /^(---|\+\+\+)[ \t]*\n(?:.*\n)*?(?:\1|\.\.\.)[ \t]*(?=\n|$)/

// Of the text in a paragraph, only the code matters.
const reader = new MarkdownIt({ html: true }).disable([
  'reference',
  'link',
  'image',
  'autolink',
  'emphasis',
  'strikethrough',
  'entity',
  'html_inline'
])

export function codeIn(file: string): Generator<CodeBlock> {
  const markdown = file.replace(/\r\n?/g, '\n')
  return codeBlocks(
    markdown.replace(FRONT_MATTER, matter => matter.replace(/.+/g, '')),
    0
  )
}

function* codeBlocks(markdown: string, linesAbove: number): Generator<CodeBlock> {
  const written = markdown.split('\n')
  let skipsNext = false
  let isBelowSkip = false
  let line = 0
  for (const token of reader.parse(markdown.replace(TAG_ABOVE_FENCE, ''), {})) {
    const { type, content, info, map, level, nesting } = token
    // The cell of a table has no line of its own.
    line = map?.[0] ?? line
    const hasSkip =
      (type === 'html_block' || type === 'inline') && SKIP_COMMENT.test(content.replace(CODE_SPAN, ''))
    const spans = type === 'inline' ? codeSpans(token, linesAbove + line + 1) : []
    if (!hasSkip && !isBelowSkip) yield* spans
    if (hasSkip && spans.length === 0) skipsNext = true
    if (level === 0 && nesting !== 1) isBelowSkip = hasSkip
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

/** The tokens do not say where they stand, so each is looked for after the one before it. */
function codeSpans({ content, children }: Token, firstLine: number): CodeBlock[] {
  let line = firstLine
  let offset = 0
  return children!
    .filter(({ type }) => type === 'code_inline')
    .map(({ markup, content: code }) => {
      const start = Math.max(offset, content.indexOf(markup, offset))
      line += content.slice(offset, start).split('\n').length - 1
      const span = { kind: 'inline' as const, lines: [code], firstLine: line }
      offset = content.indexOf(markup, start + markup.length + code.length) + markup.length
      line += content.slice(start, offset).split('\n').length - 1
      return span
    })
}

/** The language may have more around it: `sh title="a"`, `bash{2}`, `{.sh}`. */
function kindOf(info: string): BlockKind | undefined {
  const language = /^[\s{.]*([\w+#-]*)/.exec(info)![1]!.toLowerCase()
  return KINDS.find(([pattern]) => pattern.test(language))?.[1]
}
