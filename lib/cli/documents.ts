// The code that lays these out is loaded on the first call.

import { show } from '../text/printable.js'
import {
  compileDefaults,
  compileRoot,
  compileSubcommand,
  findSubcommand
} from './commands/compile-command.js'
import { displayOf } from './process/display.js'
import type { Appearance, Command } from './types.js'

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
  let command = compileRoot(root)
  for (const name of typeof path === 'string' ? (path.match(/\S+/g) ?? []) : path) {
    const entry = findSubcommand(command, name)
    if (!entry) throw new RangeError(`The command ${show(command.spec.name)} has no subcommand ${show(name)}`)
    command = await compileSubcommand(command, entry)
  }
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
