// The JSON Schema of a program's config. It is built from the same keys that the engine reads.

import { addConfigKeys, type ConfigKeys, createConfigKeys, takesConfig } from '../../engine/config/keys.js'
import { configSpellings, shownSpellings } from '../../engine/definitions/spellings.js'
import { configOptionsOf } from '../../model/config-call.js'
import type { JsonObject } from '../../model/stored.js'
import type { Option } from '../../model/table.js'
import { append, setOwn, withoutUndefined } from '../../text/data.js'
import { escapedInPattern } from '../../text/pattern.js'
import { withoutColor } from '../../text/printable.js'
import { isFormerKey, sectionKeysOf, sharesConfig } from '../commands/sections.js'
import type { CompiledCommand } from '../commands/tree.js'
import { commandsOnPath, walkCommands } from '../commands/tree.js'
import { anyOf, optionSchema } from './value-schema.js'

/** One object of a config: its top, a command's section, or a branch of dotted names. */
interface Node {
  /** Commands may share a key and give it different types. Each schema stands once, by its text. */
  readonly values: Map<string, Map<string, JsonObject>>
  readonly forObjects: Set<string>
  readonly children: Map<string, Node>
  /** The keys of what is not hidden. */
  readonly shown: Set<string>
  /** For the key of a renamed command's section, its name. */
  readonly renamedTo: Map<string, string>
  /** Whether `findCommands` may give commands that have sections in it. */
  hasMoreSections?: boolean
  description?: string | undefined
}

const orNull = (schema: JsonObject): JsonObject => ({ anyOf: [schema, { type: 'null' }] })

/** A profile holds what the top of a file does, but no more profiles. */
const PROFILES = /* @__PURE__ */ orNull({
  type: 'object',
  additionalProperties: /* @__PURE__ */ orNull({
    type: 'object',
    allOf: [{ $ref: '#' }],
    properties: { profiles: false }
  })
})

function createNode(): Node {
  return {
    values: new Map(),
    forObjects: new Set(),
    children: new Map(),
    shown: new Set(),
    renamedTo: new Map()
  }
}

export async function configSchemaOf(root: CompiledCommand): Promise<JsonObject> {
  const top = createNode()
  const sections = new Map([[root, top]])
  const sectionKeys = new Map<CompiledCommand, Map<unknown, string[]>>()
  const writer: Writer = { allowsOthers: false, definitions: {}, references: new Map() }
  let profiles: JsonObject | undefined
  for await (const command of walkCommands(root, sharesConfig)) {
    const { parent, table, entry, spec } = command
    writer.allowsOthers ||= !!table.settings.unknownConfigKeys
    if (configOptionsOf(spec.config)[1]) profiles = PROFILES
    sectionKeys.set(command, groupKeys(sectionKeysOf(command)))
    const firstOwn = parent?.table.options.length ?? 0
    if (parent) {
      const spellings = sectionKeys.get(parent)!.get(entry) ?? []
      const section = childOf(sections.get(parent)!, spellings)
      sections.set(command, section)
      for (const key of spellings) {
        if (entry.hidden) continue
        sections.get(parent)!.shown.add(key)
        if (parent.spec.config) top.shown.add(key)
      }
      for (const key of spellings)
        if (isFormerKey(key, entry)) sections.get(parent)!.renamedTo.set(key, entry.name)
      section.description ??= entry.hidden ? undefined : spec.description
      addKeys(section, keysOf(table.options.slice(0, firstOwn)), true, option => referenceTo(option, writer))
      // A subcommand with a config of its own has its subcommands' sections at the top too.
      if (parent.spec.config)
        for (const key of spellings) if (!top.children.has(key)) top.children.set(key, section)
    }
    if (spec.findCommands) sections.get(command)!.hasMoreSections = true
    const own = keysOf(table.options.slice(firstOwn))
    let isShown = true
    for (const each of commandsOnPath(command).reverse()) {
      addKeys(sections.get(each)!, own, isShown)
      if (table.settings.requireSections) {
        // The top of a layer is also the section of the command that has the config.
        if (parent && spec.config) addKeys(top, own, isShown)
        break
      }
      isShown &&= !each.entry.hidden
    }
  }

  const schema = objectSchema(top, writer)
  if (profiles) (schema.properties as JsonObject).profiles = profiles
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: root.spec.name,
    ...schema,
    // Editors look for these two keywords in all that the top refers to. Ajv's strict mode refuses a keyword that it
    // does not know, but goes straight through a definition that checks nothing besides its `$ref`.
    allOf: [{ $ref: '#/definitions/syntax' }],
    definitions: {
      syntax: { $ref: '#/definitions/anything', allowComments: true, allowTrailingCommas: true },
      anything: {},
      ...writer.definitions
    }
  }
}

