// The quick tests that cannot run under Wine. Each entry is the start of a full title, so it may name a whole suite.

export const EXCLUDED = {
  'Wine cannot make a link': [
    "a module's imports start from its real path",
    'configFiles reports a folder that cannot be read, and a link that leads nowhere',
    'path(), after a symbolic link',
    'what completion install refuses a link'
  ],
  'node_modules has the native TypeScript compiler for Linux only': [
    'a commander program agrees with commander',
    'argdef import --type writes modules that import their setters',
    'argdef import writes a typed module for typescript',
    'compile errors, on typescript',
    'completion, on typescript',
    'hover, on typescript',
    'types, on typescript',
    'types, with the module resolution of older projects'
  ],
  'node_modules has the native esbuild for Linux only': [
    'a program with one subcommand bundles ',
    'a program with one subcommand is at most 230 KB',
    "a user's bundle"
  ],
  "Wine's cmd.exe expands the variables in a batch file's arguments a second time": [
    'externalCommands expands no variable'
  ]
}
