import { readFlagWord } from '../text/flag-words.js'
import { parseJson } from '../text/json.js'
import { scalarOrText } from '../text/lossless.js'
import { wordedError } from '../text/worded-error.js'
import { checkCalled, createSetter, type Setter } from './setter.js'

/** `URL`, for programs compiled with neither the DOM's types nor Node's. */
type Url = typeof globalThis extends { URL: { prototype: infer Instance } } ? Instance : { href: string }

/**
 * `true`, `yes`, `on` or `1`, and their opposites, in any case, as a value: `--cache off`.
 *
 * @returns {Setter<boolean>}
 */
export function boolean(...none: never[]): Setter<boolean> {
  checkCalled('boolean', none)
  return createSetter(readFlagWord, { typeLabel: 'boolean', resultType: 'boolean' })
}

/**
 * Any JSON value.
 *
 * @returns {Setter<unknown>}
 */
export function json<Value = unknown>(...none: never[]): Setter<NoInfer<Value>> {
  checkCalled('json', none)
  const read = (text: string) => parseJson(text, 'expectedJson') as Value
  return createSetter(read, { typeLabel: 'json', format: value => JSON.stringify(value) })
}

/**
 * An absolute URL.
 *
 * @returns {Setter<URL>}
 */
export function url(...none: never[]): Setter<Url> {
  checkCalled('url', none)
  const read = (text: string): Url => {
    // `localhost:8080` would be a URL with the scheme `localhost`.
    if (!URL.canParse(text) || /^(?!tel:|sms:)[^/:]+:\d{1,5}([/?#]|$)/i.test(text)) {
      throw wordedError('expectedUrl')
    }
    return new URL(text)
  }
  return createSetter(read, { typeLabel: 'url', resultType: 'object' })
}

/**
 * `true`, `false`, `null`, `undefined` or a number where nothing is lost, and otherwise the text.
 *
 * @returns {Setter<boolean | number | string | null | undefined>}
 */
export function literal(...none: never[]): Setter<boolean | number | string | null | undefined> {
  checkCalled('literal', none)
  const read = (text: string) =>
    text === 'null' ? null : text === 'undefined' ? undefined : scalarOrText(text)
  return createSetter(read, { typeLabel: 'literal' })
}
