// The part of commander's public interface that the reader uses. An old version lacks what is optional here.

import type { EventEmitter } from 'node:events'

export interface CommanderOption {
  readonly flags: string
  readonly short?: string
  readonly long?: string
  readonly description?: string
  readonly required: unknown
  readonly optional: unknown
  readonly variadic?: boolean
  readonly mandatory?: boolean
  readonly defaultValue?: unknown
  readonly presetArg?: unknown
  readonly envVar?: string
  readonly parseArg?: unknown
  readonly argChoices?: readonly string[]
  readonly hidden?: boolean
  readonly helpGroupHeading?: string
  attributeName(): string
}

export interface CommanderArgument {
  readonly name: string | (() => string)
  readonly description?: string
  readonly required: boolean
  readonly variadic: boolean
  readonly defaultValue?: unknown
  readonly parseArg?: unknown
  readonly argChoices?: readonly string[]
}

export interface CommanderCommand extends EventEmitter {
  readonly parent?: CommanderCommand | null
  readonly commands: readonly CommanderCommand[]
  readonly options: readonly CommanderOption[]
  readonly registeredArguments?: readonly CommanderArgument[]
  alias(): string | undefined
  aliases?(): string[]
  summary?(): string
  helpGroup?(): string
  opts(): Record<string, unknown>
}

export function isCommanderCommand(value: unknown): value is CommanderCommand {
  const { commands, options, parseOptions } = Object(value)
  return Array.isArray(commands) && Array.isArray(options) && typeof parseOptions === 'function'
}
