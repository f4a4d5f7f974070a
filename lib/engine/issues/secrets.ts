// The one source of what must not be printed. Issues, reports, errors and the workbench all ask it.

import type { Hidden } from '../../model/report-notes.js'
import type { ParseState } from '../../model/state.js'
import type { Option, Table } from '../../model/table.js'
import { endOfName, LEFT_OUT, MASK, SHORTEST_INSIDE_WORDS, TextFinder } from '../../text/mask.js'
import { holdsSecret } from '../definitions/secrets.js'
import { nestedTable } from '../definitions/shape.js'
import { allVariablesOf } from '../definitions/variables.js'
import { readVariable, splitVariable } from '../sources/environment.js'
import { winningSlot } from '../values/state.js'
import { configSecrets } from './config-secrets.js'
import { findHiddenWords } from './hidden-words.js'
import { printedForms, textsIn } from './secret-texts.js'

export interface Secrets {
  /** Whether any command of the program has a secret, or is not loaded and may have one. */
  readonly mayExist: boolean
  /** Whether the parse knows of any secret value. */
  readonly hasValues: boolean
  /** The part of a word of the command line that is not shown. */
  hiddenIn(index: number): Hidden | undefined
  /** Masks the secret values in any text, such as the message of a program's error. */
  mask(text: string): string
}

const NO_SECRETS: Secrets = {
  mayExist: false,
  hasValues: false,
  hiddenIn: () => undefined,
  mask: text => text
}

export function findSecrets(state: ParseState): Secrets {
  const { argv, command } = state
  const declared = command?.findSecrets()
  const options = [...secretOptionsIn(state.table), ...(declared?.options ?? [])]
  if (options.length === 0 && !declared?.hasUnloadedCommand) return NO_SECRETS
  const words = findHiddenWords(state, options)
  const values = new TextFinder()
  for (const text of textsIn([words.values, knownSecrets(state, options)], state.resolved))
    for (const form of printedForms(text)) values.add(form)
  return {
    mayExist: true,
    hasValues: !values.isEmpty,
    mask: text => values.mask(text),
    hiddenIn(index) {
      if (index > (command?.unreadAfter ?? Infinity)) return { start: 0, mark: LEFT_OUT }
      const word = argv[index]!
      const hidden = words.hidden.get(index)
      // A known secret is masked in any other value too, such as a URL.
      const end = values.isEmpty ? 0 : (hidden?.start ?? word.length)
      for (let start = word.startsWith('--') ? endOfName(word) : 0; start < end; start++)
        if (values.lengthAt(word, start) >= SHORTEST_INSIDE_WORDS) return { start, mark: MASK }
      return hidden
    }
  }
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
    state.secrets,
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
