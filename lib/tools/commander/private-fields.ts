// Every read of a field that commander does not document. test/slow/commander tries them on each supported version.

import { EventEmitter } from 'node:events'
import type { CommanderArgument, CommanderCommand, CommanderOption } from './api.js'

export const OLDEST_VERSION = 2
export const NEWEST_VERSION = 15

interface PrivateCommand extends CommanderCommand {
  readonly parent?: PrivateCommand | null
  _name: string
  _description?: string
  _version?: string
  _versionOptionName?: string
  _args: CommanderArgument[]
  _allowUnknownOption: boolean
  // Since version 5
  _actionHandler?: unknown
  _executableHandler?: boolean
  _defaultCommandName?: string | null
  _hidden?: boolean
  _allowExcessArguments?: boolean
  _enablePositionalOptions?: boolean
  _passThroughOptions?: boolean
  _combineFlagAndOptionalValue?: boolean
  _lifeCycleHooks?: object
  _addImplicitHelpCommand?: boolean
  // Since version 12
  _helpOption?: CommanderOption | null
  _helpCommand?: { _name: string }
  // Before version 12
  _hasHelpOption?: boolean
  _helpShortFlag?: string
  _helpLongFlag?: string
  _helpCommandName?: string
  // Before version 5
  _execs?: Set<string> | Record<string, boolean>
  _noHelp?: boolean
  defaultExecutable?: string
}

/** The names are read from their fields too, since before version 7 an option such as `--name` replaces the method. */
export function settingsOf(command: CommanderCommand) {
  const own = command as PrivateCommand
  const { parent, _name: name, _helpOption: help } = own
  const executables = parent?._execs instanceof Set ? [...parent._execs] : Object.keys(parent?._execs ?? {})
  const hasListener = !!parent && parent.listenerCount(`command:${name}`) > 0
  const isEventDriven = !('_actionHandler' in own)
  const helpFlags = help
    ? [help.short, help.long]
    : '_helpLongFlag' in own
      ? [own._helpShortFlag, own._helpLongFlag]
      : ['-h', '--help']
  return {
    name,
    description: own._description,
    version: own._version,
    versionOption: command.options.find(
      option =>
        option.attributeName() === own._versionOptionName || option.long === `--${own._versionOptionName}`
    ),
    arguments: command.registeredArguments ?? own._args,
    isHidden: !!(own._hidden ?? own._noHelp),
    /** Before version 5 every action is a listener, and a word that names no command is no error. */
    isEventDriven,
    hasAction: !!own._actionHandler || hasListener,
    isExecutable: !!own._executableHandler || executables.includes(name),
    defaultCommand: own._defaultCommandName ?? own.defaultExecutable,
    allowsUnknown: !!own._allowUnknownOption,
    allowsExcess: own._allowExcessArguments ?? true,
    passesThrough: !!own._passThroughOptions,
    hasPositionalOptions: !!(own._enablePositionalOptions || own._passThroughOptions),
    combinesOptionalValues: own._combineFlagAndOptionalValue ?? true,
    hooks: Object.keys(own._lifeCycleHooks ?? {}),
    helpFlags:
      help === null || own._hasHelpOption === false ? [] : helpFlags.filter(flag => flag !== undefined),
    helpCommand:
      own._addImplicitHelpCommand === false
        ? undefined
        : (own._helpCommand?._name ?? own._helpCommandName ?? 'help')
  }
}

export type CommandSettings = ReturnType<typeof settingsOf>

/** By the keys of the other options. */
export function rulesOf(option: CommanderOption): { conflicts: string[]; implies: Record<string, unknown> } {
  const { conflictsWith = [], implied = {} } = option as {
    conflictsWith?: string[]
    implied?: Record<string, unknown>
  }
  return { conflicts: conflictsWith, implies: implied }
}

export function hasKnownFields(command: CommanderCommand): boolean {
  return (
    typeof (command as PrivateCommand)._name === 'string' && Object.hasOwn(command, '_allowUnknownOption')
  )
}

/** Every version sets this field as it constructs a command. So a copy is found even in a bundle, or deep in node_modules. */
export function onEachCommand(listener: (command: object) => void): void {
  Object.defineProperty(EventEmitter.prototype, '_allowUnknownOption', {
    configurable: true,
    set(this: object, value) {
      Object.defineProperty(this, '_allowUnknownOption', {
        value,
        writable: true,
        enumerable: true,
        configurable: true
      })
      listener(this)
    }
  })
}
