// The lines and the white space of a JSON text.

export interface Edit {
  readonly start: number
  readonly end: number
  readonly text: string
}

/** The edits must not overlap. */
export function edited(text: string, edits: Edit[]): string {
  let result = ''
  let copied = 0
  for (const edit of edits.sort((a, b) => a.start - b.start)) {
    result += text.slice(copied, edit.start) + edit.text
    copied = edit.end
  }
  return result + text.slice(copied)
}

export function lineBreakOf(text: string): string {
  return /\r\n|\n|\r/.exec(text)?.[0] ?? '\n'
}

export function hasLineBreak(text: string, start: number, end: number): boolean {
  return /[\r\n]/.test(text.slice(start, end))
}

/** The far end of the spaces and tabs on one side of an offset. */
export function skipSpaces(text: string, offset: number, direction: 1 | -1): number {
  let at = offset
  while (/[ \t]/.test(text.charAt(direction > 0 ? at : at - 1))) at += direction
  return at
}

export function indentAt(text: string, offset: number): string {
  let lineStart = offset
  while (lineStart > 0 && !hasLineBreak(text, lineStart - 1, lineStart)) lineStart--
  return text.slice(lineStart, skipSpaces(text, lineStart, 1))
}
