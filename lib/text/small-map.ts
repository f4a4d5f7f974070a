interface Entry<Value> {
  readonly key: string
  readonly value: Value
  /** The key's length and first character. It tells most keys apart, and compares faster than they do. */
  readonly hash: number
  readonly earlier: Entry<Value> | undefined
}

/** Beyond this many keys, a `Map` is faster than a linked list. */
const LONGEST_LIST = 12

function hashOf(key: string): number {
  return (key.length << 8) ^ key.charCodeAt(0)
}

/**
 * A map from strings, for the few spellings that most programs have. Every call of `parse` builds two,
 * and building a `Map` is a large part of such a call. `npm run bench` compares them.
 */
export class SmallMap<Value> {
  declare private latest: Entry<Value> | undefined
  declare private size: number
  declare private map: Map<string, Value> | undefined

  constructor() {
    this.latest = undefined
    this.size = 0
    this.map = undefined
  }

  get(key: string): Value | undefined {
    if (this.map !== undefined) return this.map.get(key)
    const hash = hashOf(key)
    for (let entry = this.latest; entry !== undefined; entry = entry.earlier) {
      if (entry.hash === hash && entry.key === key) return entry.value
    }
    return undefined
  }

  /** The key must be new. */
  set(key: string, value: Value): void {
    if (this.map !== undefined) this.map.set(key, value)
    else {
      this.latest = { key, value, hash: hashOf(key), earlier: this.latest }
      if (++this.size > LONGEST_LIST) this.map = new Map(this.entries())
    }
  }

  /** In the order in which they were set. */
  entries(): Iterable<[key: string, value: Value]> {
    if (this.map !== undefined) return this.map
    const entries: [string, Value][] = []
    for (let entry = this.latest; entry !== undefined; entry = entry.earlier)
      entries.unshift([entry.key, entry.value])
    return entries
  }
}
