// Changes can break a line together that none breaks alone, in ways that no list foresees. Random lines find those.

import type { Way } from './lines.js'
import type { Comparison } from './pairs.js'
import { pathKeyOf } from './pairs.js'
import { type Proof, tryLine } from './proof.js'
import { allSpellings, usesOfNewSpellings } from './spelling-changes.js'
import { allUses, bareLines, STRAY_WORDS, useOf, type Words } from './uses.js'

/** Seeded, so that the same releases always give the same report. */
function createRandom(): (limit: number) => number {
  let state = 1
  return limit => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0
    return Math.floor((state / 2 ** 32) * limit)
  }
}

export async function findRandomProof(
  comparison: Comparison,
  way: Way,
  rounds: number
): Promise<Proof | undefined> {
  const random = createRandom()
  const pick = <Item>(items: readonly Item[]): Item => items[random(items.length)]!
  const pools = new Map<unknown, Words[]>()
  const pooled = (key: unknown, make: () => Iterable<Words>) =>
    pick(pools.get(key) ?? pools.set(key, [[], ...make()]).get(key)!)
  const prove = async (words: Words, depth: number): Promise<Proof | undefined> => {
    const outcome = await tryLine(comparison, way, { words, depth })
    const symptom = outcome?.symptoms.find(({ isOfOwnCode }) => !isOfOwnCode)
    return symptom && !outcome!.isGuess ? { ...outcome!, symptom } : undefined
  }
  for (let round = 0; round < rounds; round++) {
    const depth = random(3) > 0 ? way.length - 1 : random(way.length)
    const step = way[depth]!
    const { table } = step
    const nextTable = comparison.pairs.get(pathKeyOf(step.command))!.after.table
    const piece = (): Words => {
      const option = pick(table.options)
      const next = pick(nextTable.options)
      const kind = random(option ? 8 : 3)
      if (kind === 0) return pick(STRAY_WORDS)
      if (kind === 1) return pooled(step, () => bareLines(step))
      if (kind === 2)
        return next ? pooled(next, () => usesOfNewSpellings(step, allSpellings(next, nextTable))) : []
      return kind < 5 ? useOf(step, option) : pooled(option, () => allUses(step, option))
    }
    let words = Array.from({ length: 1 + random(3) }, piece).flat()
    let proof = await prove(words, depth)
    if (!proof) continue
    for (let at = words.length - 1; at >= 0; at--) {
      const shorter = await prove(words.toSpliced(at, 1), depth)
      if (shorter) [proof, words] = [shorter, words.toSpliced(at, 1)]
    }
    return proof
  }
  return undefined
}
