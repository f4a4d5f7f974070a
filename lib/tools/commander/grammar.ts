/** What commander does in one command that no definition can say. `lint` finds it as the command's `meta`. */
export class Grammar {
  /** Its options must stand before the name of a subcommand. */
  declare readonly hasPositionalOptions: boolean
  declare readonly allowsUnknown: boolean
  /** Its own code gets a word that names no subcommand. */
  declare readonly takesAnyCommand: boolean
  declare readonly takesNegativeNumbers: boolean
  /** `--flag=x` is the flag and an argument. */
  declare readonly splitsAtEquals: boolean
  /** How many arguments it takes, where unknown options count among them. */
  declare readonly argumentCount: { readonly min: number; readonly max: number } | undefined
  /** Those of the whole program that have several letters. */
  declare readonly longShortFlags: ReadonlySet<string>

  constructor(fields: Grammar) {
    Object.assign(this, fields)
  }
}
