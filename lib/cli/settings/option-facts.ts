// What the config command tells of the option behind a key.

import { formatResult } from '../../engine/definitions/labels.js'
import { inShape, resultTypeOf } from '../../engine/definitions/results.js'
import { holdsSecret } from '../../engine/definitions/secrets.js'
import { allVariablesOf } from '../../engine/definitions/variables.js'
import { readVariable } from '../../engine/sources/environment.js'
import type { ParseState } from '../../model/state.js'
import type { Option } from '../../model/table.js'
import { descriptionOf, shownChoices } from '../commands/option-notes.js'

export interface OptionFacts {
  readonly isSecret: boolean
  readonly description: string | undefined
  /** The values that a user can choose from. */
  readonly choices: readonly string[] | undefined
  /** As help would show it. */
  readonly defaultText: string | undefined
  /** The strongest of its variables that is set. */
  readonly variable: string | undefined
}

export function factsOf(option: Option, { table }: ParseState): OptionFacts {
  const { fields, definition } = option
  const fixed =
    definition.defaultValue === undefined
      ? undefined
      : formatResult(option, inShape(option, definition.defaultValue))
  return {
    isSecret: holdsSecret(option),
    description: descriptionOf(option),
    choices: shownChoices(option) ?? (resultTypeOf(option) === 'boolean' ? ['true', 'false'] : undefined),
    defaultText: fields.defaultText ?? fixed ?? fields.defaultLabel,
    variable: allVariablesOf(option).find(each => readVariable(each, option, table) !== undefined)
  }
}
