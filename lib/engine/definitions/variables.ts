// The environment variables of an option.
import type { CommandPlace, Fields, Option, Table } from '../../model/table.js'
import { toArray } from '../../text/data.js'
import { show } from '../../text/printable.js'
import { snakeCase } from '../../text/snake-case.js'
import { contradiction } from './definition-errors.js'
import { isNamed } from './spellings.js'

/** Those of its `env`, or the short one from `envPrefix`. The first that is set counts. */
export function variablesOf({ fields }: Option): readonly string[] {
  return toArray(fields.env || undefined)
}

/** Whether its short variable may be refused. One that a definition names is its author's choice. */
export function mayBeAmbiguous(
  option: Option,
  command: Pick<CommandPlace, 'mayShareVariable'> | undefined
): boolean {
  return (
    !!option.fields.longVariable && option.definition.env === undefined && !!command?.mayShareVariable(option)
  )
}

/** Those that help and hints name. */
export function shownVariables(option: Option, table: Table): readonly string[] {
  return mayBeAmbiguous(option, table.command) ? [option.fields.longVariable!] : variablesOf(option)
}

/** All that the option reads, the strongest first. */
export function allVariablesOf(option: Option): readonly string[] {
  const { formerVariables, longVariable } = option.fields
  return formerVariables
    ? [...toArray(longVariable), ...variablesOf(option), ...formerVariables]
    : variablesOf(option)
}

/** What `envPrefix` gives an option that has no `env` of its own. `path` leads to the command that defines it. */
export function prefixedVariables(option: Option, prefix: string, path: readonly string[] = []): Fields {
  if (!isNamed(option) || option.item.kind === 'nested') return {}
  const upper = (name: string) => snakeCase(name).toUpperCase()
  const start = exportable(prefix).replace(/_$/, '')
  const variableFor = (name: string) => `${start}_${upper(name)}`
  const env = variableFor(option.name)
  // A manifest spells the variable out.
  if ((option.fields.env ?? env) !== env) return {}
  const formerVariables = toArray(option.fields.renamedFrom)
    .map(variableFor)
    .filter(each => each !== env)
  if (path.length === 0) return { env, formerVariables }
  return { env, formerVariables, longVariable: `${variableFor(path.join(' '))}__${upper(option.name)}` }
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
