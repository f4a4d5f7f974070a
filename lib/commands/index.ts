// argdef/commands. Each command's code is behind an `import()`, so that importing this loads little.
export { aliasCommands } from './aliases.js'
export { completionCommand } from './completion-command.js'
export { configCommand } from './config-command.js'
export { externalCommands } from './external-commands.js'
