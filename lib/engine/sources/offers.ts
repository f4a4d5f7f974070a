// What the environment and the config hold for an option, whether or not that wins.
import type { Origin } from '../../model/problem.js'
import type { ConfigEntry, ParseState } from '../../model/state.js'
import type { Option } from '../../model/table.js'
import { variablesOf } from '../definitions/variables.js'
import { readVariable } from './environment.js'

export interface Offer {
  readonly origin: Origin
  readonly input: string | ConfigEntry
}

/** The option's variables that are set, the strongest first. Each is read only when it is asked for. */
export function* variableOffers({ table }: ParseState, option: Option): Generator<Offer, undefined> {
  for (const variable of variablesOf(option)) {
    const input = readVariable(variable, option, table)
    if (input !== undefined) yield { origin: { source: 'env', variable }, input }
  }
}

/** The strongest first. */
export function* configOffers({ config }: ParseState, option: Option): Generator<Offer, undefined> {
  for (let input = config?.entries.get(option.id); input; input = input.earlier)
    yield { origin: input.origin, input }
}

export function firstVariable(state: ParseState, option: Option): Offer | undefined {
  return option.fields.env ? variableOffers(state, option).next().value : undefined
}
