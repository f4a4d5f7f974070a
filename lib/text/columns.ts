import { displayWidth } from './width.js'

/** One very wide cell should not push every other row aside. */
const WIDEST_COLUMN = 40

export function columns(rows: string[][]): string {
  const widths = rows[0]!.map((_, at) =>
    rows.reduce((widest, row) => Math.max(widest, Math.min(WIDEST_COLUMN, displayWidth(row[at]!))), 0)
  )
  const pad = (cell: string, at: number) => cell + ' '.repeat(Math.max(0, widths[at]! - displayWidth(cell)))
  return rows.map(row => `${row.map(pad).join('  ').trimEnd()}\n`).join('')
}
