// All that the commands of `argdef/commands` use of a program, besides `text/` and the records of `model/`.

export { type AddOnRun, runOf } from './add-on-run.js'
export { SHELLS, type Shell } from './commands/compile-command.js'
export { readyMade } from './commands/ready-made.js'
export { external } from './commands/standalone.js'
export { fishFunction } from './completion/fish.js'
export { completionScript } from './completion/script.js'
export { BAD_COMMAND_LINE, badCommandLine } from './process/exit-codes.js'
export { openSettings, type ProgramSettings, type Settings } from './settings/program-settings.js'
export type { Command, CommandAlias, Context, LazyCommand } from './types.js'
