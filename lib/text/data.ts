// Plain data whose keys and shape come from users.
export type Values = Record<string, unknown>

/** Sets an own key, whatever its name: assigning to `__proto__` would change the prototype. */
export function setOwn(target: Values, key: string, value: unknown): void {
  if (key !== '__proto__') target[key] = value
  else Object.defineProperty(target, key, { value, enumerable: true, writable: true, configurable: true })
}

/** Assigning the key `404` to an empty object reserves room for all the numbers below it, which `JSON.parse` does not. */
export function objectOf(entries: readonly (readonly [string, unknown])[]): Values {
  if (!entries.some(([key]) => /^\d+$/.test(key))) return Object.fromEntries(entries)
  const object = JSON.parse(`{${entries.map(([key]) => `${JSON.stringify(key)}:null`)}}`)
  for (const [key, value] of entries) object[key] = value
  return object
}

export function startsWith<Part>(path: readonly Part[], start: readonly Part[]): boolean {
  return start.length <= path.length && start.every((part, at) => part === path[at])
}

export function getOwn(source: Readonly<Values>, key: string): unknown {
  return Object.hasOwn(source, key) ? source[key] : undefined
}

export function isObject(value: unknown): value is Values {
  return typeof value === 'object' && value !== null
}

export function isPromise(value: unknown): value is PromiseLike<unknown> {
  return isObject(value) && typeof value.then === 'function'
}

export function withoutUndefined<Fields extends object>(
  fields: Fields
): { [Key in keyof Fields]: Exclude<Fields[Key], undefined> } {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as never
}

/** Its `typeof`, except that an array is `'array'`. */
export function kindOf(value: unknown): string {
  return Array.isArray(value) ? 'array' : typeof value
}

/** Adds an item to the list that a map holds under a key. */
export function append<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key)
  if (list) list.push(item)
  else lists.set(key, [item])
}

export function isPlainObject(value: unknown): value is Values {
  if (!isObject(value)) return false
  const prototype = Object.getPrototypeOf(value)
  return prototype === null || Object.getPrototypeOf(prototype) === null
}

/** Wherever a list belongs, command-line-args also takes a set, an array-like or one item. */
export function toArray<Item>(value: Item | readonly Item[] | undefined): readonly Item[] {
  if (Array.isArray(value)) return value
  if (value === undefined) return []
  const isList = value instanceof Set || (isObject(value) && typeof value.length === 'number')
  return isList ? Array.from(value as Iterable<Item>) : [value as Item]
}

/** Copies arrays and plain objects at every depth, so that changing a result never changes a definition. */
export function copyData(value: unknown, copies?: Map<unknown, unknown>): unknown {
  if (Array.isArray(value)) {
    if (value.length === 0 || !value.some(isObject)) return value.slice()
  } else if (!isPlainObject(value)) return isObject(value) ? copyInstance(value) : value
  copies ??= new Map()
  if (copies.has(value)) return copies.get(value)
  const copy = (Array.isArray(value) ? [] : {}) as Values
  copies.set(value, copy)
  for (const [key, item] of Object.entries(value)) setOwn(copy, key, copyData(item, copies))
  return copy
}

/** Of other objects, only the built-in ones that can be changed are known well enough to copy. */
function copyInstance(value: object): object {
  const type = [Date, Set, Map, URL].find(each => each === value.constructor)
  return type ? new (type as new (source: object) => object)(value) : value
}

/** Equality by content. */
export function isSameData(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true
  if (!isObject(a) || !isObject(b)) return false
  if (!(isPlainObject(a) && isPlainObject(b))) {
    if (Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false
    if (a instanceof Date) return Object.is(+a, +b)
    if (a instanceof Set || a instanceof Map) return isSameData([...a], [...(b as unknown as typeof a)])
    // A URL or a RegExp keeps its content out of its keys.
    if (!Array.isArray(a) && String(a) !== String(b)) return false
  }
  const keys = Object.keys(a)
  return (
    keys.length === Object.keys(b).length &&
    keys.every(key => Object.hasOwn(b, key) && isSameData(a[key], b[key]))
  )
}
