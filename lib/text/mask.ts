/** Stands for a known secret. */
export const MASK = '***'

/** Stands for any other value that is not shown. */
export const LEFT_OUT = '…'

/** A shorter text is masked only as a word of its own, since masking it inside other words would spell it out. */
const SHORTEST_INSIDE_WORDS = 4

/** Finds any of many texts in one pass. */
export class TextFinder {
  private readonly texts = new Set<string>()
  /** The lengths of the texts, by their first characters. */
  private readonly lengths = new Map<string, Set<number>>()

  private readonly lastCharacters = new Set<string>()

  get isEmpty(): boolean {
    return this.texts.size === 0
  }

  add(text: string): void {
    if (text === '') return
    const start = text.slice(0, SHORTEST_INSIDE_WORDS)
    this.texts.add(text)
    this.lastCharacters.add(text.at(-1)!)
    this.lengths.set(start, (this.lengths.get(start) ?? new Set<number>()).add(text.length))
  }

  /** The length of the longest text that stands at this offset, or 0. */
  private lengthAt(text: string, at: number): number {
    let longest = 0
    for (let size = 1; size <= SHORTEST_INSIDE_WORDS; size++) {
      for (const length of this.lengths.get(text.slice(at, at + size)) ?? []) {
        const isInWord =
          length < SHORTEST_INSIDE_WORDS && /\w/.test(text.charAt(at - 1) + text.charAt(at + length))
        const fits = length > longest && this.lastCharacters.has(text.charAt(at + length - 1)) && !isInWord
        if (fits && this.texts.has(text.slice(at, at + length))) longest = length
      }
    }
    return longest
  }

  /** Texts that touch or overlap become one mask. */
  mask(text: string): string {
    if (this.isEmpty) return text
    let masked = ''
    let hiddenEnd = -1
    for (let at = 0; at < text.length; at++) {
      const length = this.lengthAt(text, at)
      if (length > 0 && at > hiddenEnd) masked += MASK
      if (length > 0) hiddenEnd = Math.max(hiddenEnd, at + length)
      if (at >= hiddenEnd) masked += text[at]
      // Inside a long match, only a text that could reach beyond it is worth looking for.
      else if (length > 256) at += length - 256
    }
    return masked
  }
}

/** Where the name ends in an option or a key that may go on with a value. */
export function endOfName(text: string): number {
  return text.search(/[\s=:]|$/)
}
