/** The number that the text spells, if it would be written back the same: `007` and long ids stay text. */
export function numberOrText(text: string): number | string {
  const number = Number(text)
  return Math.abs(number) <= Number.MAX_SAFE_INTEGER && String(number) === text ? number : text
}

export function scalarOrText(text: string): boolean | number | string {
  return text === 'true' || text === 'false' ? text === 'true' : numberOrText(text)
}

/** Whether the text is a whole number that has lost digits, or one that is too large or too small to be held at all. */
export function isAnotherNumber(text: string, number: number): boolean {
  if (number === 0) return /^[^e]*[1-9]/i.test(text)
  if (Math.abs(number) <= Number.MAX_SAFE_INTEGER) return false
  if (!Number.isFinite(number)) return !text.includes('Infinity')
  const [, whole] = /^\s*[+-]?(\d+(?=(?:\.\d*)?\s*$)|0[box][\da-f]+)/i.exec(text) ?? []
  return whole !== undefined && String(BigInt(whole)) !== String(Math.abs(number))
}
