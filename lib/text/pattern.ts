/** A text as a part of a regular expression that matches just that text. */
export function escapedInPattern(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')
}
