// The environment variables of an option.
import type { Option, Table } from '../../model/table.js'
import type { Definition } from '../../model/types/definition.js'
import { toArray } from '../../text/data.js'
import { show } from '../../text/printable.js'
import { snakeCase } from '../../text/snake-case.js'
import { contradiction } from './definition-errors.js'
import { isNamed } from './spellings.js'

/** The first that is set counts. */
export function variablesOf({ fields }: Option): readonly string[] {
  return toArray(fields.env || undefined)
}

/** What `envPrefix` gives an option that has no `env` of its own. */
export function prefixedVariable(option: Option, prefix: string): Definition['env'] {
  if (!isNamed(option) || option.item.kind === 'nested') return undefined
  return `${prefix.replace(/_$/, '')}_${snakeCase(option.name).toUpperCase()}`
}

/** Two options may name the same variable themselves, but the prefix must not make them share one. */
export function checkPrefixedVariables({ options }: Table): void {
  const holders = new Map<string, Option>()
  for (const option of options) {
    for (const variable of variablesOf(option)) {
      const holder = holders.get(variable)
      if (holder && !(holder.definition.env && option.definition.env)) {
        const fault = `${show(holder.name)} also reads ${show(variable)}; give one of them another env, or env: false`
        throw contradiction(option.name, fault)
      }
      holders.set(variable, option)
    }
  }
}
