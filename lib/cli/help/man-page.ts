import type { Messages } from '../../text/messages.js'
import { displayWidth } from '../../text/width.js'
import { fill, piecesOf, wordsOf } from '../../text/wrap.js'
import type { CompiledCommand } from '../commands/tree.js'
import type { HelpModel } from '../types.js'
import { helpModels } from './all-models.js'
import { plain, prose, type Row, sectionsOf } from './entries.js'

/** mandoc's linter objects to source lines of more than 80 bytes. */
const SOURCE_WIDTH = 74

/** In columns. It fits beside an option's indent on a page of 80. */
const LONGEST_RUN = 60

/** Characters that roff would obey, or typeset as something that cannot be pasted into a shell. */
const ESCAPES: Record<string, string> = {
  '\\': '\\e',
  '-': '\\-',
  "'": '\\(aq',
  '"': '\\(dq',
  '`': '\\(ga',
  '^': '\\(ha',
  '~': '\\(ti',
  ß: '\\(ss'
}

const ACCENTS: Record<string, string> = {
  '\u0300': '`',
  '\u0301': "'",
  '\u0302': '^',
  '\u0303': '~',
  '\u0308': ':',
  '\u030a': 'o',
  '\u0327': ','
}

/** The accented letters of Latin-1 have names that every reader of manual pages knows. */
function accented(character: string): string | undefined {
  const [letter, accent = ''] = character.normalize('NFD')
  return character >= 'À' && character <= 'ü' && ACCENTS[accent] && !/y/i.test(letter!)
    ? `\\(${ACCENTS[accent]}${letter}`
    : undefined
}

export async function manPageOf(command: CompiledCommand, date: Date): Promise<string> {
  const { messages } = command
  const [root, ...subcommands] = await helpModels(command)
  const { name, version, description, footer } = root!
  const summary = prose(description).split('\n', 1)[0]!.trim() || messages.manualSummary
  const source = plain(version === undefined ? name : `${name} ${version}`)
  const lines = [
    // The linter reads the escapes of a title as lower-case letters.
    `.TH "${toRoff(
      plain(name)
        .toUpperCase()
        .replace(/[^\w.+-]/g, '_')
    )}" 1 ${date.toISOString().slice(0, 10)} "${toRoff(source)}" "${toRoff(messages.manualTitle)}"`,
    '.nh',
    '.ad l',
    section(messages.nameHeading),
    ...nameLines(`${plain(name)} - ${summary}`),
    section(messages.synopsisHeading),
    ...text(root!.usage.map(plain).join('\n')),
    ...(description.trim() ? [section(messages.descriptionHeading), ...text(prose(description))] : []),
    ...body(root!, title => `.SH "${toRoff(title.toUpperCase())}"`, messages),
    ...subcommands.flatMap(model => subcommand(model, messages)),
    ...(root!.topics ?? []).flatMap(topic => [
      `.SH "${toRoff(plain(`${name} help ${topic.name}`).toUpperCase())}"`,
      ...text(prose(topic.text))
    ]),
    ...(footer.trim() ? [section(messages.notesHeading), ...text(prose(footer))] : [])
  ]
  return `${lines.join('\n')}\n`
}

/**
 * `lexgrog`, which indexes manual pages, reads UTF-8 but no `\[u…]`, and plain groff does the reverse.
 * So if the line has such a character, `lexgrog` finds a UTF-8 copy first, in a block that the others ignore.
 */
function nameLines(line: string): string[] {
  const lines = text(line)
  const isReadable = lines.length === 1 ? !lines[0]!.includes('\\[u') : /^[ -~]*$/.test(line)
  if (isReadable) return lines
  return ['.ig', `\\&${line.replace(/[\\\-'"`^~]/g, toRoff)}`, '.SH END', '..', ...lines]
}

function section(heading: string): string {
  return `.SH ${toRoff(heading.toUpperCase())}`
}

function subcommand(model: HelpModel, messages: Messages): string[] {
  const paragraph = (words: string) => (words.trim() ? ['.PP', ...text(prose(words))] : [])
  return [
    `.SH "${toRoff(plain(model.invocation).toUpperCase())}"`,
    ...text(model.usage.map(plain).join('\n')),
    ...paragraph(model.description),
    ...body(model, title => `.SS "${toRoff(title)}"`, messages),
    ...paragraph(model.footer)
  ]
}

function body(model: HelpModel, heading: (title: string) => string, messages: Messages): string[] {
  const examples = model.examples.flatMap(({ command, description }, at) => [
    ...(at > 0 ? ['.PP'] : []),
    ...(description?.trim() ? text(prose(description)) : []),
    '.RS 4',
    '.nf',
    ...prose(command)
      .split('\n')
      .map(line => `\\&${toRoff(line.trimEnd())}`),
    '.fi',
    '.RE'
  ])
  return [
    ...sectionsOf(model, false, messages).flatMap(({ title, rows }) => [
      heading(title),
      ...rows.flatMap(taggedParagraph)
    ]),
    ...(examples.length > 0 ? [heading(messages.examplesHeading), ...examples] : [])
  ]
}

function taggedParagraph({ names, value, description, notes, choices }: Row): string[] {
  const term = names.map(name => `\\fB${toRoff(name)}\\fR`).join(', ') + (value && `\\fI${toRoff(value)}\\fR`)
  const words = [description, notes.map(note => `[${note}]`).join(' ')].filter(Boolean).join('\n')
  // A term must be one line of source; the linter measures none that starts with an escape.
  const listed = choices?.flatMap(({ name, description }) =>
    taggedParagraph({ names: [name], value: '', description, notes: [] })
  )
  return ['.TP', term, ...(words ? text(words) : ['\\&']), ...(listed ? ['.RS', ...listed, '.RE'] : [])]
}

/** Running text, with its own line breaks kept. */
function text(words: string): string[] {
  return words
    .split(/\n\s*\n/)
    .flatMap((paragraph, at) => [
      ...(at > 0 ? ['.sp'] : []),
      ...paragraph.split('\n').flatMap((line, at) => [...(at > 0 ? ['.br'] : []), ...sourceLines(line)])
    ])
}

/** `\&` keeps a leading dot from being a request, and a final one from getting two spaces. */
function sourceLines(line: string): string[] {
  const words = wordsOf(line).flatMap(unspacedRuns)
  return fill(words, SOURCE_WIDTH).map(
    source => (/^[. ]/.test(source) ? '\\&' : '') + source + (/[.?!][)\]*]*$/.test(source) ? '\\&' : '')
  )
}

/**
 * Chinese and Japanese have no spaces. groff breaks a line at `\:`, but mandoc only where a source line ends,
 * so a long run is also cut: after punctuation if it can be, where the space that this adds shows least.
 */
function unspacedRuns(word: string): string[] {
  const runs: string[][] = [[]]
  let width = 0
  for (const piece of piecesOf(word)) {
    const limit = /[\u3001\u3002\uff01-\uff1f]$/.test(runs.at(-1)!.at(-1) ?? '')
      ? LONGEST_RUN / 2
      : LONGEST_RUN
    if (width > 0 && width + displayWidth(piece) > limit) {
      runs.push([])
      width = 0
    }
    runs.at(-1)!.push(toRoff(piece))
    width += displayWidth(piece)
  }
  return runs.map((run, at) => run.join('\\:') + (at < runs.length - 1 ? ' ' : ''))
}

function toRoff(words: string): string {
  return words.replace(
    /[\\\-'"`^~]|[^ -~]/gu,
    character =>
      ESCAPES[character] ??
      accented(character) ??
      `\\[u${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}]`
  )
}
