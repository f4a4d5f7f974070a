// Under `dotted`, the parts of a key before its last are branches: objects in the result.
import { MAX_NESTING } from '../../model/limits.js'
import type { Option, Table } from '../../model/table.js'
import { show } from '../../text/printable.js'
import { contradiction, invalidDefinition } from './definition-errors.js'

/** The first option on each branch, by the branch's dotted key. */
export function branchesOf({ options }: Table): Map<string, Option> {
  const branches = new Map<string, Option>()
  for (const option of options) {
    const { key } = option
    for (let dot = key.indexOf('.'); dot >= 0; dot = key.indexOf('.', dot + 1))
      if (!branches.has(key.slice(0, dot))) branches.set(key.slice(0, dot), option)
  }
  return branches
}

export function checkBranches(table: Table): void {
  for (const { name, key } of table.options) {
    const parts = key.split('.')
    if (parts.includes('') || parts.length > MAX_NESTING) {
      const fault = `under dotted, a name has at most ${MAX_NESTING} parts, and none is empty`
      throw invalidDefinition(name, 'INVALID_PROPERTY', fault)
    }
    if (parts[0] === '_' || parts[0] === '_unknown')
      throw contradiction(name, `the key ${parts[0]} is for spare words`)
  }
  const branches = branchesOf(table)
  for (const { name, key } of table.options) {
    if (!branches.has(key)) continue
    const advice = `name it ${show(`${name}.enabled`)} or the like, with aliases: [${show(name)}]`
    throw contradiction(
      name,
      `it cannot both be a value and hold ${show(branches.get(key)!.name)}; ${advice}`
    )
  }
  // A guess must not replace a branch either.
  if (table.onUnknown === 'guess') for (const branch of branches.keys()) table.links.keys.add(branch)
}
