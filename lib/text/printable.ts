const SHOWN_LENGTH = 48
export const MOST_LISTED = 20

/** Escapes what a terminal would obey or garble: controls, direction marks and lone surrogates. */
export function printable(text: string): string {
  return text.replace(
    /[\0-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069\ud800-\udfff]/gu,
    character => {
      if (character === '\n') return '\\n'
      if (character === '\r') return '\\r'
      if (character === '\t') return '\\t'
      const code = character.charCodeAt(0).toString(16)
      return code.length > 2 ? `\\u${code.padStart(4, '0')}` : `\\x${code.padStart(2, '0')}`
    }
  )
}

/** The same for text whose line breaks are meant. */
export function printableLines(text: string): string {
  return text.split(/\r?\n/).map(printable).join('\n')
}

/** Printable, and short enough for a message. */
export function excerpt(text: string, length = SHOWN_LENGTH, makePrintable = printable): string {
  if (text.length <= length) return makePrintable(text)
  return `${makePrintable(text.slice(0, length).replace(/[\ud800-\udbff]$/, ''))}…`
}

export function listed(items: readonly string[]): string {
  const shown = items.slice(0, MOST_LISTED).map(item => excerpt(item) || '""')
  return items.length > MOST_LISTED ? `${shown.join(', ')}, …` : shown.join(', ')
}

/** The codes that set a colour or a style. */
export const COLOR_CODES = /\x1b\[[\d;:]*m/g

export function withoutColor(text: string): string {
  return text.includes('\x1b') ? text.replace(COLOR_CODES, '') : text
}

/** Any value as a message shows it. */
export function show(value: unknown): string {
  if (typeof value === 'string') return `"${excerpt(value)}"`
  if (Array.isArray(value)) return 'an array'
  if (typeof value === 'function') return 'a function'
  return typeof value === 'object' && value !== null ? 'an object' : excerpt(String(value))
}

/** `String`, for values that may refuse it, such as an object with no prototype. */
export function toText(value: unknown): string {
  try {
    return String(value)
  } catch {
    return show(value)
  }
}

/** What was thrown, as text. */
export function messageOf(thrown: unknown): string {
  const message = (thrown as Error | null | undefined)?.message
  return typeof message === 'string' && message !== '' ? message : toText(thrown)
}