function keysOf(options: Option[]): ConfigKeys {
  return addConfigKeys(createConfigKeys(), options.filter(takesConfig))
}

function groupKeys<Target>(targets: Map<string, Target>): Map<Target, string[]> {
  const keys = new Map<Target, string[]>()
  for (const [key, target] of targets) append(keys, target, key)
  return keys
}

function childOf({ children }: Node, spellings: string[]): Node {
  const child = spellings.map(key => children.get(key)).find(Boolean) ?? createNode()
  for (const key of spellings) if (!children.has(key)) children.set(key, child)
  return child
}

function addKeys(
  node: Node,
  { options, forObjects, branches, former }: ConfigKeys,
  isShown = true,
  schemaOf = optionSchema
): void {
  for (const [option, spellings] of groupKeys(options)) {
    const current = schemaOf(option)
    const { hidden, hiddenAliases = [] } = option.fields
    const unshown = hiddenAliases
      .flatMap(configSpellings)
      .filter(key => !shownSpellings(option).flatMap(configSpellings).includes(key))
    for (const key of spellings) {
      const schema = former.has(key) ? renamed(current, option.name) : current
      if (isShown && !hidden && !unshown.includes(key)) node.shown.add(key)
      node.values.set(key, (node.values.get(key) ?? new Map()).set(JSON.stringify(schema), schema))
    }
  }
  for (const key of forObjects) node.forObjects.add(key)
  for (const [branch, spellings] of groupKeys(branches)) {
    const child = childOf(node, spellings)
    addKeys(child, branch, isShown, schemaOf)
    if (child.shown.size > 0) for (const key of spellings) node.shown.add(key)
  }
}

/** In draft 7, the keywords beside a `$ref` do not count. */
function renamed(schema: JsonObject, name: string): JsonObject {
  const description = `Deprecated; use ${JSON.stringify(name)}.`
  return { ...(schema.$ref ? { allOf: [schema] } : schema), description, deprecated: true }
}

interface Writer {
  allowsOthers: boolean
  readonly definitions: JsonObject
  readonly references: Map<object, JsonObject>
}

function objectSchema(node: Node, writer: Writer): JsonObject {
  const { values, children, forObjects } = node
  const spellings = groupKeys(children)
  const properties: JsonObject = { $schema: {} }
  // An editor accepts these keys, but does not offer them.
  const patternProperties: JsonObject = {}
  for (const key of new Set([...values.keys(), ...children.keys()])) {
    const schemas = [...(values.get(key)?.values() ?? [])]
    const child = children.get(key)
    if (child) {
      // Where it is also an option that takes an object, a key in it may be either's.
      const object = forObjects.has(key)
        ? { type: 'object' }
        : childSchema(child, spellings.get(child)!.length > 1, writer)
      schemas.push(
        withoutUndefined({
          description: child.description && withoutColor(child.description),
          ...orNull(object)
        })
      )
    }
    const { description } = schemas.find(schema => schema.description) ?? {}
    const joined = schemas.length === 1 ? schemas[0]! : withoutUndefined({ description, ...anyOf(schemas) })
    const schema =
      node.renamedTo.has(key) && !values.has(key) ? renamed(joined, node.renamedTo.get(key)!) : joined
    if (node.shown.has(key)) setOwn(properties, key, schema)
    else patternProperties[`^${escapedInPattern(key)}$`] = schema
  }
  const hasHidden = Object.keys(patternProperties).length > 0
  return {
    type: 'object',
    additionalProperties: writer.allowsOthers || (node.hasMoreSections ? { type: 'object' } : false),
    properties,
    ...(hasHidden && { patternProperties })
  }
}

/** An object with several spellings is written once, since each level would multiply its copies. */
function childSchema(node: Node, isShared: boolean, writer: Writer): JsonObject {
  const write = () => objectSchema(node, writer)
  return isShared ? defineOnce(node, write, writer) : write()
}

/** An option that sections inherit is written once too. */
function referenceTo(option: Option, writer: Writer): JsonObject {
  return defineOnce(option.definition, () => optionSchema(option), writer)
}

function defineOnce(
  subject: object,
  write: () => JsonObject,
  { definitions, references }: Writer
): JsonObject {
  if (!references.has(subject)) {
    const name = `shared${references.size + 1}`
    references.set(subject, { $ref: `#/definitions/${name}` })
    definitions[name] = write()
  }
  return references.get(subject)!
}
