// The dialect of `commandLineArgs`.
import { hold } from '../assign/slots.js'
import { addSpelling, setDefaultOption } from '../definitions/compile.js'
import { callableSetter, type Setter } from '../definitions/setter.js'
import { checkAlias, refuse } from '../definitions/validate.js'
import type { Convert, Dialect, Problem, Run } from '../records.js'
import { camelCase } from '../text/camel-case.js'
import { isDigit } from '../text/characters.js'
import { toText } from '../text/printable.js'
import { readClassicWord } from '../tokens/classic-words.js'

export const CLASSIC: Dialect = {
  define(option, table) {
    const { name, definition } = option
    const setter = callableSetter(option)
    option.convert = setter === Boolean ? isTrue : option.flag ? flagConverter(setter) : setter
    if (table.settings.camelCase) option.key = camelCase(name)
    addSpelling(table, table.long, name, option)
    const { alias, defaultOption } = definition
    if (alias !== undefined) {
      checkAlias(name, alias)
      if (isDigit(alias.charCodeAt(0)))
        refuse(name, 'INVALID_ALIAS', `-${alias} is a number, so not an alias`)
      addSpelling(table, table.short, alias, option)
    }
    // command-line-args takes only `true` here, yet refuses anything truthy on a flag.
    if (defaultOption === true || (defaultOption && option.flag)) setDefaultOption(table, option)
  },

  readWord: readClassicWord,

  bare(_run, slot) {
    if (!slot.option.list) hold(slot, null)
  },

  report(run, problem) {
    throw problem.code === 'INVALID_VALUE' ? problem.cause : classicError(run, problem)
  }
}

const isTrue: Convert = text => text === 'true'

function flagConverter(setter: Setter): Convert {
  return text => setter(text === 'true')
}

/** Programs match on these messages and fields, so they are those of command-line-args to the letter. */
function classicError(run: Run, { code: name, option, token, value }: Problem): Error {
  const { text } = token!
  if (name === 'UNKNOWN_VALUE') return createError(`Unknown value: ${text}`, { name, value: text })
  if (!option) return createError(`Unknown option: ${text}`, { name, optionName: text })
  const message = `Singular option already set [${option.name}=${toText(run.slots[option.id]!.value)}]`
  return createError(message, {
    name,
    value: option.flag ? value !== 'false' : (value ?? null),
    optionName: option.name
  })
}

function createError(message: string, fields: object): Error {
  return Object.assign(new Error(message), fields)
}
