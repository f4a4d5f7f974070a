// The table of messages. The facts that a message gets are already safe to print.
// Errors in the definitions are for the programmer, and are worded where they are found.
import { fillable } from './templates.js'

type TextFacts<Name extends string> = Readonly<Record<Name, string>>
type Counts = TextFacts<'option'> & { readonly expected: number; readonly actual: number }
type Range = { readonly min: number; readonly max: number }

/**
 * Every sentence, hint and heading that a program's user can see, each a string or a function of facts.
 * The option `messages` replaces any of them.
 */
export const defaultMessages = /* @__PURE__ */ fillable({
  // Problems with a command line
  unknownOption: 'unknown option {option}',
  ambiguousOption: 'ambiguous option {option}: it could be {candidates}',
  unknownCommand: 'unknown command {command}',
  unexpectedArgument: 'unexpected argument {value}',
  repeatedOption: '{option} was given more than once',
  missingValue: '{option} needs a value',
  invalidValue: 'invalid value {value} for {option}: {reason}',
  invalidWithoutValue: ({ option, reason }: TextFacts<'option' | 'reason'>) =>
    `invalid value for ${option}${reason && `: ${reason}`}`,
  wrongValueCount: '{option} takes {expected} values, but got {actual}',
  tooFewValues: ({ option, expected, actual }: Counts) =>
    `${option} takes at least ${expected} ${expected === 1 ? 'value' : 'values'}, but got ${actual}`,
  tooManyValues: ({ option, expected, actual }: Counts) =>
    `${option} takes at most ${expected} ${expected === 1 ? 'value' : 'values'}, but got ${actual}`,
  nestedTooDeep: '{option} nests more than {limit} brackets deep',
  missingOption: 'missing required option {option}',
  missingUnderCondition: '{missing}, which is needed when {condition}',
  condition: ({ option, values }: TextFacts<'option'> & { readonly values: readonly string[] }) =>
    `${option} is ${values.join(' or ')}`,
  allConditions: ({ conditions }: { readonly conditions: readonly string[] }) => conditions.join(' and '),
  missingOneOf: 'missing one of {options}',
  missingArgument: 'missing required argument {option}',
  missingDependency: '{neededBy} needs {option}',
  conflict: '{option} cannot be used with {other}',
  deprecated: ({ option, note }: TextFacts<'option' | 'note'>) =>
    `${option} is deprecated${note && `: ${note}`}`,
  deprecatedCommand: ({ command, note }: TextFacts<'command' | 'note'>) =>
    `the command ${command} is deprecated${note && `: ${note}`}`,
  renamed: '{former} is deprecated; use {current}',
  renamedCommand: 'the command {former} is deprecated; use {command}',
  spaceBeforeValue: 'the value of {option} starts with a space; an option and its value are two arguments',
  optionFrom: '{option} (from {origin})',
  optionImplied: '{option} (implied)',
  itsDefault: 'its default',

  // Hints
  didYouMean: 'did you mean {suggestion}?',
  writeOneOf: 'write one of {candidates}',
  listOfCommands: 'the commands are: {commands}',
  listOfChoices: 'one of: {choices}',
  optionOfSubcommand: 'it is an option of {command}, so write it after that',
  writeBrackets: 'write {option} [ … ]',
  attachValue: 'attach the value: {example}',
  attachHyphenValue: 'a value that starts with a hyphen must be attached: {example}',
  attachNextWord: 'if {word} is the value, write {example}',
  attachToOption: 'if it is the value of {option}, write {example}',
  valueIsOwnArgument: 'an argument holds one option; a value is an argument of its own, or follows an =',
  writeTwoAtSigns: 'for an argument that starts with @, write @@',
  quoteNumber: 'put it in quotes',
  putInSection: ({ sections }: { readonly sections: readonly string[] }) =>
    `put it in the section ${sections.join(' or ')}`,
  exampleValue: 'VALUE',
  removeTerminator: 'after --, no word is an option or a command; try it without the --',
  writeDotSlash: 'for a file of that name, write ./-',
  restAfterTerminator: 'the words of {option} go after --',
  orGive: ({ options }: { readonly options: readonly string[] }) => `or give ${options.join(' or ')}`,
  orSet: 'or set {variable}',
  typographicDash: 'it starts with {name} ({dash}); type {option} with plain hyphens',
  typographicHyphen: 'a typographic hyphen',
  nonBreakingHyphen: 'a non-breaking hyphen',
  figureDash: 'a figure dash',
  enDash: 'an en dash',
  emDash: 'an em dash',
  horizontalBar: 'a horizontal bar',
  minusSign: 'a minus sign',
  fullWidthHyphen: 'a full-width hyphen',

  // Why a value is refused
  expectedChoice: 'expected one of {choices}',
  expectedEntry: 'expected KEY=VALUE',
  expectedBrackets: 'expected [ and ] around its words, as words of their own',
  unclosedBracket: 'it is never closed by ]',
  negationWithValue: 'its negation takes no value',
  expectedBoolean: 'expected true, false, yes, no, on, off, 1 or 0',
  expectedCount: 'expected a count, such as 2',
  expectedNumber: 'expected a number',
  expectedInteger: 'expected an integer',
  // The bounds of a number. Those of a duration or a size come with their unit, and use the next three entries.
  withinRange: ({ expected, min, max }: TextFacts<'expected'> & Range) => {
    if (min === -Infinity) return `${expected} of at most ${max}`
    return max === Infinity ? `${expected} of at least ${min}` : `${expected} from ${min} to ${max}`
  },
  atLeast: '{expected} of at least {min}',
  atMost: '{expected} of at most {max}',
  between: '{expected} from {min} to {max}',
  commaInNumber: '{expected} with no comma; write a decimal point, and no thousands separator',
  commaInInteger: '{expected} with no comma; write digits only',
  unsafeNumber: '{expected}, but this one is too large to be held safely (beyond ±{limit})',
  expectedDuration: 'expected a duration',
  expectedDurationUnit:
    'expected a duration with its unit, such as 250ms, 30s or 1h30m; the units are ms, s, m, h, d and w',
  expectedBytes: 'expected a size',
  expectedBytesUnit:
    'expected a size in bytes, such as 512, 10kB or 1.5GiB; a kB is 1000 bytes, and a KiB is 1024',
  expectedDate: 'expected a date',
  expectedIsoDate: 'expected a date in an ISO 8601 form such as 2024-02-29 or 2024-02-29T13:30:00Z',
  noSuchDate: 'expected a real ISO 8601 date, but no such day or time exists',
  expectedUrl: 'expected a URL with its scheme, such as https://example.com',
  expectedMatch: 'expected text that matches {pattern}',
  expectedRegExp: 'expected a regular expression: {reason}',
  expectedJson: 'expected JSON: {reason}',
  roundedNumber: 'the number has more digits than can be held exactly',
  unsafeJsonNumber: 'the number {number} is too large to be held exactly; put it in quotes',
  schemaNeedsCoercion: '{reason}; a schema is given text, so this one must convert it, as z.coerce does',
  expectedPath: 'expected a path',
  noWorkingDirectory: 'expected an absolute path, since the working directory no longer exists',
  pathIsStdio: 'expected a path, not standard input or output',
  expectedFile: 'expected an existing file, but {reason}',
  expectedDirectory: 'expected an existing directory, but {reason}',
  isFile: 'it is a file',
  isDirectory: 'it is a directory',
  doesNotExist: 'it does not exist',
  unreachable: 'it cannot be reached ({code})',

  // Config
  theConfig: 'the config',
  keyInConfig: '{key} in {config}',
  unknownConfigKey: 'unknown key {key} in {config}',
  misplacedConfigKey: "{key} in {config} belongs in a subcommand's section",
  notInConfig: '{key} in {config} cannot be set in a config',
  uncheckedConfigKey: 'cannot check {key} in {config}, because the command {command} does not load: {reason}',
  configFileUnread:
    'the file that {option} names is not read, because the config was read before it was known',
  configPassedOver: '{file} is not read, because {config} is in the same folder',
  repeatedConfigKey: '{key} is set more than once in {config}; the last value is used',
  configNotAnObject: ({ type }: TextFacts<'type'>) =>
    `the config must be an object of options, not ${/^[aeiou]/.test(type) ? 'an' : 'a'} ${type}`,
  configExpectedScalar: '{key} in {config} must be a string, a number or a boolean',
  configExpectedArray: '{key} in {config} must be an array of strings, numbers or booleans',
  configExpectedObject: '{key} in {config} must be an object of strings, numbers or booleans',
  commandLineOnly: '{key} in {config} can only be given on the command line',
  unreadableConfig: 'cannot read the config file {file}: {reason}',
  unreadableFolder: 'cannot look for a config file in {folder}: {reason}',
  unreadableResponseFile: 'cannot read the response file {file}: {reason}',
  notAnObjectOfOptions: 'it must hold an object of options',
  mustHoldObject: 'this key takes an object',
  loaderRefused: 'its syntax is not valid',
  keyNotAnObject: 'its key {key} must hold an object of options',
  dataTooDeep: 'it nests more than {limit} deep',
  reasonAtKey: '{reason} under {key}',
  noSuchFile: 'no such file',
  permissionDenied: 'permission denied',
  fileTooLarge: 'it is over the limit of 10 MB',
  tooManyItems: 'it has more than {limit} items',
  unknownEncoding: 'it is not UTF-8, or UTF-16 with a byte-order mark; save it as UTF-8',
  nulCharacter: 'line {line} has a NUL, as UTF-16 with no byte-order mark does; save the file as UTF-8',
  emptyConfig: 'it is empty; expected a JSON object at line 1, column 1',
  notJsonObject: 'it must hold a JSON object of options',
  invalidJson: 'it is not valid JSON: {reason}',
  jsonPlace: '{reason} at line {line}, column {column}',
  jsonEndsEarly: 'it ends early; {reason}',
  jsonComment: 'a comment is not allowed',
  jsonOpenComment: 'a comment is never closed',
  jsonFence: 'a Markdown fence is not allowed',
  jsonTrailingComma: 'a comma is not allowed before the bracket',
  jsonStrayCharacter: '{character} is not allowed outside a string',
  jsonExpectedEscape: 'expected a valid escape (a backslash is written \\\\)',
  jsonExpectedQuote: 'expected a closing quote',
  jsonExpectedKey: 'expected a key in double quotes',
  jsonExpectedColon: 'expected a colon',
  jsonExpectedValue: 'expected a value',
  jsonExpectedComma: 'expected a comma or a closing bracket',
  jsonExpectedEnd: 'expected nothing more',

  // --show-config
  optionColumn: 'OPTION',
  valueColumn: 'VALUE',
  originColumn: 'ORIGIN',
  notSet: '(not set)',
  empty: '(empty)',
  refused: '(refused)',
  fromCommandLine: 'command line',
  fromImplied: 'implied',
  fromDefault: 'default',
  overrides: 'overrides {place}',
  mergedWith: 'merged with {place}',
  yielded: 'not used, because of {option}: {place}',
  valueFrom: '{value} from {place}',
  configFilesHeading: 'Config files',
  fileRead: 'read',
  folderSearched: 'searched',
  fileMissing: 'not found',
  fileLacksKey: 'has no key',
  filePassedOver: 'not read',

  // Profiles, and configCommand
  noProfiles: 'no config file has a profile',
  profileInProfile: '{key} in {config} cannot be set in a profile',
  configDescription: 'Read and change the settings.',
  configGetDescription: 'Print the value of a key.',
  configSetDescription: 'Set a key.',
  configUnsetDescription: 'Remove a key.',
  configListDescription: 'List the keys that are set.',
  configPathDescription: 'Print the file that set would change.',
  configKeyDescription: 'With dots for sections and entries.',
  configValueDescription: 'Leave out a secret to be asked for it.',
  configProjectDescription: "Use the project's file.",
  configRevealDescription: 'Show secrets.',
  keyColumn: 'KEY',
  notSettable: '{key} cannot be set in a config',
  takesOneValue: '{key} takes one value; put quotes around one with spaces',
  secretInProject: "{key} is a secret, so it is not written to the project's file",
  keyInTheWay: '{key} in {config} is in the way; unset it first',
  setElsewhere: '{key} is not removed, because it is set in {config}',
  needsLoader: '{file} is read by a loader and is never rewritten; edit it yourself',
  noUserFolder: 'there is no folder for your config file; set {variable}',
  noProjectFolder: 'the working directory no longer exists',
  unwritableConfig: 'cannot change the config file {file}: {reason}',
  notRegularFile: 'it is not a regular file',
  diskFull: 'there is no space left',
  fileLocked: 'another program holds {file}; if none is running, remove that and try again',
  hasHardLink: 'replacing it would break its hard link; edit it yourself',
  hasOtherOwner: 'replacing it would change its owner or its group; edit it yourself',
  isMounted: 'it is mounted on its own and cannot be replaced; edit it yourself',

  // Commands that are found at run time
  cannotFindCommands: 'cannot find more commands of {command}: {reason}',
  aliasExpanded: 'The line is shown with the words of the alias {alias}.',
  aliasLoop: 'the alias {alias} leads back to itself: {path}',
  aliasUnreadable: 'the alias {alias} must be text in which every quote is closed',
  aliasDescription: 'Short for: {words}',
  cannotStart: 'cannot start {file}: {reason}',
  unsafeForBatchFile:
    'a batch file cannot be given a line break, or a quote together with one of & | < > ^ ( )',

  // Prompts
  questionWithChoices: '{question} ({choices})',
  yes: 'yes',
  no: 'no',

  // Reports
  error: 'error',
  warning: 'warning',
  seeHelp: 'Run "{command}" for usage.',
  causedBy: 'caused by',
  cannotWrite: 'cannot write the output: {reason}',
  neverFinished: 'the {callback} of {owner} never finished: it waits for a promise that nothing can settle',
  aLazyCommand: 'a lazy command',
  unreadableRequest: 'cannot read this completion request; install the script again',

  // completionCommand
  installerDescription: 'Set up Tab completion.',
  installDescription: 'Install the script for a shell.',
  uninstallDescription: 'Remove the script.',
  launchersDescription: 'Also complete after npx and the like.',
  unknownShell: 'SHELL is {value}; name one of {choices}',
  noLaunchers: '--launchers works only in bash, zsh and fish',
  noHome: 'HOME is not set to a folder',
  foreignFile: '{file} was not written by this command; move it away first',
  cannotChange: 'cannot change {file}: {reason}',
  notAFolder: '{file} is not a folder',
  wroteFile: 'Wrote {file}',
  removedFile: 'Removed {file}',
  notInstalled: 'Nothing is installed at {file}',
  startNewShell: 'Start a new shell to use it.',
  loadedByPackage: 'If you use bash-completion, skip the next step.',
  addLine: 'Add this line at the end of {file}:',
  loginShell: 'A login shell reads {file} instead.',

  // Help
  usageHeading: 'Usage',
  commandsHeading: 'Commands',
  argumentsHeading: 'Arguments',
  optionsHeading: 'Options',
  globalOptionsHeading: 'Global options',
  defaultCommandHeading: 'Options of the default command',
  aliasesHeading: 'Aliases',
  pluginsHeading: 'Plugins',
  topicsHeading: 'Help topics',
  examplesHeading: 'Examples',
  helpDescription: 'Show this help.',
  helpCommandDescription: 'Show the help of a command.',
  showConfigDescription: 'Show each setting and where it comes from.',
  versionDescription: 'Show the version.',
  completionDescription: 'Print the completion script for a shell.',
  negationDescription: 'Turn off {option}.',
  requiredNote: 'required',
  requiredIfNote: 'required when {condition}',
  repeatableNote: 'repeatable',
  choicesNote: 'choices: {choices}',
  defaultNote: 'default: {value}',
  envNote: 'env: {variable}',
  deprecatedNote: ({ note }: TextFacts<'note'>) => `deprecated${note && `: ${note}`}`,
  defaultCommandNote: 'default',
  optionsPlaceholder: 'options',
  commandPlaceholder: 'command',
  keyPlaceholder: 'key',
  valuePlaceholder: 'value',
  digitsPlaceholder: 'NUM',
  shellPlaceholder: 'shell',
  booleanPlaceholder: 'boolean',
  bytesPlaceholder: 'bytes',
  datePlaceholder: 'date',
  durationPlaceholder: 'duration',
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
  versionLine: 'Version {version}',
  manualTitle: 'User Commands',
  manualSummary: 'command-line program',
  nameHeading: 'Name',
  synopsisHeading: 'Synopsis',
  descriptionHeading: 'Description',
  notesHeading: 'Notes'
})

export type Messages = typeof defaultMessages

/** A string may name the facts of the entry that it replaces, as `{option}`. */
export type MessageReplacements = {
  readonly [Key in keyof Messages]?:
    | string
    | (Messages[Key] extends string ? () => string : Messages[Key])
    | undefined
}

/** The keys of the messages that need no facts. */
export type FixedMessage = {
  [Key in keyof Messages]: Messages[Key] extends string ? Key : never
}[keyof Messages]
