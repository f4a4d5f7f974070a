// The program of a file, as the workbench's commands take it.

import { basename, extname } from 'node:path'
import type { HandedOver } from '../../api/hand-over.js'
import type { Command } from '../../cli/types.js'
import { DefinitionError } from '../../model/errors.js'
import type { Definition } from '../../model/types/definition.js'
import { toArray, type Values } from '../../text/data.js'
import { isCommanderCommand } from '../commander/api.js'
import { toCommand } from '../commander/ported.js'
import { takeOverCommander } from '../commander/take-over.js'
import { type CommanderProgram, commanderProgram } from './commander-program.js'
import { InputError, nameOf } from './input.js'
import { intercept, take } from './interception.js'
import { loadDefinitions, pickExport } from './load.js'

export interface LoadedProgram {
  readonly app: Command
  /** Whether it is only definitions, which `parse` reads with no `--help` of their own. */
  readonly isBare: boolean
  /** More names that docs may call it by. */
  readonly names?: readonly string[]
}

/** `commandLineArgs` ignores any other field, and any other parse option. */
const CLASSIC_FIELDS = [
  'name',
  'type',
  'alias',
  'multiple',
  'lazyMultiple',
  'defaultOption',
  'defaultValue',
  'group',
  'description',
  'typeLabel'
]
const CLASSIC_SETTINGS = ['partial', 'stopAtFirstUnknown', 'camelCase', 'caseInsensitive', 'endOfOptions']

/** It gives what the module exports, or the call that would have started it. */
function load(file: string): Promise<object> {
  return loadDefinitions(file, async (evaluate, path) => {
    await takeOverCommander(path, take)
    const loaded = await intercept(evaluate, pickExport)
    return 'taken' in loaded && isCommanderCommand(loaded.taken) ? loaded.taken : loaded
  })
}

export async function loadCommanderProgram(file: string): Promise<CommanderProgram> {
  const loaded = await load(file)
  if (!isCommanderCommand(loaded)) throw new InputError(`${nameOf(file)} has no command of commander`)
  return commanderProgram(loaded, file)
}

/** A program with no name of its own is named after its file. Only a caller that says so gets one of commander. */
export async function withProgram<Result>(
  file: string,
  use: (program: LoadedProgram) => Promise<Result>,
  { takesCommander = false } = {}
): Promise<Result> {
  const loaded = await load(file)
  if (isCommanderCommand(loaded) && !takesCommander)
    throw new InputError(`${nameOf(file)} is written with commander, which only lint and import read`)
  const name = file === '-' ? 'program' : basename(file, extname(file))
  const call: HandedOver =
    'taken' in loaded
      ? (loaded.taken as HandedOver)
      : { caller: Array.isArray(loaded) ? 'parse' : 'run', subject: loaded }
  try {
    if (!isCommanderCommand(loaded)) return await use(programOf(call, name))
    const { ported, names } = commanderProgram(loaded, file)
    return await use({ app: toCommand(ported), isBare: false, names })
  } catch (error) {
    throw error instanceof DefinitionError ? new InputError(inFile(file, error)) : error
  }
}

function programOf({ caller, subject, settings = {} }: HandedOver, name: string): LoadedProgram {
  if (caller === 'run') return { app: subject as Command, isBare: false }
  if (caller === 'parseOrExit')
    return { app: { ...(subject as Command), name: (subject as Command)?.name ?? name }, isBare: false }
  if (caller === 'parse')
    return { app: { ...settings, name, argv: undefined, options: subject as Definition[] }, isBare: true }
  const only = (keys: string[], from: unknown) =>
    Object.fromEntries(keys.map(key => [key, (from as Values)?.[key]]))
  const options = toArray(subject).map(definition => only(CLASSIC_FIELDS, definition))
  return { app: { ...only(CLASSIC_SETTINGS, settings), name, options: options as never }, isBare: true }
}

export function inFile(file: string, { message, name }: DefinitionError): string {
  return `${nameOf(file)}: ${message} [${name}]`
}
