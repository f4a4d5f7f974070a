// A key as it was typed may start with `profiles.NAME.`, as it does in a file and in a message.

import { badCommandLine } from '../../cli/add-on.js'
import type { TypedKey } from '../../model/key-tree.js'
import { endOfName } from '../../text/mask.js'
import { listed, printable, show } from '../../text/printable.js'
import { cutsOf, findKey, sectionOf, shownOptions, suggestKey } from './typed-keys.js'
import type { Workspace } from './workspace.js'

export interface Address {
  readonly profile: string | undefined
  /** Whether the key itself named the profile. */
  readonly namesProfile: boolean
  /** Whether it is `profiles`, or a whole profile. */
  readonly isOfProfiles: boolean
  /** The rest of what was typed. */
  readonly text: string
  readonly key: TypedKey | undefined
}

export function addressOf(workspace: Workspace, typed: string): Address {
  const { top, hasProfiles, profileNames: names, reading, activeProfile } = workspace
  const inProfiles = hasProfiles && typed.startsWith('profiles.') ? typed.slice('profiles.'.length) : ''
  const cuts = names.includes(inProfiles) ? [] : cutsOf(inProfiles)
  const [name, text = typed] = cuts.findLast(([each]) => names.includes(each)) ?? cuts[0] ?? []
  const isOfProfiles = hasProfiles && name === undefined && /^profiles(\.|$)/.test(text)
  const spelt = isOfProfiles ? undefined : findKey(top.keys(), text)
  // It is written under its name, which more commands may have than this spelling.
  const key = spelt && (findKey(top.keys(), spelt.id.join('.')) ?? spelt)
  // No profile can choose a profile.
  const isOutside = isOfProfiles || isKeyOf(key, reading.reader.profile)
  return {
    profile: name ?? (isOutside ? undefined : activeProfile),
    namesProfile: name !== undefined,
    isOfProfiles,
    text,
    key
  }
}

export function isKeyOf(key: Pick<TypedKey, 'owners'> | undefined, optionName: string | undefined): boolean {
  return !!key?.owners.some(({ option }) => option.name === optionName || option.key === optionName)
}

export function unknownKey(workspace: Workspace, address: Address): Error {
  const { top, messages } = workspace
  const { text } = address
  const [keys, , rest] = sectionOf(top.keys(), text)
  const name = [rest, rest.split('.', 1)[0]!].find(each => keys.refusers.has(each))
  if (name !== undefined && keys.refusers.get(name)!.every(({ option }) => option.fields.config === false))
    return badCommandLine(messages.notSettable({ key: show(text) }))
  const { message, hint } = workspace.wordUnknownKey(keys, name ?? rest, text)
  return badCommandLine(
    message,
    name === undefined ? (profileHint(workspace, address) ?? keyHint(workspace, text)) : hint
  )
}

/** In `profiles.eu.prod.host`, a profile that is new is taken to end at the first dot. */
function profileHint(
  { top, messages, reading, profileNames }: Workspace,
  { namesProfile, profile, text }: Address
): string | undefined {
  const [more] = (namesProfile && cutsOf(text).find(([, rest]) => findKey(top.keys(), rest))) || []
  const isSlip = profileNames.includes(profile!) && suggestKey(top.keys(), text)
  return more === undefined || isSlip
    ? undefined
    : messages.nameTheProfile({ example: printable(`--${reading.reader.profile} ${profile}.${more}`) })
}

function keyHint({ top, messages }: Workspace, text: string): string | undefined {
  const name = text.slice(0, endOfName(text))
  if (findKey(top.keys(), name)?.owners.length === 0) {
    const [keys, start] = sectionOf(top.keys(), `${name}.`)
    const own = [...shownOptions(keys)].filter(
      ([, [owner]]) => owner!.section.path.length >= keys.section.path.length
    )
    const inside = own.map(([key]) => start + key).filter(key => key.startsWith(`${name}.`))
    return inside.length > 0 ? messages.writeOneOf({ candidates: listed(inside) }) : undefined
  }
  // The name without its `no-` would mean the opposite.
  const positive = name.replace(/(^|\.)no-/, '$1')
  if (positive !== name && findKey(top.keys(), positive))
    return messages.didYouMean({ suggestion: `${show(positive)}: false` })
  const found = suggestKey(top.keys(), name)
  return found && messages.didYouMean({ suggestion: show(found) })
}
