export { define } from '../api/define.js'
export { configFile } from '../config/config-file.js'
export type { Manifest } from '../model/stored.js'
export type { LineSoFar } from '../model/types/definition.js'
export { defaultMessages } from '../text/messages.js'
export { ask, conceal } from './asking.js'
export { command } from './commands/command.js'
export { middleware } from './commands/middleware.js'
export { configSchema, helpText, manifest, manPage, markdown } from './documents.js'
export { parseOrExit } from './parse-or-exit.js'
export { formatIssues } from './reports/report.js'
export { run } from './run.js'
export type { CommandFunction, ContextOf } from './spec-types.js'
export type {
  Command,
  Context,
  ErrorContext,
  HelpEntry,
  HelpModel,
  LazyCommand,
  Middleware,
  Question
} from './types.js'
