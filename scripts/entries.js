/** The entry points by the name of their file in dist/, each with its module under build/. */
export const ENTRIES = {
  index: 'index',
  setters: 'lib/setters/index',
  cli: 'lib/cli/index',
  config: 'lib/config/index',
  commands: 'lib/commands/index',
  testing: 'lib/cli/testing'
}

/** It shares no file with the others, so that it loads only itself. */
export const DROP_IN = { 'command-line-args': 'lib/api/drop-in' }

export const BINARIES = {
  'bin/argdef': 'lib/tools/bin/argdef',
  'bin/command-line-args': 'lib/tools/bin/command-line-args'
}
