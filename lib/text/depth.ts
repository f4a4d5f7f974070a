import { isPlainObject, type Values } from './data.js'

/** The keys that lead to where arrays and plain objects nest beyond a limit. A cycle does. */
export function findTooDeep(root: unknown, limit: number): string[] | undefined {
  // YAML's anchors let many places share one object, which is walked again only from a deeper place.
  const depths = new Map<object, number>()
  const visit = (value: unknown, depth: number): string[] | undefined => {
    if (!(Array.isArray(value) || isPlainObject(value)) || (depths.get(value) ?? 0) >= depth) return undefined
    if (depth > limit) return []
    depths.set(value, depth)
    for (const key of Array.isArray(value) ? value.keys() : Object.keys(value)) {
      const path = visit((value as Values)[key], depth + 1)
      if (path) return [String(key), ...path]
    }
    return undefined
  }
  return visit(root, 1)
}
