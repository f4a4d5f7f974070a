// Text that a program has coloured itself.
import { COLOR_CODES, printable, withoutColor } from './printable.js'

/** Like `printable`, except that colour codes are kept, or else dropped. */
export function printableColored(text: string, color: boolean): string {
  if (!color || !text.includes('\x1b')) return printable(withoutColor(text))
  const codes = text.match(COLOR_CODES) ?? []
  return text
    .split(COLOR_CODES)
    .map((part, at) => printable(part) + (codes[at] ?? ''))
    .join('')
}

/** Ends each line's colour with that line and starts it again on the next, so that it reaches no other column. */
export function confineColor(lines: string[]): string[] {
  let open: string[] = []
  return lines.map(line => {
    const start = open.join('')
    for (const code of line.match(COLOR_CODES) ?? [])
      open = /\[0*m$/.test(code) ? [] : [...open.filter(each => each !== code), code]
    return open.length > 0 || start ? `${start}${line}\x1b[0m` : line
  })
}
