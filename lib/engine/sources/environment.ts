import type { Option, Table } from '../../model/table.js'
import { isChoice } from '../definitions/choices.js'
import { isNumberOrFlag } from '../definitions/results.js'

/** The text of one of the option's variables, unless it is unset or holds nothing. */
export function readVariable(variable: string, option: Option, { settings }: Table): string | undefined {
  const value: unknown = (settings.env ?? globalThis.process?.env)?.[variable]
  // `env: 'constructor'` finds a function on any object.
  if (value == null || typeof value === 'function' || typeof value === 'object') return undefined
  // A `.env` file or a script that was saved on Windows leaves a CR at the end.
  const text = String(value).replace(/\r$/, '')
  return text === '' || splitVariable(option, text).length === 0 ? undefined : text
}

/** The values in a variable's text. */
export function splitVariable(option: Option, text: string): string[] {
  const { shape, item, fields } = option
  if (shape.kind === 'list' || shape.kind === 'map' || shape.kind === 'tuple') {
    const items = text.split(fields.separator ?? ',').map(each => trimUnlessChoice(option, each))
    // In a tuple an empty value keeps the others in their places.
    return item.kind === 'tuple' ? items : items.filter(each => each !== '')
  }
  const ignoresSpaces = option.choices || isNumberOrFlag(option)
  if (!ignoresSpaces) return [text]
  const trimmed = trimUnlessChoice(option, text)
  return trimmed === '' ? [] : [trimmed]
}

function trimUnlessChoice(option: Option, text: string): string {
  return option.choices && isChoice(option, text) ? text : text.trim()
}
