// The one place that turns a definition's fields into its shape, and into how it reads words.
import { type ItemShape, type NestedShape, NO_FIELDS, type Option, type Table } from '../../model/table.js'
import type { Definition } from '../../model/types/definition.js'
import { isFlagSetter } from './setter.js'

/** An option that is still being compiled. */
export type NewOption = { -readonly [Key in keyof Option]: Option[Key] }

const FLAG: ItemShape = { kind: 'flag' }
const SINGLE: ItemShape = { kind: 'single' }

/** An option with only the fields that command-line-args has: a flag, one value, or a list of either. */
export function plainOption(definition: Definition, name: string, id: number): NewOption {
  const takesValue = !isFlagSetter(definition.type)
  const item = takesValue ? SINGLE : FLAG
  const multiple = !!definition.multiple
  const isList = multiple || !!definition.lazyMultiple
  return {
    id,
    name,
    key: name,
    definition,
    fields: NO_FIELDS,
    shape: isList ? { kind: 'list', item } : item,
    item,
    convert: String,
    choices: undefined,
    takesValue,
    wordsPerUse: takesValue ? 1 : 0,
    greedy: multiple && takesValue,
    capacity: isList ? Infinity : 1,
    mayRepeat: isList,
    valueIsOptional: false,
    bareValue: undefined,
    defaultValue: definition.defaultValue
  }
}

/** Gives a plain option the shape that its other fields call for. */
export function applyShapeFields(option: NewOption, fields: Definition): void {
  const item = itemShapeOf(fields, option.item)
  const isMap = item.kind === 'map'
  const isList = !isMap && (option.shape.kind === 'list' || !!fields.rest || fields.separator !== undefined)
  const size = item.kind === 'tuple' ? item.size : 1
  option.item = item
  option.shape = isList ? { kind: 'list', item } : item
  option.takesValue = item.kind !== 'flag' && item.kind !== 'count'
  option.wordsPerUse = option.takesValue && !fields.attachedOnly ? size : 0
  option.greedy = !!fields.multiple && option.wordsPerUse > 0 && (item.kind === 'single' || isMap)
  option.capacity = isMap ? Infinity : option.capacity * size
  option.mayRepeat = isList || isMap || !!fields.repeats
  option.bareValue = isMap && item.keysOnly ? (fields.bareValue ?? true) : fields.bareValue
  option.valueIsOptional = !isMap && fields.bareValue !== undefined
}

function itemShapeOf({ count, keyed, nested, arity }: Definition, plain: ItemShape): ItemShape {
  if (count) return { kind: 'count' }
  if (keyed) return { kind: 'map', keysOnly: plain.kind === 'flag' }
  if (nested) return { kind: 'nested' } as NestedShape
  return arity ? { kind: 'tuple', size: arity } : plain
}

/** What `--no-name` gives. */
export function emptyValue({ shape }: Option): unknown {
  switch (shape.kind) {
    case 'list':
      return []
    case 'map':
      return {}
    case 'count':
      return 0
    case 'flag':
    case 'single':
    case 'tuple':
    case 'nested':
      return false
  }
}

/** Whether each use adds to its value. */
export function accumulates({ shape: { kind } }: Option): boolean {
  return kind === 'list' || kind === 'map' || kind === 'count'
}

/** How many values make one item. */
export function itemSize({ item }: Option): number {
  return item.kind === 'tuple' ? item.size : 1
}

/** The grammar between an option's brackets, if it takes them. */
export function nestedTable({ item }: Option): Table | undefined {
  return item.kind === 'nested' ? item.table : undefined
}
