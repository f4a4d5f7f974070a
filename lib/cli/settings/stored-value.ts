// Checks the values of `config set` as the command line would, and gives them the form that a file has for them.

import { resultTypeOf } from '../../engine/definitions/results.js'
import { holdsSecret } from '../../engine/definitions/secrets.js'
import { setterTraits } from '../../engine/definitions/setter.js'
import { wordValueProblem } from '../../engine/issues/value-wording.js'
import type { WordingContext } from '../../engine/issues/wording-context.js'
import { valueCountProblem } from '../../engine/rules/value-count.js'
import { fitsArity } from '../../engine/sources/inputs.js'
import { addEntry, addText } from '../../engine/values/add-value.js'
import { awaitSetter, withResults } from '../../engine/values/promises.js'
import { createSlot } from '../../engine/values/state.js'
import { awaitSteps } from '../../engine/values/steps.js'
import { originIn } from '../../model/config.js'
import type { TypedKey } from '../../model/key-tree.js'
import type { ValueProblem } from '../../model/problem.js'
import type { Option } from '../../model/table.js'
import { getOwn, isObject, type Values } from '../../text/data.js'
import { expandHome } from '../../text/home.js'
import { show } from '../../text/printable.js'
import { badCommandLine } from '../process/exit-codes.js'

export interface StoreRequest {
  readonly key: TypedKey
  readonly texts: string[]
  /** The folder of the file that is to hold it. */
  readonly folder: string
  /** A project may be moved, so its paths stay relative. */
  readonly isPortable: boolean
}

export async function storedValue(context: WordingContext, request: StoreRequest): Promise<unknown> {
  const { messages, state } = context
  const { key, texts: typed } = request
  const { option } = key.owners[0]!
  const { shape, item, fields } = option
  const name = show(key.id.join('.'))
  if (item.kind === 'nested')
    throw badCommandLine(messages.commandLineOnly({ key: name, config: messages.theConfig }))
  const takesSeveral =
    !key.isEntry && (shape.kind === 'list' || shape.kind === 'tuple' || shape.kind === 'map')
  if (typed.length > 1 && !takesSeveral) throw badCommandLine(messages.takesOneValue({ key: name }))
  if (fields.negatable && !key.isEntry && typed.join() === 'false') return false

  const { separator } = fields
  const texts = takesSeveral && separator !== undefined ? typed.flatMap(text => text.split(separator)) : typed
  const slot = createSlot(option, originIn({ values: {} }, key.id))
  slot.inputProblems = []
  if (key.isEntry) addEntry(state, slot, key.id.at(-1)!, texts[0], texts[0]!)
  else if (fitsArity(state, slot, texts.length)) for (const text of texts) addText(state, slot, text)
  const late = await awaitSteps(awaitSetter(state, slot))
  const count = key.isEntry ? undefined : valueCountProblem(state, slot)
  // With `merge`, other sources may give the values that are lacking.
  const [problem] = [
    ...slot.inputProblems,
    ...late,
    ...(count && !(fields.merge && count.kind === 'tooFewValues') ? [count] : [])
  ]
  if (problem) throw refusalOf(context, problem, key)

  const result = withResults(state, slot.value, shape)
  const form = (text: string, value: unknown) => scalarForm(option, text, value, request)
  if (key.isEntry) return form(texts[0]!, getOwn(result as Values, key.id.at(-1)!))
  if (shape.kind === 'map')
    return Object.fromEntries(
      texts.map(text => {
        const entry = text.split('=', 1)[0]!
        const value = getOwn(result as Values, entry)
        return [entry, entry === text ? value : form(text.slice(entry.length + 1), value)]
      })
    )
  let at = 0
  const next = (value: unknown) => form(texts[at++]!, value)
  const itemForm = (value: unknown) => (item.kind === 'tuple' ? (value as unknown[]).map(next) : next(value))
  return shape.kind === 'list' ? (result as unknown[]).map(itemForm) : itemForm(result)
}

function refusalOf(context: WordingContext, problem: ValueProblem, key: TypedKey): Error {
  const text = 'text' in problem ? (problem.text ?? '') : ''
  const isSecret = key.owners.some(({ option }) => holdsSecret(option)) || context.secrets.mask(text) !== text
  // The user typed the key, and not the option.
  const messages = { ...context.messages, optionFrom: () => show(key.id.join('.')) }
  const { message, hint } = wordValueProblem(problem, isSecret, { ...context, messages })
  return badCommandLine(message, hint)
}

/** A value reaches its setter from a file as text. So it is a number only if that gives the setter's result again. */
function scalarForm(option: Option, text: string, result: unknown, request: StoreRequest): unknown {
  const { readFrom, readData } = setterTraits(option.definition.type) ?? {}
  const type = resultTypeOf(option)
  if (readFrom) return pathForm(text, result as string, request, readFrom)
  if (readData && isObject(result)) return result
  if (typeof result === 'boolean' && (type === 'boolean' || String(result) === text)) return result
  const number = Number(text)
  const isNumeric =
    (typeof result === 'number' || typeof result === 'bigint') && Math.abs(number) <= Number.MAX_SAFE_INTEGER
  const isSame = String(number) === text || (type !== undefined && Object.is(number, Number(result)))
  return isNumeric && isSame && !Object.is(number, -0) ? number : text
}

/** A path in a file starts from that file's folder. */
function pathForm(
  text: string,
  result: string,
  { folder, isPortable }: StoreRequest,
  readFrom: (folder: string, text: string) => unknown
): string {
  const paths = process.getBuiltinModule('node:path')
  const leadsThere = (candidate: string) => {
    try {
      return readFrom(folder, candidate) === result
    } catch {
      return false
    }
  }
  if (expandHome(text) !== text || text === result || paths.parse(text).root === paths.parse(result).root)
    return text
  const relative = paths.relative(folder, result).replaceAll(paths.sep, '/')
  return (isPortable && [text, relative, `./${relative}`].find(leadsThere)) || result
}
