import assert from 'node:assert/strict'
import { parse, safeParse } from 'argdef'

export const words = line => (Array.isArray(line) ? line : (line.match(/\S+/g) ?? []))

/** An issue in short: `CODE name@index`. */
export const brief = ({ code, optionName, index }) =>
  `${code}${optionName ? ` ${optionName}` : ''}${index === undefined ? '' : `@${index}`}`

export const issuesOf = (definitions, line, modes) =>
  safeParse(definitions, { env: {}, ...modes, argv: words(line) }).issues

/**
 * One test for each row of `[line, expected, modes?]`. An object lists the values that differ from
 * those of an empty command line; a string lists the issues.
 */
export function cases(definitions, rows, sharedModes) {
  for (const [line, expected, ownModes] of rows) {
    const modes = { env: {}, ...sharedModes, ...ownModes }
    it(`${JSON.stringify(line)}${ownModes ? ` with ${JSON.stringify(ownModes)}` : ''}`, () => {
      if (typeof expected === 'string')
        return assert.equal(issuesOf(definitions, line, modes).map(brief).join(', '), expected)
      const untouched = safeParse(definitions, { ...modes, argv: [], env: {}, config: undefined }).values
      assert.deepEqual(parse(definitions, { ...modes, argv: words(line) }), { ...untouched, ...expected })
    })
  }
}
