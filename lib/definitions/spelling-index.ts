import type { Option } from '../records.js'

interface Entry {
  readonly spelling: string
  readonly option: Option
  /** A small integer that tells most spellings apart, and compares quicker than they do. */
  readonly sketch: number
  readonly earlier: Entry | undefined
}

/** Up to here, walking a chain is quicker than building a Map and hashing each word. */
const LONGEST_WALKED = 12

function sketchOf(spelling: string): number {
  return (spelling.length << 8) ^ spelling.charCodeAt(0)
}

/** Options by spelling, without hyphens. */
export class SpellingIndex {
  declare private latest: Entry | undefined
  declare private size: number
  declare private map: Map<string, Option> | undefined

  constructor() {
    this.latest = undefined
    this.size = 0
    this.map = undefined
  }

  get(spelling: string): Option | undefined {
    if (this.map !== undefined) return this.map.get(spelling)
    const sketch = sketchOf(spelling)
    for (let entry = this.latest; entry !== undefined; entry = entry.earlier) {
      if (entry.sketch === sketch && entry.spelling === spelling) return entry.option
    }
    return undefined
  }

  /** The first option to claim a spelling keeps it. Returns its holder. */
  claim(spelling: string, option: Option): Option {
    const holder = this.get(spelling)
    if (holder !== undefined) return holder
    if (this.map !== undefined) this.map.set(spelling, option)
    else {
      this.latest = { spelling, option, sketch: sketchOf(spelling), earlier: this.latest }
      if (++this.size > LONGEST_WALKED) this.map = this.toMap()
    }
    return option
  }

  /** In the order of their claims. */
  entries(): Iterable<[spelling: string, option: Option]> {
    return this.map ?? this.toMap()
  }

  private toMap(entry = this.latest): Map<string, Option> {
    const map = entry?.earlier ? this.toMap(entry.earlier) : new Map<string, Option>()
    return entry ? map.set(entry.spelling, entry.option) : map
  }
}
