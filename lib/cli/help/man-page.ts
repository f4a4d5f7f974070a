import type { Messages } from '../../text/messages.js'
import { printable } from '../../text/printable.js'
import { fill } from '../../text/wrap.js'
import type { CompiledCommand } from '../commands/compile-command.js'
import type { HelpModel } from '../types.js'
import { prose, type Row, sectionsOf } from './entries.js'
import { helpModels } from './tree.js'

/** mandoc's linter objects to source lines of more than 80 bytes. */
const SOURCE_WIDTH = 74

/** Characters that roff would obey, or typeset as something that cannot be pasted into a shell. */
const ESCAPES: Record<string, string> = {
  '\\': '\\e',
  '-': '\\-',
  "'": '\\(aq',
  '"': '\\(dq',
  '`': '\\(ga',
  '^': '\\(ha',
  '~': '\\(ti'
}

export async function manPageOf(command: CompiledCommand, date: Date): Promise<string> {
  const { messages } = command
  const [root, ...subcommands] = await helpModels(command)
  const { name, version, description, footer } = root!
  const summary = prose(description).split('\n', 1)[0] || messages.manualSummary
  const source = printable(version === undefined ? name : `${name} ${version}`)
  const lines = [
    // The linter reads the escapes of a title as lower-case letters.
    `.TH "${toRoff(
      printable(name)
        .toUpperCase()
        .replace(/[^\w.+-]/g, '_')
    )}" 1 ${date.toISOString().slice(0, 10)} "${toRoff(source)}" "${toRoff(messages.manualTitle)}"`,
    '.nh',
    '.ad l',
    section(messages.nameHeading),
    ...text(`${printable(name)} - ${summary}`),
    section(messages.synopsisHeading),
    ...text(root!.usage.map(printable).join('\n')),
    ...(description.trim() ? [section(messages.descriptionHeading), ...text(prose(description))] : []),
    ...body(root!, title => `.SH "${toRoff(title.toUpperCase())}"`, messages),
    ...subcommands.flatMap(model => subcommand(model, messages)),
    ...(footer.trim() ? [section(messages.notesHeading), ...text(prose(footer))] : [])
  ]
  return `${lines.join('\n')}\n`
}

function section(heading: string): string {
  return `.SH ${toRoff(heading.toUpperCase())}`
}

function subcommand(model: HelpModel, messages: Messages): string[] {
  const paragraph = (words: string) => (words.trim() ? ['.PP', ...text(prose(words))] : [])
  return [
    `.SH "${toRoff(printable(model.invocation).toUpperCase())}"`,
    ...text(model.usage.map(printable).join('\n')),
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

function taggedParagraph({ names, value, description, notes }: Row): string[] {
  const term = names.map(name => `\\fB${toRoff(name)}\\fR`).join(', ') + (value && `\\fI${toRoff(value)}\\fR`)
  const words = [description, notes.map(note => `[${note}]`).join(' ')].filter(Boolean).join('\n')
  // A term must be one line of source; the linter measures none that starts with an escape.
  return ['.TP', term, ...(words ? text(words) : ['\\&'])]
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
  return fill(toRoff(line).match(/ *[^ ]+ */g) ?? [], SOURCE_WIDTH).map(source =>
    source.replace(/^(?=[. ])|(?<=[.?!][)\]*]*)$/g, '\\&')
  )
}

function toRoff(words: string): string {
  return words.replace(
    /[\\\-'"`^~]|[^ -~]/gu,
    character =>
      ESCAPES[character] ?? `\\[u${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}]`
  )
}
