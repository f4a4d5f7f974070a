/** A seeded generator, so that a failure repeats. Set SEED to try other cases, where they are not fixed. */
export function createRandom(seed, { isFixed = false } = {}) {
  let state = seed + (isFixed ? 0 : Number(process.env.SEED ?? 0) * 7919)
  const next = () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0
    return ((state ^ (state >>> 15)) >>> 0) / 2 ** 32
  }
  const below = limit => Math.floor(next() * limit)
  return {
    below,
    chance: odds => next() < odds,
    pick: items => items[below(items.length)],
    list: (most, make) => Array.from({ length: below(most + 1) }, (_, at) => make(at))
  }
}

/** A number of rounds, or of outcomes to expect from them: all in `npm run test:all`, else a tenth. */
export const scaled = count => (process.env.ARGDEF_FULL ? count : count / 10)

/** Every sequence of up to `length` words. */
export function* sequences(words, length) {
  yield []
  if (length === 0) return
  for (const word of words) for (const rest of sequences(words, length - 1)) yield [word, ...rest]
}
