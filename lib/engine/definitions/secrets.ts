import type { Option, Table } from '../../model/table.js'
import { setterTraits } from './setter.js'
import { nestedTable } from './shape.js'

/** Whether it is a secret, or has one between its brackets. */
export function holdsSecret(option: Option, seen?: Set<Table>): boolean {
  if (option.fields.secret) return true
  const nested = nestedTable(option)
  if (!nested || seen?.has(nested)) return false
  const visited = (seen ?? new Set<Table>()).add(nested)
  return nested.options.some(inner => holdsSecret(inner, visited))
}

export function hasSecret({ links }: Table): boolean {
  return links.extended.some(option => holdsSecret(option))
}

/** Whether a project must not set it. By default, that is a URL that a secret may be sent to. */
export function isUserOnly({ fields, definition: { type } }: Option, isBesideSecret: boolean): boolean {
  const isUrl =
    setterTraits(type)?.stored?.name === 'url' || (typeof type === 'function' && type.name === 'URL')
  return fields.config === undefined ? isUrl && isBesideSecret : fields.config === 'user'
}
