// A key as it was typed may start with `profiles.NAME.`, as it does in a file and in a message.

import { cutsOf, findKey, type Key } from './typed-keys.js'
import { profileNames, type Workspace } from './workspace.js'

export interface Address {
  readonly profile: string | undefined
  /** Whether the key itself named the profile. */
  readonly namesProfile: boolean
  /** The rest of what was typed. */
  readonly text: string
  readonly key: Key | undefined
}

export function addressOf(workspace: Workspace, typed: string): Address {
  const { top, hasProfiles, loaded, chooser } = workspace
  const names = profileNames(loaded)
  const inProfiles = hasProfiles && typed.startsWith('profiles.') ? typed.slice('profiles.'.length) : ''
  const cuts = names.includes(inProfiles) ? [] : cutsOf(inProfiles)
  const [name, text = typed] = cuts.findLast(([each]) => names.includes(each)) ?? cuts[0] ?? []
  const spelt = findKey(top, text)
  // It is written under its name, which more commands may have than this spelling.
  const key = spelt && (findKey(top, spelt.id.join('.')) ?? spelt)
  // No profile can choose a profile.
  const isOutside = isKeyOf(key, chooser.profile) || (hasProfiles && /^profiles(\.|$)/.test(text))
  return {
    profile: name ?? (isOutside ? undefined : workspace.profile?.name),
    namesProfile: name !== undefined,
    text,
    key
  }
}

export function isKeyOf(key: Key | undefined, optionName: string | undefined): boolean {
  return !!key?.owners.some(({ option }) => option.name === optionName)
}
