// The values that are known to be secrets. They are masked in any text that is printed, such as the program's own errors.

import type { ParseState } from '../../model/state.js'
import type { Option, Table } from '../../model/table.js'
import { TextFinder } from '../../text/mask.js'
import { holdsSecret } from '../definitions/secrets.js'
import { nestedTable } from '../definitions/shape.js'
import { allVariablesOf } from '../definitions/variables.js'
import { readVariable, splitVariable } from '../sources/environment.js'
import { winningSlot } from '../values/state.js'
import { configSecrets } from './config-secrets.js'
import { printedForms, textsIn } from './secret-texts.js'

export interface Secrets {
  /** The secret options of all the program's commands. */
  readonly options: readonly Option[]
  /** Whether the parse knows of any secret value. */
  readonly hasValues: boolean
  mask(text: string): string
}

export function findSecrets(state: ParseState, more: unknown[] = []): Secrets {
  const options = [...secretOptionsIn(state.table), ...(state.command?.findSecrets() ?? [])]
  const values = new TextFinder()
  for (const text of textsIn(
    [more, state.secrets, options.length > 0 && knownSecrets(state, options)],
    state.resolved
  ))
    for (const form of printedForms(text)) values.add(form)
  return { options, hasValues: !values.isEmpty, mask: text => values.mask(text) }
}

/** With those between brackets. */
function secretOptionsIn(table: Table): Option[] {
  const tables = new Set([table])
  for (const { options } of tables) for (const option of options) tables.add(nestedTable(option) ?? table)
  return [...tables].flatMap(({ options }) => options.filter(option => option.fields.secret))
}

/** A source that lost still holds a secret, and so does the variable of another command. The program can read both. */
function knownSecrets(state: ParseState, options: readonly Option[]): unknown[] {
  const { table } = state
  const hasValue = (option: Option) => option.takesValue
  const ofLine = table.options.filter(option => hasValue(option) && holdsSecret(option))
  return [
    state.config && configSecrets(options).valuesIn([...state.config.candidates.values()].flat()),
    ofLine.map(({ id, fields, defaultValue }) =>
      fields.secret ? winningSlot(state, id)?.value : defaultValue
    ),
    options.filter(hasValue).map(option => [
      option.defaultValue,
      option.fields.defaultText,
      allVariablesOf(option).map(variable => {
        const text = readVariable(variable, option, table)
        return text && [text, splitVariable(option, text)]
      })
    ])
  ]
}
