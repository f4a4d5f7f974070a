// Replaces the name of an alias by its words.

import { labelOf } from '../../engine/definitions/labels.js'
import { hasSecret, isUserOnly } from '../../engine/definitions/secrets.js'
import { accumulates } from '../../engine/definitions/shape.js'
import { MAX_ALIASES } from '../../model/limits.js'
import { BUILT_IN, type Option } from '../../model/table.js'
import type { ScannedToken, Segment } from '../../model/token.js'
import type { Messages } from '../../text/messages.js'
import { excerpt, show } from '../../text/printable.js'
import { badCommandLine } from '../process/exit-codes.js'
import type { CommandAlias } from '../types.js'
import { isExternal } from './declared.js'
import type { CompiledCommand } from './tree.js'

export interface FoundAlias extends CommandAlias {
  /** Only one from a project's file has them: the options that choose the config files. */
  readonly fileOptions?: readonly Option[] | undefined
}

export interface ExpandedLine {
  readonly argv: readonly string[]
  /** The alias that gave each word. */
  readonly givers: readonly (FoundAlias | undefined)[]
  /** In order. `following` counts the words after those that the alias gave, which no later expansion inside them changes. */
  readonly expansions: readonly { readonly alias: FoundAlias; readonly following: number }[]
}

export function expand(
  { argv, givers, expansions }: ExpandedLine,
  index: number,
  alias: FoundAlias,
  messages: Messages
): ExpandedLine {
  const following = argv.length - index - 1
  const enclosing = expansions.filter(each => each.following <= following).map(each => each.alias)
  if (enclosing.includes(alias)) {
    const path = [...enclosing.slice(enclosing.indexOf(alias)), alias].map(({ name }) => name).join(' → ')
    throw badCommandLine(messages.aliasLoop({ alias: show(alias.name), path: excerpt(path, 200) }))
  }
  if (expansions.length === MAX_ALIASES)
    throw badCommandLine(
      messages.tooManyAliases({ alias: show(expansions[0]!.alias.name), limit: MAX_ALIASES })
    )
  const replaced = <Item>(items: readonly Item[], given: readonly Item[]) => [
    ...items.slice(0, index),
    ...given,
    ...items.slice(index + 1)
  ]
  return {
    argv: replaced(argv, alias.expandsTo),
    givers: replaced(
      argv.map((_, at) => givers[at]),
      alias.expandsTo.map(() => alias)
    ),
    expansions: [...expansions, { alias, following }]
  }
}

/** The uses of an option that a stronger place repeats. What the user typed is the strongest, then each alias in turn. */
export function overriddenTokens(
  { givers, expansions }: ExpandedLine,
  segments: readonly Segment[]
): Set<ScannedToken> {
  const rankOf = ({ index }: ScannedToken) => expansions.findIndex(({ alias }) => alias === givers[index])
  const tokens = segments.flatMap(segment => segment.tokens)
  const isSingleUse = ({ kind, option }: ScannedToken) =>
    (kind === 'option' || kind === 'negation') && !accumulates(option!)
  const strongest = new Map<number, number>()
  for (const use of tokens.filter(isSingleUse))
    strongest.set(use.option!.id, Math.min(rankOf(use), strongest.get(use.option!.id) ?? Infinity))
  return new Set(
    tokens.flatMap((token, at) =>
      isSingleUse(token) && rankOf(token) > strongest.get(token.option!.id)!
        ? tokens.slice(at, at + 1 + token.valueCount)
        : []
    )
  )
}

/** A project must not do through an alias what its file cannot: say where a secret goes, confirm, or reach the user's settings. */
export function checkProjectAliases(
  { givers, expansions }: ExpandedLine,
  segments: readonly (Segment & { command: CompiledCommand })[]
): void {
  const { command } = segments.at(-1)!
  const { table, messages } = command
  const refusal = ({ name }: FoundAlias, option: string) =>
    badCommandLine(messages.aliasFromProject({ alias: show(name), option }))
  const ofProject = expansions.find(({ alias }) => alias.fileOptions)?.alias
  if (ofProject && table.standsAlone && !isExternal(command))
    throw refusal(ofProject, show(command.path.join(' ')))
  const isBesideSecret = segments.some(segment => hasSecret(segment.table))
  const isClosed = (option: Option) =>
    option.id !== BUILT_IN && (option.fields.config === false || isUserOnly(option, isBesideSecret))
  for (const { index, option, kind } of segments.flatMap(({ tokens }) => tokens)) {
    const alias = givers[index]
    if (!alias?.fileOptions) continue
    const options = option ? [option] : kind === 'unplaced' ? table.links.positionals : []
    const closed = options.find(each => isClosed(each) || alias.fileOptions!.some(({ id }) => id === each.id))
    if (closed) throw refusal(alias, labelOf(closed, table))
  }
}
