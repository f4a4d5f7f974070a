import type { Messages } from '../../text/messages.js'
import type { CompiledCommand } from '../commands/tree.js'
import type { HelpModel } from '../types.js'
import { helpModels } from './all-models.js'
import { plain, prose, type Row, sectionsOf } from './entries.js'

export async function markdownOf(root: CompiledCommand): Promise<string> {
  const models = await helpModels(root)
  const commands = models.flatMap((model, at) => commandBlocks(model, at === 0 ? '#' : '##', root.messages))
  const topics = (models[0]!.topics ?? []).flatMap(({ name, text }) => [
    `## ${escaped(plain(`${root.spec.name} help ${name}`))}`,
    paragraphs(prose(text), '')
  ])
  return `${[...commands, ...topics].join('\n\n')}\n`
}

function commandBlocks(model: HelpModel, rank: string, messages: Messages): string[] {
  const examples = model.examples.flatMap(({ command, description }) => [
    description && paragraphs(prose(description), ''),
    fenced(prose(command), 'sh')
  ])
  const blocks = [
    `${rank} ${escaped(plain(model.invocation))}`,
    model.version !== undefined && escaped(messages.versionLine({ version: plain(model.version) })),
    paragraphs(prose(model.description), ''),
    fenced(model.usage.map(plain).join('\n'), 'text'),
    ...sectionsOf(model, false, messages).flatMap(({ title, rows }) => [
      `${rank}# ${escaped(title)}`,
      rows.map(item).join('\n')
    ]),
    ...(examples.length > 0 ? [`${rank}# ${escaped(messages.examplesHeading)}`, ...examples] : []),
    paragraphs(prose(model.footer), '')
  ]
  return blocks.filter((block): block is string => !!block)
}

/** A list, not a table: a table's cells hold neither paragraphs nor a plain `|`. */
function item({ names, value, description, notes, choices = [] }: Row): string {
  const text = [description, notes.length > 0 && `(${notes.join('; ')})`].filter(Boolean).join(' ')
  const line = (term: string, words: string, indent: string) =>
    `${indent}- ${code(term)}${words && `: ${paragraphs(words, `${indent}  `)}`}`
  return [
    line(names.join(', ') + value, text, ''),
    ...choices.map(each => line(each.name, each.description, '  '))
  ].join('\n')
}

function paragraphs(text: string, indent: string): string {
  const hardBreaks = (paragraph: string) =>
    paragraph
      .split('\n')
      .map(line => escaped(line.trimEnd()))
      .join(`\\\n${indent}`)
  return text
    .split(/\n\s*\n/)
    .map(hardBreaks)
    .join(`\n\n${indent}`)
}

/**
 * What GitHub would link by itself. Chinese and Japanese belong to an address only as a whole part of its path, since
 * they also follow one with no space between.
 */
const ADDRESS =
  /(\bhttps?:\/\/|\bwww\.)(?:[^\s<>"`\\\u2010-\u206f\u2e80-\uffff]|(?<=[/=#_(:\u3040-\ud7ff])[\u3040-\ud7ff]|(?<=[\u3040-\ud7ff])\u3005)+/gi

/** An address becomes a link, since inside a bare one a renderer would show the backslashes. */
function withLinks(line: string): string {
  let written = ''
  let end = 0
  for (const { 0: found, 1: start, index } of line.matchAll(ADDRESS)) {
    const address = withoutFinalPunctuation(found)
    if (address.length <= start!.length) continue
    const link = start!.includes(':') ? `<${address}>` : `[${withoutMarkup(address)}](<http://${address}>)`
    written += withoutMarkup(line.slice(end, index)).replace(/!$/, '\\!') + link
    end = index + address.length
  }
  return written + withoutMarkup(line.slice(end))
}

/** A sentence's own punctuation, or the bracket around the address, is no part of it. */
function withoutFinalPunctuation(text: string): string {
  let depth = 0
  let end = 0
  for (let at = 0; at < text.length; at++) {
    const character = text[at]!
    if ('([{'.includes(character)) depth++
    else if (')]}'.includes(character) && --depth < 0) break
    if (!".,:;!?'*~([{".includes(character)) end = at + 1
  }
  return text.slice(0, end)
}

function withoutMarkup(text: string): string {
  return text.replace(/[\\`*_[\]<>|&~$#{}]/g, '\\$&')
}

function escaped(line: string): string {
  return withLinks(line)
    .replace(/^([-+=:])|^(\d+)(?=[.)])/, (_, mark, number) => (mark ? `\\${mark}` : `${number}\\`))
    .replace(/^ +/, spaces => '&#32;'.repeat(spaces.length))
}

/** More backticks than any run of them in the text. */
function fenceFor(text: string, least: number): string {
  return '`'.repeat((text.match(/`+/g) ?? []).reduce((size, run) => Math.max(size, run.length + 1), least))
}

function code(text: string): string {
  const fence = fenceFor(text, 1)
  return fence.length > 1 ? `${fence} ${text} ${fence}` : fence + text + fence
}

function fenced(text: string, language: string): string {
  const fence = fenceFor(text, 3)
  return `${fence}${language}\n${text}\n${fence}`
}
