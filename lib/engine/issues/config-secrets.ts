// One config serves every command, so a value that this command reads may be the secret of another.

import type { ParseState } from '../../model/state.js'
import type { Option } from '../../model/table.js'
import { isObject } from '../../text/data.js'
import { spellingsOf } from '../definitions/spellings.js'

/** What the config gives this command under the name of any secret, also inside an object or an array. */
export function secretsInConfig(
  { config, command, table }: ParseState,
  options: readonly Option[]
): unknown[] {
  if (!config) return []
  const spellings = options.flatMap(spellingsOf).filter(each => each.length > 1)
  const names = new Set(spellings.map(withoutCaseOrSeparators))
  const secrets: unknown[] = []
  const holders = new Set<unknown>()
  for (const option of table.options) {
    const hasSecretName =
      option.takesValue && spellingsOf(option).some(each => names.has(withoutCaseOrSeparators(each)))
    for (const { value, origin } of config.entries.get(option.id) ?? []) {
      const isInOwnSection = origin.path
        .slice(origin.layer.path?.length, -1)
        .includes(command?.path.at(-1) as string)
      if (hasSecretName && !isInOwnSection) secrets.push(value)
      else holders.add(value)
    }
  }
  // A secret may also be a key at any depth of another option's value. The loop visits what it adds.
  const keys = new Set([...names].map(lastPart))
  for (const holder of holders) {
    if (!isObject(holder)) continue
    for (const [key, value] of Object.entries(holder)) {
      if (keys.has(lastPart(withoutCaseOrSeparators(key)))) secrets.push(value)
      else if (isObject(value)) holders.add(value)
    }
  }
  return secrets
}

function withoutCaseOrSeparators(name: string): string {
  return name.toLowerCase().replace(/[-_]/g, '')
}

function lastPart(name: string): string {
  return name.slice(name.lastIndexOf('.') + 1)
}
