// Every sentence, hint and heading that a program's user can see. The facts are already safe to print.
// Errors in the definitions are for the programmer, and are worded where they are found.

type Facts<Name extends string> = Readonly<Record<Name, string>>
type Counts = Facts<'option'> & { readonly expected: number; readonly actual: number }
type Range = { readonly min: number; readonly max: number }

export const defaultMessages = {
  // Problems with a command line
  unknownOption: ({ option }: Facts<'option'>) => `unknown option ${option}`,
  ambiguousOption: ({ option, candidates }: Facts<'option' | 'candidates'>) =>
    `ambiguous option ${option}: it could be ${candidates}`,
  unknownCommand: ({ command }: Facts<'command'>) => `unknown command ${command}`,
  unexpectedArgument: ({ value }: Facts<'value'>) => `unexpected argument ${value}`,
  repeatedOption: ({ option }: Facts<'option'>) => `${option} was given more than once`,
  missingValue: ({ option }: Facts<'option'>) => `${option} needs a value`,
  invalidValue: ({ option, value, reason }: Facts<'option' | 'value' | 'reason'>) =>
    `invalid value ${value} for ${option}: ${reason}`,
  invalidSecret: ({ option, reason }: Facts<'option' | 'reason'>) =>
    `invalid value for ${option}${reason && `: ${reason}`}`,
  wrongValueCount: ({ option, expected, actual }: Counts) =>
    `${option} takes ${expected} values, but got ${actual}`,
  tooFewValues: ({ option, expected, actual }: Counts) =>
    `${option} takes at least ${expected} ${expected === 1 ? 'value' : 'values'}, but got ${actual}`,
  tooManyValues: ({ option, expected, actual }: Counts) =>
    `${option} takes at most ${expected} ${expected === 1 ? 'value' : 'values'}, but got ${actual}`,
  nestedTooDeep: ({ option, limit }: Facts<'option'> & { readonly limit: number }) =>
    `${option} nests more than ${limit} brackets deep`,
  missingOption: ({ option }: Facts<'option'>) => `missing required option ${option}`,
  missingArgument: ({ option }: Facts<'option'>) => `missing required argument ${option}`,
  missingDependency: ({ option, neededBy }: Facts<'option' | 'neededBy'>) => `${neededBy} needs ${option}`,
  conflict: ({ option, other }: Facts<'option' | 'other'>) => `${option} cannot be used with ${other}`,
  deprecated: ({ option, note }: Facts<'option' | 'note'>) => `${option} is deprecated${note && `: ${note}`}`,
  optionFrom: ({ option, origin }: Facts<'option' | 'origin'>) => `${option} (from ${origin})`,
  optionImplied: ({ option }: Facts<'option'>) => `${option} (implied)`,

  // Hints
  didYouMean: ({ suggestion }: Facts<'suggestion'>) => `did you mean ${suggestion}?`,
  writeOneOf: ({ candidates }: Facts<'candidates'>) => `write one of ${candidates}`,
  listOfCommands: ({ commands }: Facts<'commands'>) => `the commands are: ${commands}`,
  listOfChoices: ({ choices }: Facts<'choices'>) => `one of: ${choices}`,
  optionOfSubcommand: ({ command }: Facts<'command'>) =>
    `it is an option of ${command}, so write it after that`,
  writeBrackets: ({ option }: Facts<'option'>) => `write ${option} [ … ]`,
  attachValue: ({ example }: Facts<'example'>) => `attach the value: ${example}`,
  attachHyphenValue: ({ example }: Facts<'example'>) =>
    `a value that starts with a hyphen must be attached: ${example}`,
  attachNextWord: ({ word, example }: Facts<'word' | 'example'>) =>
    `if ${word} is the value, write ${example}`,
  attachToOption: ({ option, example }: Facts<'option' | 'example'>) =>
    `if it is the value of ${option}, write ${example}`,
  exampleValue: 'VALUE',
  restAfterTerminator: ({ option }: Facts<'option'>) => `the words of ${option} go after --`,
  orGive: ({ options }: { readonly options: readonly string[] }) => `or give ${options.join(' or ')}`,
  orSet: ({ variable }: Facts<'variable'>) => `or set ${variable}`,
  typographicDash: ({ name, dash, option }: Facts<'name' | 'dash' | 'option'>) =>
    `it starts with ${name} (${dash}); type ${option} with plain hyphens`,
  typographicHyphen: 'a typographic hyphen',
  nonBreakingHyphen: 'a non-breaking hyphen',
  figureDash: 'a figure dash',
  enDash: 'an en dash',
  emDash: 'an em dash',
  horizontalBar: 'a horizontal bar',
  minusSign: 'a minus sign',
  fullWidthHyphen: 'a full-width hyphen',

  // Why a value is refused
  expectedChoice: ({ choices }: Facts<'choices'>) => `expected one of ${choices}`,
  expectedEntry: 'expected KEY=VALUE',
  expectedBrackets: 'expected [ and ] around its words, as words of their own',
  unclosedBracket: 'it is never closed by ]',
  negationWithValue: 'its negation takes no value',
  expectedBoolean: 'expected true, false, yes, no, on, off, 1 or 0',
  expectedCount: 'expected a count, such as 2',
  expectedNumber: 'expected a number',
  expectedInteger: 'expected an integer',
  withinRange: ({ expected, min, max }: Facts<'expected'> & Range) => {
    if (min === -Infinity) return `${expected} of at most ${max}`
    return max === Infinity ? `${expected} of at least ${min}` : `${expected} from ${min} to ${max}`
  },
  commaInNumber: ({ expected }: Facts<'expected'>) =>
    `${expected} with no comma; write a decimal point, and no thousands separator`,
  commaInInteger: ({ expected }: Facts<'expected'>) => `${expected} with no comma; write digits only`,
  unsafeNumber: ({ expected, limit }: Facts<'expected'> & { readonly limit: number }) =>
    `${expected}, but this one is too large to be held safely (beyond ±${limit})`,
  expectedDate: 'expected a date',
  expectedIsoDate: 'expected an ISO 8601 date, such as 2024-02-29 or 2024-02-29T13:30:00Z',
  noSuchDate: 'expected a real ISO 8601 date, but no such day or time exists',
  expectedUrl: 'expected a URL with its scheme, such as https://example.com',
  expectedMatch: ({ pattern }: Facts<'pattern'>) => `expected text that matches ${pattern}`,
  expectedRegExp: ({ reason }: Facts<'reason'>) => `expected a regular expression: ${reason}`,
  expectedJson: ({ reason }: Facts<'reason'>) => `expected JSON: ${reason}`,
  expectedPath: 'expected a path',
  expectedFile: ({ reason }: Facts<'reason'>) => `expected an existing file, but ${reason}`,
  expectedDirectory: ({ reason }: Facts<'reason'>) => `expected an existing directory, but ${reason}`,
  isFile: 'it is a file',
  isDirectory: 'it is a directory',
  doesNotExist: 'it does not exist',
  unreachable: ({ code }: Facts<'code'>) => `it cannot be reached (${code})`,

  // Config
  theConfig: 'the config',
  unknownConfigKey: ({ key, config }: Facts<'key' | 'config'>) => `unknown key ${key} in ${config}`,
  configNotAnObject: ({ type }: Facts<'type'>) =>
    `the config must be an object of options, not ${/^[aeiou]/.test(type) ? 'an' : 'a'} ${type}`,
  configExpectedScalar: ({ key, config }: Facts<'key' | 'config'>) =>
    `${key} in ${config} must be a string, a number or a boolean`,
  configExpectedArray: ({ key, config }: Facts<'key' | 'config'>) =>
    `${key} in ${config} must be an array of strings, numbers or booleans`,
  configExpectedObject: ({ key, config }: Facts<'key' | 'config'>) =>
    `${key} in ${config} must be an object of strings, numbers or booleans`,
  commandLineOnly: ({ key, config }: Facts<'key' | 'config'>) =>
    `${key} in ${config} can only be given on the command line`,
  unreadableConfig: ({ file, reason }: Facts<'file' | 'reason'>) =>
    `cannot read the config file ${file}: ${reason}`,
  noSuchFile: 'no such file',
  permissionDenied: 'permission denied',
  fileTooLarge: 'it is over the limit of 10 MB',
  unknownEncoding: 'it is not UTF-8 or UTF-16 text',
  emptyConfig: 'it is empty; expected a JSON object at line 1, column 1',
  notJsonObject: 'it must hold a JSON object of options',
  invalidJson: ({ reason }: Facts<'reason'>) => `it is not valid JSON: ${reason}`,
  jsonPlace: ({
    reason,
    line,
    column
  }: Facts<'reason'> & { readonly line: number; readonly column: number }) =>
    `${reason} at line ${line}, column ${column}`,
  jsonEndsEarly: ({ reason }: Facts<'reason'>) => `it ends early; ${reason}`,
  jsonComment: 'a comment is not allowed',
  jsonFence: 'a Markdown fence is not allowed',
  jsonTrailingComma: 'a comma is not allowed before the bracket',
  jsonExpectedEscape: 'expected a valid escape (a backslash is written \\\\)',
  jsonExpectedQuote: 'expected a closing quote',
  jsonExpectedKey: 'expected a key in double quotes',
  jsonExpectedColon: 'expected a colon',
  jsonExpectedValue: 'expected a value',
  jsonExpectedComma: 'expected a comma or a closing bracket',
  jsonExpectedEnd: 'expected nothing more',

  // Reports
  error: 'error',
  warning: 'warning',
  causedBy: 'caused by',
  cannotWrite: ({ reason }: Facts<'reason'>) => `cannot write the output: ${reason}`,
  unreadableRequest: 'cannot read this completion request; install the script again',

  // Help
  usageHeading: 'Usage',
  commandsHeading: 'Commands',
  argumentsHeading: 'Arguments',
  optionsHeading: 'Options',
  globalOptionsHeading: 'Global options',
  examplesHeading: 'Examples',
  helpDescription: 'Show this help.',
  helpCommandDescription: 'Show the help of a command.',
  versionDescription: 'Show the version.',
  completionDescription: 'Print the completion script for a shell.',
  requiredNote: 'required',
  repeatableNote: 'repeatable',
  choicesNote: ({ choices }: Facts<'choices'>) => `choices: ${choices}`,
  defaultNote: ({ value }: Facts<'value'>) => `default: ${value}`,
  envNote: ({ variable }: Facts<'variable'>) => `env: ${variable}`,
  deprecatedNote: ({ note }: Facts<'note'>) => `deprecated${note && `: ${note}`}`,
  defaultCommandNote: 'default',
  optionsPlaceholder: 'options',
  commandPlaceholder: 'command',
  keyPlaceholder: 'key',
  valuePlaceholder: 'value',
  digitsPlaceholder: 'NUM',
  shellPlaceholder: 'shell',
  booleanPlaceholder: 'boolean',
  datePlaceholder: 'date',
  directoryPlaceholder: 'directory',
  filePlaceholder: 'file',
  integerPlaceholder: 'integer',
  jsonPlaceholder: 'json',
  literalPlaceholder: 'literal',
  numberPlaceholder: 'number',
  pathPlaceholder: 'path',
  patternPlaceholder: 'pattern',
  regexpPlaceholder: 'regexp',
  urlPlaceholder: 'url',

  // Markdown and manual pages
  versionLine: ({ version }: Facts<'version'>) => `Version ${version}`,
  manualTitle: 'User Commands',
  manualSummary: 'command-line program',
  nameHeading: 'Name',
  synopsisHeading: 'Synopsis',
  descriptionHeading: 'Description',
  notesHeading: 'Notes'
}

export type Messages = typeof defaultMessages

/** The keys of the messages that need no facts. */
export type FixedMessage = {
  [Key in keyof Messages]: Messages[Key] extends string ? Key : never
}[keyof Messages]
