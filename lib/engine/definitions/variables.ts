// The environment variables of an option.
import type { Fields, Option, Table } from '../../model/table.js'
import { toArray } from '../../text/data.js'
import { show } from '../../text/printable.js'
import { snakeCase } from '../../text/snake-case.js'
import { contradiction } from './definition-errors.js'
import { isNamed } from './spellings.js'

/** Those that help shows. The first that is set counts. */
export function variablesOf({ fields }: Option): readonly string[] {
  return toArray(fields.env || undefined)
}

/** All that the option reads, the strongest first. */
export function allVariablesOf(option: Option): readonly string[] {
  const { formerVariables } = option.fields
  return formerVariables ? [...variablesOf(option), ...formerVariables] : variablesOf(option)
}

/** What `envPrefix` gives an option that has no `env` of its own. */
export function prefixedVariables(option: Option, prefix: string): Fields {
  if (!isNamed(option) || option.item.kind === 'nested') return {}
  const variableFor = (name: string) =>
    `${exportable(prefix).replace(/_$/, '')}_${snakeCase(name).toUpperCase()}`
  const env = variableFor(option.name)
  // A manifest spells the variable out.
  if ((option.fields.env ?? env) !== env) return {}
  const formerVariables = toArray(option.fields.renamedFrom).map(variableFor)
  return { env, formerVariables: formerVariables.filter(each => each !== env) }
}

/** No shell could export a name with `my-app` in it. */
function exportable(prefix: string): string {
  if (/^(?!\d)\w+$/.test(prefix)) return prefix
  return snakeCase(prefix).toUpperCase().replace(/^_+/, '').replace(/^\d/, '_$&')
}

/** Two options may name the same variable themselves, but the prefix must not make them share one. */
export function checkPrefixedVariables({ options }: Table): void {
  const holders = new Map<string, Option>()
  for (const option of options) {
    for (const variable of new Set(allVariablesOf(option))) {
      const holder = holders.get(variable)
      if (holder && !(holder.definition.env && option.definition.env)) {
        const fault = `${show(holder.name)} also reads ${show(variable)}; give one of them another env, or env: false`
        throw contradiction(option.name, fault)
      }
      holders.set(variable, option)
    }
  }
}
