import type { Option, Table } from '../../model/table.js'

/** The text of the option's variable, unless it is unset or empty. */
export function readVariable({ fields }: Option, { settings }: Table): string | undefined {
  if (fields.env === undefined) return undefined
  const text: unknown = (settings.env ?? globalThis.process?.env)?.[fields.env]
  // `env: 'constructor'` finds a function on any object.
  return text == null || text === '' || typeof text === 'function' || typeof text === 'object'
    ? undefined
    : String(text)
}
