import { createParser } from 'argdef'
import { readHelp } from '../support/internals.js'

const SETTERS = { Boolean, Number }

export function revived(definitions) {
  return definitions.map(each => (each.type ? { ...each, type: SETTERS[each.type] } : each))
}

export function parserFor(text) {
  return createParser(revived(readHelp(text).definitions), { env: {} })
}

/** What a command line sets, without the defaults. */
export function givenBy(parser, line) {
  const { values, sources, issues } = parser.safeParse(line.split(' '))
  if (issues.length > 0) throw new Error(`${line}: ${issues[0].message}`)
  return Object.fromEntries(Object.entries(values).filter(([key]) => sources[key] !== 'default'))
}
