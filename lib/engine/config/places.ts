// What each member of a layer is, by the key tree.

import type { ConfigPath, Layer } from '../../model/config.js'
import { type Keys, type Owner, optionIdOf, type Place, type Section } from '../../model/key-tree.js'
import { isPlainObject, type Values } from '../../text/data.js'
import { setterTraits } from '../definitions/setter.js'
import { configSpellings } from '../definitions/spellings.js'

/** Some of the members of one object. */
interface Members {
  readonly holder: Values
  readonly names: readonly string[]
  readonly path: ConfigPath
}

const NO_OWNERS: readonly Owner[] = []

/** The weakest first. Nothing is read in the section of a command that is not loaded. */
export function placesIn(layers: readonly Layer[], top: Section): Place[] {
  const places: Place[] = []
  let rank = 0

  function readSection(layer: Layer, members: Members, section: Section): void {
    const inner: [Members, Section][] = []
    rank++
    readObject(layer, members, section.keys(), inner)
    // A section under a former name is the weaker.
    const isCurrent = ([{ path }, each]: [Members, Section]) =>
      Number(!isFormerKey(String(path.at(-1)), each))
    for (const each of inner.sort((a, b) => isCurrent(a) - isCurrent(b))) readSection(layer, ...each)
  }

  function readObject(
    layer: Layer,
    { holder, names, path }: Members,
    keys: Keys,
    inner: [Members, Section][]
  ): void {
    for (const key of names) {
      const value = holder[key]
      const owners = keys.owners.get(key) ?? NO_OWNERS
      // A file may have a million keys, and spreading would take several times the memory.
      const origin = { source: 'config', layer, path: path.concat(key), rank } as const
      const add = (kind: Place['kind'], id: Place['id'], opens?: Section) =>
        places.push({
          kind,
          id,
          keys,
          owners: kind === 'option' ? owners : NO_OWNERS,
          opens,
          holder,
          key,
          value,
          origin
        })
      // An object with nothing in it is `null` in YAML.
      const mayOpen = (value == null || isPlainObject(value)) && !owners.some(takesObject)
      const [branch, section] = mayOpen ? [keys.branches.get(key), keys.sectionAt(key)] : []
      if (branch || section) {
        add('object', section?.path ?? branch!.id, section)
        const object = (value ?? {}) as Values
        const those = (isWanted: (name: string) => boolean) => ({
          holder: object,
          names: Object.keys(object).filter(isWanted),
          path: origin.path
        })
        // A section may have the name of a branch, whose keys then come first.
        const isOfBranch = (name: string) =>
          !section || !!branch?.owners.has(name) || !!branch?.branches.has(name)
        if (branch) readObject(layer, those(isOfBranch), branch, inner)
        if (section?.table) inner.push([those(name => !isOfBranch(name)), section])
      } else if (owners.length > 0) add('option', optionIdOf(keys, owners))
      // Editors read `$schema`.
      else if (key !== '$schema') add('unknown', keys.id.concat(key))
    }
  }

  for (const layer of layers) {
    const { values, profile } = layer
    const path = profile === undefined ? [] : ['profiles', profile]
    readSection(layer, { holder: values, names: Object.keys(values), path }, top)
  }
  return places
}

export function takesObject({ option }: Owner): boolean {
  return option.shape.kind === 'map' || !!setterTraits(option.definition.type)?.readData
}

/** Whether the key of a section comes from its command's `renamedFrom`. */
export function isFormerKey(key: string, { names, formerNames }: Section): boolean {
  return formerNames.length > 0 && !names.flatMap(configSpellings).includes(key)
}
