// A problem is what went wrong, as data. Once it is worded it is an `Issue`.
import type { ConfigOrigin, SearchedFile } from './config.js'
import type { Place, Unloaded } from './key-tree.js'
import type { Option, Table } from './table.js'
import type { ScannedToken } from './token.js'

/** Where a value came from. */
export type Origin =
  | { readonly source: 'argv' | 'prompt' | 'default' }
  /** `from` is where the option that implies it came from. */
  | { readonly source: 'implied'; readonly by: Option; readonly from: Origin }
  | { readonly source: 'env'; readonly variable: string }
  | ConfigOrigin

/** What can be wrong with the value that an option was given. */
export type ValueFault =
  | { readonly kind: 'missingValue' }
  | { readonly kind: 'repeatedOption'; readonly text: string | undefined }
  | { readonly kind: 'setterFailed'; readonly text: string; readonly cause: unknown }
  /** `reason` is the string that a definition's `check` returned, or what it threw. */
  | {
      readonly kind: 'optionCheckFailed'
      readonly text: string | undefined
      readonly reason: unknown
      readonly threw: boolean
    }
  | { readonly kind: 'notAChoice'; readonly text: string }
  | {
      readonly kind: 'expectedEntry' | 'expectedBrackets' | 'unclosedBracket' | 'negationWithValue'
      readonly text: string
    }
  /** Something is wrong between the brackets of a secret, and saying what would show it. */
  | { readonly kind: 'invalidSecretBrackets' }
  | { readonly kind: 'nestedTooDeep' }
  | {
      readonly kind: 'wrongValueCount' | 'tooFewValues' | 'tooManyValues'
      readonly expected: number
      readonly actual: number
    }
  | { readonly kind: 'wrongConfigShape'; readonly value: unknown }
  /** A number that had lost its digits before argdef saw it. */
  | { readonly kind: 'roundedNumber' | 'respeltNumber' }
  /** It came from a project's file, which must not set it, or from a profile, which must not choose one. */
  | { readonly kind: 'setByProject' | 'setByProfile' }
  /** Its key or its variable may be meant for another command. Each command is named by its path. */
  | {
      readonly kind: 'ambiguousSetting'
      readonly path: readonly string[]
      readonly rivals: readonly (readonly string[])[]
      readonly unloaded: Unloaded | undefined
    }
  | { readonly kind: 'spaceBeforeValue' | 'configFileUnread' }
  | { readonly kind: 'conflict'; readonly other: Option; readonly otherOrigin: Origin }
  | { readonly kind: 'deprecated'; readonly note: string }
  /** It was given by a former name: in this word of the command line, or else in the place of its origin. */
  | { readonly kind: 'renamed' }

export type ValueProblem = ValueFault & {
  readonly option: Option
  readonly table: Table
  readonly origin: Origin
  /** Its place on the command line, if it came from there. */
  readonly token: ScannedToken | undefined
}

/** An option that no source gave. Its token, if it has one, is the place of what called for it. */
export type MissingProblem = (
  | { readonly kind: 'missingOption'; readonly alternatives: readonly Option[] }
  | { readonly kind: 'missingOneOf'; readonly members: readonly Option[] }
  | { readonly kind: 'missingDependency'; readonly neededBy: Option }
) & { readonly option: Option; readonly table: Table; readonly token: ScannedToken | undefined }

/** A subcommand as its parent lists it. */
export interface ListedCommand {
  readonly name: string
  readonly aliases?: readonly string[] | undefined
  readonly hidden?: boolean | undefined
  readonly commands?: readonly ListedCommand[] | undefined
}

/** A word that no definition takes. */
export type WordProblem = (
  | { readonly kind: 'unknownOption' | 'ambiguousOption' | 'unexpectedArgument' }
  /** An option or a command that a `--` has made a plain word. */
  | { readonly kind: 'argumentAfterTerminator' }
  /** An option of a subcommand that stands before that subcommand's name. */
  | { readonly kind: 'misplacedOption'; readonly path: readonly string[] }
  | {
      readonly kind: 'unknownCommand'
      /** The subcommands' names down to the one whose commands these are. */
      readonly path: readonly string[]
      readonly commands: readonly ListedCommand[]
    }
) & { readonly token: ScannedToken }

export interface UnknownKey extends Pick<Place, 'keys' | 'key' | 'value' | 'origin'> {
  /** A command that may have it. */
  readonly unloaded?: Unloaded | undefined
}

/** A problem of the parse as a whole. */
export type GeneralProblem =
  | ({ readonly kind: 'unknownConfigKey' | 'ignoredConfigKey' } & UnknownKey)
  | {
      readonly kind: 'repeatedConfigKey'
      readonly optionName: string | undefined
      readonly origin: ConfigOrigin
    }
  /** A file that the search found, and did not read. */
  | { readonly kind: 'configPassedOver'; readonly file: SearchedFile; readonly origin: ConfigOrigin }
  | { readonly kind: 'renamedSection'; readonly name: string; readonly origin: ConfigOrigin }
  | { readonly kind: 'configNotAnObject'; readonly type: string }
  | { readonly kind: 'configFailed' | 'checkThrew'; readonly cause: unknown }
  | { readonly kind: 'checkFailed'; readonly message: string }

export type Problem = ValueProblem | MissingProblem | WordProblem | GeneralProblem

export function tokenOf(problem: Problem): ScannedToken | undefined {
  return 'token' in problem ? problem.token : undefined
}

export function optionOf(problem: Problem): Option | undefined {
  return 'option' in problem ? problem.option : undefined
}
