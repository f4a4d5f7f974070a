// A program that is written with commander, and the names that it is installed under.

import { existsSync, realpathSync } from 'node:fs'
import { basename, extname, join } from 'node:path'
import { messageOf } from '../../text/printable.js'
import type { CommanderCommand } from '../commander/api.js'
import type { PortedCommand } from '../commander/ported.js'
import { readProgram } from '../commander/read-command.js'
import { checkVersion, packageAround } from '../commander/take-over.js'
import { InputError, isPiped, nameOf } from './input.js'

export interface CommanderProgram {
  readonly ported: PortedCommand
  readonly names: string[]
}

export function commanderProgram(command: CommanderCommand, file: string): CommanderProgram {
  try {
    checkVersion(command)
    const names = isPiped(file)
      ? ['program']
      : [...binaryNames(realpathSync(file)), basename(file, extname(file))]
    return { ported: readProgram(command, names[0]!), names }
  } catch (error) {
    throw new InputError(`cannot read ${nameOf(file)}: ${messageOf(error)}`)
  }
}

function binaryNames(file: string): string[] {
  const { folder = '', fields: { name, bin = {} } = {} } = packageAround(file) ?? {}
  const binaries = typeof bin === 'string' ? [[basename(String(name)), bin]] : Object.entries(Object(bin))
  const isThis = (path: string) => existsSync(path) && realpathSync(path) === file
  return binaries.filter(([, path]) => isThis(join(folder, String(path)))).map(([binary]) => String(binary))
}
