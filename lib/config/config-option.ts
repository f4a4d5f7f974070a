import { configCallOf } from '../model/config-call.js'
import { camelCase } from '../text/camel-case.js'
import { getOwn, isObject } from '../text/data.js'

/** The value of the option that names a config file or a profile, in one of the arguments of a `config` function. */
export function valueOfOption(values: object, optionName: string, namesFile = true): unknown {
  const valueIn = (holder: unknown, name: string) =>
    isObject(holder) ? (getOwn(holder, name) ?? getOwn(holder, camelCase(name))) : undefined
  const value = valueIn(values, optionName) ?? optionName.split('.').reduce(valueIn, values)
  const call = configCallOf(values)
  return call ? call.resolve(optionName, value, namesFile) : value
}
