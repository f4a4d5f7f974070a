import type { Option, Table } from '../../model/table.js'
import type { OwnedToken, ScannedToken, TokenKind, UnownedToken } from '../../model/token.js'

/** A token that is still counting its values. */
type NewToken = ScannedToken & { valueCount: number }

/** Reads a word that may be more than a value. It returns false to leave the word a value. */
export type WordReader = (scanner: Scanner, word: string) => boolean

/** Says whether a bare word names a subcommand. */
export type CommandTest = (word: string, scanner: Scanner) => boolean

export type ScannerState =
  /** A word may be an option. */
  | 'options'
  /** After `--`, or the first bare word under `stopAtFirstPositional`: every word is bare. */
  | 'positionals'
  /** After a `stopAfter` option: every word goes to `rest`. */
  | 'rest'
  /** After an unknown word under `stopAtFirstUnknown`: every word is handed on as typed. */
  | 'stopped'

/** The tokenizer. It settles whose value each word is, runs no setter and refuses nothing. */
export class Scanner {
  declare readonly argv: readonly string[]
  declare readonly table: Table
  declare readonly tokens: ScannedToken[]
  /** The word being read. */
  declare index: number
  /** Where reading ends. A subcommand's name moves it to that name. */
  declare limit: number
  declare state: ScannerState
  /** The latest option, until a word comes that is not its value. */
  declare open: NewToken | undefined
  /** How many more values the open option needs. */
  declare valuesNeeded: number
  /** Whether the open option takes words beyond those. */
  declare greedy: boolean
  /** How many more bare words the positionals take. */
  declare capacity: number
  /** A `stopAfter` option was seen, so parsing ends once it has its values. */
  declare stopping: boolean
  declare readonly isCommand: CommandTest | undefined

  constructor(argv: readonly string[], table: Table, from: number, limit: number, isCommand?: CommandTest) {
    this.argv = argv
    this.table = table
    this.tokens = []
    this.index = from
    this.limit = limit
    this.state = 'options'
    this.open = undefined
    this.valuesNeeded = 0
    this.greedy = false
    this.capacity = table.capacity
    this.stopping = false
    this.isCommand = isCommand
  }

  read(readWord: WordReader): this {
    for (; this.index < this.limit; this.index++) {
      const word = this.argv[this.index]!
      if (this.state !== 'options') this.addLiteral(word)
      else if (readWord(this, word)) continue
      else if (this.valuesNeeded > 0 || this.greedy) this.addValue('value', 0, word)
      else this.addBareWord(word)
    }
    return this
  }

  add(kind: OwnedToken['kind'], start: number, end: number, option: Option, text: string): NewToken
  add(kind: UnownedToken['kind'], start: number, end: number, option: undefined, text: string): NewToken
  add(kind: TokenKind, start: number, end: number, option: Option | undefined, text: string): NewToken {
    const token = {
      kind,
      index: this.index,
      start,
      end,
      table: this.table,
      option,
      text,
      valueCount: 0,
      muted: false
    } as NewToken
    this.tokens.push(token)
    return token
  }

  closeOption(): void {
    this.open = undefined
    this.valuesNeeded = 0
    this.greedy = false
  }

  addOption(option: Option, start: number, end: number): void {
    this.open = this.add('option', start, end, option, '')
    this.valuesNeeded = option.wordsPerUse
    this.greedy = option.greedy
    if (option.fields.stopAfter) this.stopping = true
    // A single defaultOption that was given by name takes no bare word.
    if (option === this.table.defaultOption && this.capacity !== Infinity) this.capacity = 0
  }

  addUnknown(start: number, end: number, text: string): NewToken {
    this.closeOption()
    if (this.table.settings.stopAtFirstUnknown) this.state = 'stopped'
    return this.add('unknown', start, end, undefined, text)
  }

  /** Gives the open option a value. */
  addValue(kind: 'attached' | 'value' | 'key', start: number, text: string): void {
    const open = this.open!
    open.valueCount++
    if (this.valuesNeeded > 0) this.valuesNeeded--
    if (open.option) this.add(kind, start, start + text.length, open.option, text)
    else this.add('strayValue', start, start + text.length, undefined, text)
  }

  addTerminator(): void {
    this.closeOption()
    this.add('terminator', 0, 2, undefined, '--')
    this.state = 'positionals'
  }

  addBareWord(word: string): void {
    if (this.capacity === 0) {
      this.addExtra(word)
      return
    }
    this.open = undefined
    this.capacity--
    const { defaultOption, links } = this.table
    if (defaultOption) this.add('positional', 0, word.length, defaultOption, word)
    else this.add('unplaced', 0, word.length, undefined, word)
    if (this.capacity === 0 && (defaultOption ?? links.positionals.at(-1)!).fields.stopAfter)
      this.state = 'rest'
  }

  addExtra(word: string): void {
    this.open = undefined
    this.add('extra', 0, word.length, undefined, word)
    if (this.table.settings.stopAtFirstUnknown) this.state = 'stopped'
  }

  /** Adds a word that can no longer be an option. */
  addLiteral(word: string): void {
    const { links, settings } = this.table
    const rest = this.state === 'stopped' ? undefined : links.rest
    const fillsPositionals = !rest || (settings.stopAtFirstPositional && this.capacity > 0)
    if (this.state === 'positionals' && fillsPositionals) this.addBareWord(word)
    else if (rest) this.add('positional', 0, word.length, rest, word)
    else this.add('unparsed', 0, word.length, undefined, word)
  }
}
