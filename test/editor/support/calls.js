// Each place where a program writes a definition, parse options or a command.

/** The calls that check their definitions. Each takes the text of an array's items. */
export const CHECKING_CALLS = {
  define: items => `define([${items}])`,
  parse: items => `parse([${items}])`,
  'parse, with options': items => `parse([${items}], { camelCase: true })`,
  safeParse: items => `safeParse([${items}])`,
  createParser: items => `createParser([${items}])`,
  unparse: items => `unparse([${items}], {})`,
  parseOrExit: items => `parseOrExit([${items}])`,
  'parseOrExit, with a command': items => `parseOrExit({ name: 'app', options: [${items}] })`,
  command: items => `command({ name: 'app', options: [${items}], run: values => values })`,
  'a command with a base': items =>
    `command.with({ camelCase: true })({ name: 'app', options: [${items}], run: values => values })`,
  'a subcommand': items =>
    `run(command({ name: 'app', commands: [command({ name: 'sub', options: [${items}] })] }))`,
  middleware: items => `middleware({ options: [${items}], setup: () => ({ added: 1 }) })`,
  nested: items => `parse([{ name: 'outer', nested: { options: [${items}] } }])`
}

export const DEFINITION_CALLS = {
  ...CHECKING_CALLS,
  tokenize: items => `tokenize([], [${items}])`,
  'inherits of a command': items => `command({ name: 'app', inherits: [${items}] })`,
  'inherits of a middleware': items => `middleware({ inherits: [${items}] })`,
  'a plain command': items => `run({ name: 'app', options: [${items}] })`
}

/** Each takes the text of an object's properties. */
export const SETTINGS_CALLS = {
  parse: fields => `parse([{ name: 'x' }], { ${fields} })`,
  safeParse: fields => `safeParse([{ name: 'x' }], { ${fields} })`,
  createParser: fields => `createParser([{ name: 'x' }], { ${fields} })`,
  tokenize: fields => `tokenize([], [], { ${fields} })`,
  unparse: fields => `unparse([{ name: 'x' }], {}, { ${fields} })`,
  parseOrExit: fields => `parseOrExit({ name: 'app', ${fields} })`,
  'command.with': fields => `command.with({ ${fields} })`,
  command: fields => `command({ name: 'app', ${fields} })`
}

export const COMMAND_CALLS = {
  command: SETTINGS_CALLS.command,
  parseOrExit: SETTINGS_CALLS.parseOrExit,
  'a subcommand': fields => `command({ name: 'app', commands: [command({ name: 'sub', ${fields} })] })`,
  'a plain command': fields => `run({ name: 'app', ${fields} })`
}
