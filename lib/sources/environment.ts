import type { Option, Run, Table } from '../records.js'
import { openSlot, takeInput, wantsInput } from './input.js'

/** The option's variable, unless it is unset or empty. */
export function variableOf({ rules }: Option, { settings }: Table): string | undefined {
  if (rules.env === undefined) return undefined
  const text: unknown = (settings.env ?? globalThis.process?.env)?.[rules.env]
  // `env: 'constructor'` finds a function on any object.
  return text == null || text === '' || typeof text === 'function' || typeof text === 'object'
    ? undefined
    : String(text)
}

export function readEnvironment(run: Run, options: readonly Option[]): void {
  for (const option of options) {
    const { env, keyed, arity, separator = ',' } = option.rules
    const text = env && wantsInput(run, option, 'env') ? variableOf(option, run.table) : undefined
    if (text === undefined) continue
    takeInput(
      run,
      openSlot(run, option, 'env'),
      option.list || keyed || arity ? text.split(separator) : [text]
    )
  }
}
