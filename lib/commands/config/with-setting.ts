// The text of a file with a key set. The file may spell the key in any way that a parse accepts.

import { badCommandLine } from '../../cli/add-on.js'
import type { Layer } from '../../model/config.js'
import type { ConfigFile } from '../../model/config-call.js'
import type { Place, TypedKey } from '../../model/key-tree.js'
import { startsWith } from '../../text/data.js'
import { nodeAt, rootOf } from '../../text/json-outline.js'
import { printable, show } from '../../text/printable.js'
import type { Address } from './addresses.js'
import { withKeyRenamed, withMember } from './json-edits.js'
import { withoutMembers } from './json-removal.js'
import type { Workspace } from './workspace.js'

type Path = readonly string[]

export function withSetting(
  workspace: Workspace,
  file: ConfigFile,
  { text, layer }: { text: string; layer: Layer },
  { key: typed, profile }: Address,
  value: unknown
): string {
  const key = typed!
  const base = profile === undefined ? [] : ['profiles', profile]
  const places = workspace.placesIn(
    profile === undefined ? [layer] : [layer.profiles?.get(profile) ?? []].flat()
  )
  const optionId = key.isEntry ? key.id.slice(0, -1) : key.id
  const spellings = places.filter(({ kind, id }) => kind === 'option' && id.join('.') === optionId.join('.'))
  const inUse = spellings.filter(place => place.value != null)
  const current = inUse.findLast(place => !isFormer(place)) ?? inUse.at(-1) ?? spellings.at(-1)
  const optionPath = (current?.origin.path as Path | undefined) ?? newPath(key, optionId, places, base)
  const path = key.isEntry ? [...optionPath, key.id.at(-1)!] : optionPath
  const inFile = (inner: readonly (string | number)[]) => [...file.above, ...(inner as Path)]

  const root = rootOf(text)
  const isInTheWay = (part: Path) => {
    const node = nodeAt(text, root, inFile(part))
    if (!node || text.startsWith('null', node.start)) return false
    return part.length < path.length ? text[node.start] !== '{' : !current && text[node.start] === '{'
  }
  const obstacle = path.map((_, at) => path.slice(0, at + 1)).find(isInTheWay)
  if (obstacle)
    throw badCommandLine(
      workspace.messages.keyInTheWay({ key: show(obstacle.join('.')), config: printable(file.label) })
    )

  // The other spellings of a whole value count for nothing, and each would give a warning.
  const others = key.isEntry ? [] : spellings.filter(place => place !== current)
  const result = withoutMembers(
    withMember(text, inFile(path), value),
    others.map(({ origin }) => inFile(origin.path))
  )
  const name = current && isFormer(current) ? currentKey(current) : undefined
  return name === undefined ? result : withKeyRenamed(result, inFile(current!.origin.path), name)
}

function isFormer({ owners }: Place): boolean {
  return owners[0]!.spelling === 'former'
}

/** In the innermost object that the file already has for it. */
function newPath({ owners, section }: TypedKey, id: Path, places: Place[], base: Path): Path {
  const name = id.slice(section.path.length)
  // `a.b` cannot go into an object `a` where `a` is an option too.
  const starts = name.slice(1).map((_, at) => name.slice(0, at + 1).join('.'))
  const isFlat = owners.some(owner =>
    owner.section.table!.options.some(option => starts.includes(option.name))
  )
  const parts = isFlat ? [...section.path, name.join('.')] : id
  const isCurrent = ({ opens, key }: Place) => Number(!opens?.formerNames.includes(key))
  const holder = places
    .filter(place => place.kind === 'object' && place.id.length < parts.length && startsWith(parts, place.id))
    .sort((a, b) => a.id.length - b.id.length || isCurrent(a) - isCurrent(b))
    .at(-1)
  return [...((holder?.origin.path as Path | undefined) ?? base), ...parts.slice(holder?.id.length)]
}

/** The key that the option has now, if it can stand where its former one does. */
function currentKey({ id, holder, owners, keys }: Place): string | undefined {
  const name = id.slice(keys.id.length).join('.')
  const fits = startsWith(id, keys.id) && owners.every(({ option }) => `.${option.name}`.endsWith(`.${name}`))
  return fits && !Object.hasOwn(holder, name) ? name : undefined
}
