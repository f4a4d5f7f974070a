import { Kind, type Option, type Table, type Token } from '../records.js'

export const enum State {
  Options,
  /** After `--`, or the first bare word in POSIX order: every word is bare. */
  Operands,
  /** After a `stopAfter` option: every word goes to `rest`. */
  Rest,
  /** Every word is handed on as typed. */
  Stopped
}

export function createToken(
  kind: Kind,
  index: number,
  start: number,
  end: number,
  option: Option | undefined,
  text: string
): Token {
  return { kind, index, start, end, option, text, count: 0, muted: false }
}

/** The tokenizer. It settles whose value each word is, runs no setter and refuses nothing. */
export class Scanner {
  declare readonly argv: readonly string[]
  declare readonly table: Table
  declare readonly tokens: Token[]
  /** The word being read. */
  declare index: number
  /** The end of the words to read. A subcommand's name moves it to itself. */
  declare limit: number
  declare state: State
  /** The latest option, until a word that is not its value comes. */
  declare open: Token | undefined
  /** How many more words it waits for. */
  declare owed: number
  /** Whether it takes words beyond those. */
  declare greedy: boolean
  /** How many more bare words have a place. */
  declare room: number
  /** A `stopAfter` option was seen, and parsing ends once it has its values. */
  declare stopping: boolean
  /** Says whether a bare word names a subcommand. */
  declare isCommand: ((word: string, scanner: Scanner) => boolean) | undefined

  constructor(argv: readonly string[], table: Table, from: number, limit: number) {
    this.argv = argv
    this.table = table
    this.tokens = []
    this.index = from
    this.limit = limit
    this.state = State.Options
    this.open = undefined
    this.owed = 0
    this.greedy = false
    this.room = table.room
    this.stopping = false
    this.isCommand = undefined
  }

  read(): Token[] {
    const { argv } = this
    const { dialect } = this.table
    for (; this.index < this.limit; this.index++) {
      const word = argv[this.index]!
      if (this.state !== State.Options) this.literal(word)
      else if (dialect.readWord(this, word)) continue
      else if (this.owed > 0 || this.greedy) this.value(Kind.Value, 0, word)
      else this.bare(word)
    }
    return this.tokens
  }

  push(kind: Kind, start: number, end: number, option: Option | undefined, text: string): Token {
    const token = createToken(kind, this.index, start, end, option, text)
    this.tokens.push(token)
    return token
  }

  close(): void {
    this.open = undefined
    this.owed = 0
    this.greedy = false
  }

  option(option: Option, start: number, end: number): void {
    this.open = this.push(Kind.Option, start, end, option, '')
    this.owed = option.waitsFor
    this.greedy = option.greedy
    if (option.rules.stopAfter) this.stopping = true
    // A single defaultOption that was named takes no bare word.
    if (option === this.table.defaultOption && this.room !== Infinity) this.room = 0
  }

  unknown(start: number, end: number, text: string): Token {
    this.close()
    if (this.table.settings.stopAtFirstUnknown) this.state = State.Stopped
    return this.push(Kind.Unknown, start, end, undefined, text)
  }

  /** Gives the open option a value. */
  value(kind: Kind, start: number, text: string): Token {
    const open = this.open!
    open.count++
    if (this.owed > 0) this.owed--
    return this.push(kind, start, start + text.length, open.option, text)
  }

  terminator(): void {
    this.close()
    this.push(Kind.Terminator, 0, 2, undefined, '--')
    this.state = State.Operands
  }

  bare(word: string): void {
    if (this.room === 0) {
      this.spare(word)
      return
    }
    this.open = undefined
    this.room--
    const { defaultOption, extended } = this.table
    this.push(Kind.Word, 0, word.length, defaultOption, word)
    if (this.room === 0 && extended && (defaultOption ?? extended.positionals.at(-1)!).rules.stopAfter) {
      this.state = State.Rest
    }
  }

  spare(word: string): void {
    this.open = undefined
    this.push(Kind.Spare, 0, word.length, undefined, word)
    if (this.table.settings.stopAtFirstUnknown) this.state = State.Stopped
  }

  /** Reads a word that can no longer be an option. */
  literal(word: string): void {
    const { extended, settings } = this.table
    const rest = this.state === State.Stopped ? undefined : extended?.rest
    const fillsPositionals = !rest || (settings.stopAtFirstPositional && this.room > 0)
    if (this.state === State.Operands && fillsPositionals) this.bare(word)
    else this.push(rest ? Kind.Word : Kind.Passed, 0, word.length, rest, word)
  }
}
