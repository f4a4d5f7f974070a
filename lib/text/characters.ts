export const HYPHEN = 45
export const EQUALS = 61

export function isDigit(code: number): boolean {
  return code >= 48 && code <= 57
}

export function isAsciiLetter(code: number): boolean {
  return (code | 32) >= 97 && (code | 32) <= 122
}

/** The whole code point at an offset, so that `😀` can be an alias. */
export function characterAt(text: string, at: number): string {
  return text.charCodeAt(at) >= 0xd800 && text.codePointAt(at)! > 0xffff
    ? text.slice(at, at + 2)
    : text.charAt(at)
}

export function isOneCharacter(text: string): boolean {
  return text.length === 1 || (text.length === 2 && text.codePointAt(0)! > 0xffff)
}

let letter: RegExp | undefined

export function isLetter(character: string): boolean {
  const code = character.charCodeAt(0)
  if (code < 128) return isAsciiLetter(code)
  // biome-ignore lint/complexity/useRegexLiterals: a literal would load Unicode tables at every start-up
  letter ??= new RegExp('\\p{L}', 'u')
  return letter.test(character)
}
