export type Paint = (text: string) => string

export interface Paints extends Record<'heading' | 'literal' | 'note' | 'error' | 'warning', Paint> {
  readonly color: boolean
}

/** Bold, dim and the basic colours only: they follow the terminal's theme, light or dark. */
export function paints(color: boolean): Paints {
  const paint = (code: string) => (text: string) =>
    color && text !== '' ? `\x1b[${code}m${text}\x1b[0m` : text
  return {
    color,
    heading: paint('1'),
    literal: paint('36'),
    note: paint('2'),
    error: paint('1;31'),
    warning: paint('1;33')
  }
}
