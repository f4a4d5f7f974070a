// Checks the values of `config set` as the command line would, and gives them the form that a file has for them.

import { resultTypeOf } from '../../engine/definitions/results.js'
import { holdsSecret } from '../../engine/definitions/secrets.js'
import { setterTraits } from '../../engine/definitions/setter.js'
import { wordValueProblem } from '../../engine/issues/value-wording.js'
import { valueCountProblem } from '../../engine/rules/value-count.js'
import { fitsArity } from '../../engine/sources/inputs.js'
import { addEntry, addText } from '../../engine/values/add-value.js'
import { awaitSetter, withResults } from '../../engine/values/promises.js'
import { createSlot } from '../../engine/values/state.js'
import { awaitSteps } from '../../engine/values/steps.js'
import type { ValueProblem } from '../../model/problem.js'
import type { Option } from '../../model/table.js'
import { getOwn, isObject, isSameData, type Values } from '../../text/data.js'
import { expandHome } from '../../text/home.js'
import { show } from '../../text/printable.js'
import { refusal, wordingContext } from './faults.js'
import type { Owner } from './scopes.js'
import type { Key } from './typed-keys.js'
import type { Workspace } from './workspace.js'

const paths = process.getBuiltinModule('node:path')

export interface Request {
  readonly key: Key
  readonly texts: string[]
  /** The folder of the file that is to hold it. */
  readonly folder: string
}

/** Every command that reads the key must take the value, or the change would break that command. */
export async function storedValue(workspace: Workspace, request: Request): Promise<unknown> {
  const { key, texts } = request
  const owners = [...new Map(key.owners.map(owner => [owner.option.definition, owner])).values()]
  const forms: unknown[] = []
  const refusals = new Map<Owner, Error>()
  for (const owner of owners) {
    try {
      forms.push(await formFor(workspace, owner.option, request))
    } catch (error) {
      refusals.set(owner, error as Error)
    }
  }
  for (const error of refusals.values()) {
    const takers = owners.filter(owner => !refusals.has(owner) && owner.command.path.length > key.depth)
    const sections = takers.slice(0, 5).map(({ command }) => show(command.path.join('.')))
    if (sections.length > 0) error.message += `\n  ${workspace.messages.putInSection({ sections })}`
    throw error
  }
  if (texts.length > 1 || forms.every(form => isSameData(form, forms[0]))) return forms[0]
  // Any setter takes text, and so does a list.
  return forms.find(form => typeof form === 'string' && form !== texts[0]) ?? texts[0]
}

async function formFor(
  workspace: Workspace,
  option: Option,
  { key, texts: typed, folder }: Request
): Promise<unknown> {
  const { messages, state } = workspace
  const { shape, item, fields } = option
  const name = show(key.id.join('.'))
  if (item.kind === 'nested')
    throw refusal(messages.commandLineOnly({ key: name, config: messages.theConfig }))
  const takesSeveral =
    !key.isEntry && (shape.kind === 'list' || shape.kind === 'tuple' || shape.kind === 'map')
  if (typed.length > 1 && !takesSeveral) throw refusal(messages.takesOneValue({ key: name }))
  if (fields.negatable && !key.isEntry && typed.join() === 'false') return false

  const { separator } = fields
  const texts = takesSeveral && separator !== undefined ? typed.flatMap(text => text.split(separator)) : typed
  const slot = createSlot(option, { source: 'config', layer: {}, path: key.id })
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
  if (problem) throw refusalOf(workspace, problem, key)

  const result = withResults(state, slot.value, shape)
  const form = (text: string, value: unknown) => scalarForm(option, text, value, workspace.isProject, folder)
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

function refusalOf(workspace: Workspace, problem: ValueProblem, key: Key): Error {
  const context = wordingContext(workspace)
  const text = 'text' in problem ? (problem.text ?? '') : ''
  const isSecret = key.owners.some(({ option }) => holdsSecret(option)) || context.secrets.mask(text) !== text
  // The user typed the key, and not the option.
  const messages = { ...context.messages, optionFrom: () => show(key.id.join('.')) }
  const { message, hint } = wordValueProblem(problem, isSecret, { ...context, messages })
  return refusal(message, hint)
}

/** A value reaches its setter from a file as text. So it is a number only if that gives the setter's result again. */
function scalarForm(
  option: Option,
  text: string,
  result: unknown,
  isPortable: boolean,
  folder: string
): unknown {
  const { readFrom, readData } = setterTraits(option.definition.type) ?? {}
  const type = resultTypeOf(option)
  if (readFrom) return pathForm(text, result as string, folder, isPortable, readFrom)
  if (readData && isObject(result)) return result
  if (typeof result === 'boolean' && (type === 'boolean' || String(result) === text)) return result
  const number = Number(text)
  const isNumeric =
    (typeof result === 'number' || typeof result === 'bigint') && Math.abs(number) <= Number.MAX_SAFE_INTEGER
  const isSame = String(number) === text || (type !== undefined && Object.is(number, Number(result)))
  return isNumeric && isSame && !Object.is(number, -0) ? number : text
}

/** A path in a file starts from that file's folder. In the project's it stays relative, since the project may be moved. */
function pathForm(
  text: string,
  result: string,
  folder: string,
  isPortable: boolean,
  readFrom: (folder: string, text: string) => unknown
): string {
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
