import { split } from 'shlex'
import type { CommandAlias } from '../cli/types.js'

export function aliasCommands(aliases: { readonly [name: string]: string } = {}): CommandAlias[] {
  return Object.entries(aliases).map(([name, text]) => ({ name, expandsTo: split(text) }))
}
