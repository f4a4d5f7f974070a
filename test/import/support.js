import { createParser } from 'argdef'
import { pattern, regexp } from 'argdef/setters'
import { readHelp } from '../support/internals.js'

const SETTERS = { Boolean, Number }

export function revived(definitions) {
  const setterOf = type => SETTERS[type] ?? pattern(regexp()(type.regexp))
  return definitions.map(each => (each.type ? { ...each, type: setterOf(each.type) } : each))
}

/** With `asCommand`, the parser has the parse options that `--format command` would print. */
export function parserFor(text, asCommand = false) {
  const { definitions, parseOptions } = readHelp(text, asCommand)
  return createParser(revived(definitions), { ...(asCommand && parseOptions), env: {} })
}

/** What a command line sets, without the defaults. */
export function givenBy(parser, line) {
  const { values, sources, issues } = parser.safeParse(line.split(' '))
  if (issues.length > 0) throw new Error(`${line}: ${issues[0].message}`)
  return Object.fromEntries(Object.entries(values).filter(([key]) => sources[key] !== 'default'))
}
