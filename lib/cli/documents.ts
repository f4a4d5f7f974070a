import { show } from '../text/printable.js'
import { helpModel, layOutHelp, layOutManPage, layOutMarkdown } from './layout/index.js'
import { childLevel, descend, findSubcommand, type Level, rootLevel } from './level.js'
import { type Look, lookOf } from './terminal.js'
import type { Appearance, Command, HelpModel } from './types.js'

export function helpOf(level: Level, look: Look): string {
  const model = helpModel(level)
  if (!level.command.help) return layOutHelp(model, look)
  const text = String(level.command.help(model))
  return text.endsWith('\n') ? text : `${text}\n`
}

/**
 * One command's help, as `--help` prints it.
 *
 * @param {Command} root - The root command.
 * @param {object} [options] - `path` names a subcommand, as `['remote', 'add']`; `width`; `color`.
 * @returns {Promise<string>}
 */
export async function helpText(
  root: Command,
  options: Appearance & { path?: string | readonly string[] | undefined } = {}
): Promise<string> {
  const { path = [] } = options
  let level = rootLevel(root)
  for (const name of typeof path === 'string' ? (path.match(/\S+/g) ?? []) : path) {
    const entry = findSubcommand(level, name)
    if (!entry)
      throw new RangeError(`The command ${show(level.command.name)} has no subcommand ${show(name)}`)
    level = await childLevel(level, entry)
  }
  return helpOf(level, lookOf(process.stdout, process.env, options))
}

async function modelsOf(root: Command): Promise<HelpModel[]> {
  const models: HelpModel[] = []
  for await (const level of descend(rootLevel(root), entry => !entry.hidden)) models.push(helpModel(level))
  return models
}

/**
 * A Markdown reference of the whole tree of commands.
 *
 * @param {Command} root - The root command.
 * @returns {Promise<string>}
 */
export async function markdown(root: Command): Promise<string> {
  return layOutMarkdown(await modelsOf(root))
}

/**
 * A manual page, in roff, of the whole tree of commands. It is dated `SOURCE_DATE_EPOCH`, or else today.
 *
 * @param {Command} root - The root command.
 * @returns {Promise<string>}
 */
export async function manPage(root: Command): Promise<string> {
  const stamped = new Date(Number(process.env.SOURCE_DATE_EPOCH || Number.NaN) * 1000)
  return layOutManPage(await modelsOf(root), Number.isNaN(+stamped) ? new Date() : stamped)
}
