// The options before an external command's name reach it in their variables.

import { formatValue, labelOf } from '../../engine/definitions/labels.js'
import { variablesOf } from '../../engine/definitions/variables.js'
import { splitVariable } from '../../engine/sources/environment.js'
import type { ParseState, Slot } from '../../model/state.js'
import { append, isSameData } from '../../text/data.js'
import { show } from '../../text/printable.js'
import { badCommandLine } from '../process/exit-codes.js'
import type { CompiledCommand } from './tree.js'

/** It refuses an option that no variable can carry, since the other program would act without it. */
export function variablesToPass(
  { slots, segments, table }: ParseState,
  { messages, spec }: CompiledCommand
): Record<string, string> {
  const typed = new Map<number, string[]>()
  for (const { tokens } of segments) {
    for (const [at, { kind, option, text, valueCount }] of tokens.entries()) {
      if (!option || (kind === 'value' && tokens[at - 1]!.kind === 'key')) continue
      if (kind === 'negation') typed.set(option.id, [])
      else if (kind === 'key')
        append(typed, option.id, tokens[at + 1]?.kind === 'value' ? `${text}=${tokens[at + 1]!.text}` : text)
      else if (kind !== 'option') append(typed, option.id, text)
      else if (valueCount === 0 && option.takesValue)
        append(typed, option.id, formatValue(option, option.bareValue))
    }
  }
  const variables: Record<string, string> = {}
  for (const slot of slots.filter(each => each?.origin.source === 'argv') as Slot[]) {
    const { option } = slot
    const [variable] = variablesOf(option)
    const text = textOf(slot, typed.get(option.id) ?? [])
    const facts = { option: labelOf(option, table), command: show(spec.name) }
    if (variable === undefined || text === undefined)
      throw badCommandLine(messages.notPassedOn(facts), messages.writeAfterPlugin(facts))
    variables[variable] = text
  }
  return variables
}

/** There is none if the variable would be read as something else. */
function textOf({ option, value, isNegated }: Slot, typed: string[]): string | undefined {
  const { shape, item, takesValue, fields } = option
  if (!takesValue && shape.kind !== 'list') return String(value)
  if (isNegated || item.kind === 'nested') return undefined
  const { separator } = fields
  const size = shape.kind === 'single' ? 1 : shape.kind === 'tuple' ? shape.size : typed.length
  const texts = typed.slice(-size).flatMap(each => (separator === undefined ? each : each.split(separator)))
  const text = texts.join(separator ?? ',')
  return text !== '' && isSameData(splitVariable(option, text), texts) ? text : undefined
}
