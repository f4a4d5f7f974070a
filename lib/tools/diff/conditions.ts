// Lines of the old release that meet a `requiredIf` of the new one.

import { formatValue } from '../../engine/definitions/labels.js'
import { alternativesIn } from '../../engine/definitions/link.js'
import { isNamed } from '../../engine/definitions/spellings.js'
import type { Option } from '../../model/table.js'
import type { CommandPair } from './pairs.js'
import { takersOfWords } from './pairs.js'
import type { Grammar, Words } from './uses.js'
import { useOf } from './uses.js'

/** Each value of each named option is tried once, with the first values of the others. */
export function* usesThatRequire(
  step: Grammar,
  { after, counterparts }: CommandPair,
  { fields }: Option
): Generator<Words> {
  const conditions = Object.entries(fields.requiredIf ?? {}).flatMap(([name, values]) => {
    const next = after.table.links.byName.get(name)!
    const old = step.table.options[counterparts.findIndex(each => each?.id === next.id)]
    // A line must not hold a secret. Of a new option, only the default can meet the condition.
    return old && !next.fields.secret
      ? [alternativesIn(values).map(value => useWith(step, old, next, value))]
      : []
  })
  for (const [at, uses] of conditions.entries())
    for (const use of uses) yield conditions.flatMap(([first], each) => (each === at ? use : first!))
}

function useWith(step: Grammar, old: Option, next: Option, value: unknown): Words {
  const use = useOf(step, old, {
    text: value === true ? undefined : formatValue(next, value),
    isClosed: true
  })
  if (isNamed(old)) return use
  // A bare word only reaches its place behind those of the earlier positionals.
  const takers = takersOfWords(step.table)
  return [...takers.slice(0, Math.max(0, takers.indexOf(old))).flatMap(each => useOf(step, each)), ...use]
}
