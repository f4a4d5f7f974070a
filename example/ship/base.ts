// What every command shares, said once.
import { command, define } from 'argdef/cli'
import { path } from 'argdef/setters'
import { output } from './output.js'

/** The root's options. */
export const shared = define([
  {
    name: 'config',
    alias: 'c',
    typeLabel: 'file',
    complete: 'file',
    description: "Read this file in place of the project's."
  },
  {
    name: 'cwd',
    alias: 'C',
    type: path({ exists: 'directory' }),
    description: "Look for the project's file from here."
  },
  { name: 'profile', env: 'SHIP_PROFILE', description: 'Use this profile of the config files.' },
  {
    name: 'input',
    type: Boolean,
    negatable: true,
    defaultValue: true,
    description: 'Ask questions on a terminal.'
  },
  // `ship config set aliases.prod "build --mode prod"` makes `ship prod` a command.
  { name: 'aliases', keyed: true, merge: true, hidden: true }
])

export const shipCommand = command.with({ inherits: shared, use: [output], camelCase: true })
