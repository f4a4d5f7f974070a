import { createRandom } from '../../support/random.js'
import { randomCase } from '../../support/random-case.js'

const CASES = 20_000

function attempt(action) {
  try {
    return action()
  } catch {
    return undefined
  }
}

/** For each random case, what this copy of argdef accepts: the results of `safeParse`, `unparse` and `commandLineArgs`. */
export function* acceptedResults({ safeParse, unparse, commandLineArgs }) {
  const random = createRandom(13, { isFixed: true })
  for (let number = 0; number < CASES; number++) {
    const { definitions, options } = randomCase(random)
    const parsed = attempt(() => safeParse(definitions, options))
    const results = {
      parse: parsed?.ok
        ? [
            parsed.values,
            Object.values(parsed.sources).join(),
            parsed.uses.map(Object.values),
            parsed.warnings.length
          ]
        : undefined,
      unparse: parsed?.ok ? attempt(() => unparse(definitions, parsed.values, options)) : undefined,
      classic: number % 10 === 0 ? attempt(() => commandLineArgs(definitions, options)) : undefined
    }
    yield { number, definitions, options, results: JSON.parse(JSON.stringify(results)) }
  }
}
