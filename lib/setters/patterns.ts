import type { Setter, StatedSetter } from '../model/types/setter.js'
import { getOwn } from '../text/data.js'
import { messageOf } from '../text/printable.js'
import { wordedError } from '../text/worded-error.js'
import { fillPattern } from './fill-pattern.js'
import { checkCalled, createSetter, invalidSetter } from './setter.js'

type Groups = Record<string, string | undefined>

/** With named groups, the value is an object. `defaults` has the values of the groups that match nothing. */
export function pattern<Defaults extends object>(
  regexp: RegExp,
  defaults: Defaults
): StatedSetter<Groups & { [Name in keyof Defaults]: Defaults[Name] | string }>
/** Text that the expression matches as a whole. For named groups, give defaults or state the type: `pattern<{ key: string }>(…)`. */
export function pattern<Value extends string | Groups = string>(regexp: RegExp): StatedSetter<Value>
/**
 * Text that the expression matches as a whole. With named groups, the value is an object with a key for each group.
 *
 * @param {RegExp} regexp - The expression.
 * @param {object} [defaults] - Values for the groups that match nothing.
 * @returns {Setter<string | object>}
 */
export function pattern(regexp: RegExp, defaults: object = {}): Setter<unknown> {
  if (Object.prototype.toString.call(regexp) !== '[object RegExp]')
    throw invalidSetter('pattern', 'it takes a RegExp')
  // Sticky and a look-ahead, not ^ and $, which the `m` flag would let match at any line.
  const whole = new RegExp(`(?:${regexp.source})(?![^])`, `${regexp.flags.replace(/[gy]/g, '')}y`)
  const read = (text: string): unknown => {
    whole.lastIndex = 0
    const match = whole.exec(text)
    if (!match) throw wordedError(messages => messages.expectedMatch({ pattern: String(regexp) }))
    if (!match.groups) return text
    const filled = Object.entries(match.groups).map(([name, part]) => [
      name,
      part || !Object.hasOwn(defaults, name) ? part : getOwn(defaults as Groups, name)
    ])
    return { ...defaults, ...Object.fromEntries(filled) }
  }
  const format = (value: unknown) =>
    typeof value === 'string' ? value : fillPattern(regexp.source, value as Groups, defaults as Groups, read)
  const stored = {
    name: 'pattern',
    regexp: String(regexp),
    ...(Object.keys(defaults).length > 0 && { defaults })
  }
  return createSetter(read, { typeLabel: 'pattern', format, stored })
}

/**
 * A regular expression, written `/a/i` or just `a`.
 *
 * @returns {Setter<RegExp>}
 */
export function regexp(...none: never[]): Setter<RegExp> {
  checkCalled('regexp', none)
  return createSetter(readRegExp, { typeLabel: 'regexp', resultType: 'object' })
}

function readRegExp(text: string): RegExp {
  // `/usr/bin` has slashes too, but `bin` are no flags.
  const [, source = text, flags] = /^\/(.+)\/([dgimsuvy]*)$/s.exec(text) ?? []
  try {
    return new RegExp(source, flags)
  } catch (error) {
    throw wordedError(messages => messages.expectedRegExp({ reason: messageOf(error).split(': ').at(-1)! }))
  }
}
