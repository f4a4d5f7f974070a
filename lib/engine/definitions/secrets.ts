import type { Option, Table } from '../../model/table.js'
import { nestedTable } from './shape.js'

/** Whether it is a secret, or has one between its brackets. */
export function holdsSecret(option: Option, seen?: Set<Table>): boolean {
  if (option.fields.secret) return true
  const nested = nestedTable(option)
  if (!nested || seen?.has(nested)) return false
  const visited = (seen ?? new Set<Table>()).add(nested)
  return nested.options.some(inner => holdsSecret(inner, visited))
}
