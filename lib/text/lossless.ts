/** The number that the text spells, if it would be written back the same: `007` and long ids stay text. */
export function numberOrText(text: string): number | string {
  const number = Number(text)
  return Math.abs(number) <= Number.MAX_SAFE_INTEGER && String(number) === text ? number : text
}

export function scalarOrText(text: string): boolean | number | string {
  return text === 'true' || text === 'false' ? text === 'true' : numberOrText(text)
}
