// Follows a command line down the tree of commands. It only tokenizes: no setter runs.
import { REFUSE_STRAYS } from '../assign/strays.js'
import { fold } from '../definitions/compile.js'
import { Kind, type Token } from '../records.js'
import { Scanner } from '../tokens/scanner.js'
import { childLevel, findSubcommand, type Level } from './level.js'

/** The stretch of the command line that one command reads. */
export interface Leg {
  readonly level: Level
  /** As it stood at the end of the stretch. */
  readonly scanner: Scanner
  readonly tokens: Token[]
  /** Entered as the `defaultCommand`, not by name. */
  readonly isDefault: boolean
}

export interface Route {
  readonly legs: Leg[]
  /** The word `help` stood where a subcommand's name could. */
  asksForHelp: boolean
  /** A word that should have named a subcommand of `level`. */
  unknownCommand: { level: Level; token: Token } | undefined
}

export async function followRoute(root: Level, argv: readonly string[]): Promise<Route> {
  const route: Route = { legs: [], asksForHelp: false, unknownCommand: undefined }
  let level = root
  let from = 0
  let isDefault = false
  for (;;) {
    const scanner = new Scanner(argv, level.table, from, argv.length)
    if (level.subcommands.size > 0) scanner.isCommand = commandTest(level)
    const tokens = scanner.read()
    route.legs.push({ level, scanner, tokens, isDefault })
    const { defaultCommand } = level.command
    const foreign = defaultCommand === undefined || route.asksForHelp ? -1 : firstForeign(tokens)
    const named = foreign < 0 ? argv[scanner.limit] : undefined
    isDefault = named === undefined
    if (named !== undefined) {
      const entry = findSubcommand(level, named)
      if (entry) level = await childLevel(level, entry)
      else route.asksForHelp = true
      from = scanner.limit + 1
    } else if (defaultCommand !== undefined && !route.asksForHelp) {
      // The default command reads on from the first word that its parent does not know.
      from = foreign < 0 ? argv.length : tokens[foreign]!.index
      if (foreign >= 0) tokens.length = foreign
      level = await childLevel(level, findSubcommand(level, defaultCommand)!, true)
    } else {
      route.unknownCommand = findUnknownCommand(route, from)
      return route
    }
  }
}

function commandTest(level: Level): (word: string, scanner: Scanner) => boolean {
  let isTooLate = false
  return (word, scanner) => {
    if (isTooLate || !(findSubcommand(level, word) || fold(level.table, word) === 'help')) return false
    // In `app biuld test` and `app file.txt build`, with a list of files, the last word is an argument.
    const closing = scanner.room === Infinity ? Kind.Word : Kind.Spare
    isTooLate = firstOperand(scanner.tokens, closing) !== undefined
    return !isTooLate
  }
}

/** The first bare word of this kind before any `--`, unless it may be an unknown option's value. */
function firstOperand(tokens: readonly Token[], kind: Kind): Token | undefined {
  const found = tokens.find((token, at) => {
    const before = tokens[at - 1]?.kind
    return (
      token.kind === Kind.Terminator ||
      (token.kind === kind && before !== Kind.Unknown && before !== Kind.Ambiguous)
    )
  })
  return found?.kind === kind ? found : undefined
}

/** Where the first word that this command has no use for starts among the tokens, or -1. */
function firstForeign(tokens: readonly Token[]): number {
  const kinds = [Kind.Unknown, Kind.Ambiguous, Kind.Spare, Kind.Terminator]
  const index = tokens.find(token => kinds.includes(token.kind))?.index
  return tokens.findIndex(token => token.index === index)
}

function findUnknownCommand({ legs, asksForHelp }: Route, from: number): Route['unknownCommand'] {
  const { level, tokens, isDefault } = legs.at(-1)!
  const token = firstOperand(tokens, Kind.Spare)
  const takesStrays = level.table.strays !== REFUSE_STRAYS && level.command.run && !asksForHelp
  if (!token || takesStrays) return undefined
  if (level.subcommands.size > 0) return { level, token }
  // `app biuld`, where the default command takes no word.
  return isDefault && token.index === from ? { level: level.parent!, token } : undefined
}
