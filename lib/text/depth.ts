import { isPlainObject, type Values } from './data.js'

/**
 * YAML's anchors let many places share one object, so a walk must remember where it has been. It remembers only what
 * took this many steps, since a record of each of millions of small arrays would be larger than they are.
 */
export const STEPS_WORTH_KEEPING = 64

/** The keys that lead to where arrays and plain objects nest beyond a limit. A cycle does. */
export function findTooDeep(root: unknown, limit: number): string[] | undefined {
  const depths = new Map<object, number>()
  let steps = 0
  const visit = (value: unknown, depth: number): string[] | undefined => {
    const start = ++steps
    if (!(Array.isArray(value) || isPlainObject(value)) || (depths.get(value) ?? 0) >= depth) return undefined
    if (depth > limit) return []
    const keys = Array.isArray(value) ? value.keys() : Object.keys(value)
    for (const key of keys) {
      const path = visit((value as Values)[key], depth + 1)
      if (path) return [String(key), ...path]
    }
    if (steps - start >= STEPS_WORTH_KEEPING) {
      depths.set(value, depth)
      steps = start
    }
    return undefined
  }
  return visit(root, 1)
}
