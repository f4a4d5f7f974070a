// The code that lays these out is loaded on the first call.

import type { JsonObject, Manifest } from '../model/stored.js'
import { show } from '../text/printable.js'
import { compileRoot } from './commands/compile-command.js'
import type { CompiledCommand } from './commands/tree.js'
import { compileDefaults, findSubcommand } from './commands/tree.js'
import { displayOf } from './process/display.js'
import type { Appearance, Command } from './types.js'

/** The names of the subcommands that lead to a command, in an array or separated by spaces. */
type Path = string | readonly string[] | undefined

async function commandAt(root: Command, path: Path = []): Promise<CompiledCommand> {
  let command = compileRoot(root)
  const names = typeof path === 'string' ? (path.match(/\S+/g) ?? []) : path
  for (const name of names) {
    const entry = findSubcommand(command, name)
    if (!entry) throw new RangeError(`The command ${show(command.spec.name)} has no subcommand ${show(name)}`)
    command = await command.enter(entry)
  }
  return command
}

/**
 * One command's help, as `--help` prints it.
 *
 * @param {Command} root - The root command.
 * @param {object} [options] - `path` names a subcommand, as `['remote', 'add']`; `width`; `color`.
 * @returns {Promise<string>}
 */
export async function helpText(root: Command, options: Appearance & { path?: Path } = {}): Promise<string> {
  const command = await commandAt(root, options.path)
  const { helpOf } = await import('./help/help-text.js')
  return helpOf(command, displayOf(process.stdout, process.env, options), await compileDefaults(command))
}

/**
 * A Markdown reference of the whole tree of commands.
 *
 * @param {Command} root - The root command.
 * @returns {Promise<string>}
 */
export async function markdown(root: Command): Promise<string> {
  const { markdownOf } = await import('./help/markdown.js')
  return markdownOf(compileRoot(root))
}

/**
 * A manual page, in roff, of the whole tree of commands. It is dated `SOURCE_DATE_EPOCH`, or else today.
 *
 * @param {Command} root - The root command.
 * @returns {Promise<string>}
 */
export async function manPage(root: Command): Promise<string> {
  const { manPageOf } = await import('./help/man-page.js')
  const stamped = new Date(Number(process.env.SOURCE_DATE_EPOCH || Number.NaN) * 1000)
  return manPageOf(compileRoot(root), Number.isNaN(+stamped) ? new Date() : stamped)
}

/**
 * The whole tree of commands as plain JSON data, in the format of [JSON definitions](manifest.md). Lazy commands are loaded.
 *
 * @param {Command} root - The root command.
 * @param {object} [options] - `path` names the subcommand to start from. The result includes its subcommands and the options that it inherits.
 * @returns {Promise<Manifest>}
 */
export async function manifest(root: Command, options: { path?: Path } = {}): Promise<Manifest> {
  const { manifestOf } = await import('./contract/manifest.js')
  return manifestOf(await commandAt(root, options.path), false)
}

/**
 * A JSON Schema, draft 7, of the program's config.
 *
 * @param {Command} root - The root command.
 * @returns {Promise<object>}
 */
export async function configSchema(root: Command): Promise<JsonObject> {
  const { configSchemaOf } = await import('./contract/config-schema.js')
  return configSchemaOf(compileRoot(root))
}
