// The JSON Schema of a program's config, from its key tree.

import { sectionKeysOf } from '../../engine/config/key-tree.js'
import { isFormerKey, takesObject } from '../../engine/config/places.js'
import { configSpellings } from '../../engine/definitions/spellings.js'
import { readerOf } from '../../model/config-call.js'
import { type Keys, type Owner, type Section, shownKeysOf } from '../../model/key-tree.js'
import type { JsonObject } from '../../model/stored.js'
import { setOwn, withoutUndefined } from '../../text/data.js'
import { escapedInPattern } from '../../text/pattern.js'
import { withoutColor } from '../../text/printable.js'
import { sharesSettings } from '../commands/declared.js'
import { type KeyTree, keyTreeOf } from '../commands/keys/key-tree.js'
import { type CompiledCommand, walkCommands } from '../commands/tree.js'
import { anyOf, optionSchema } from './value-schema.js'

interface Writer extends KeyTree {
  readonly allowsOthers: boolean
  readonly definitions: JsonObject
  readonly references: Map<object, JsonObject>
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

export async function configSchemaOf(root: CompiledCommand): Promise<JsonObject> {
  const commands: CompiledCommand[] = []
  for await (const command of walkCommands(root, sharesSettings)) commands.push(command)
  const allowsOthers = commands.some(({ table }) => table.settings.unknownConfigKeys)
  const writer: Writer = {
    ...keyTreeOf(commands, root),
    allowsOthers,
    definitions: {},
    references: new Map()
  }
  const schema = objectSchema([writer.top.keys()], writer)
  const properties = schema.properties as JsonObject
  const configs = commands.map(({ spec }) => spec.config)
  if (configs.some(config => readerOf(config)?.profile)) properties.profiles = PROFILES
  // Any other function may wrap one that has profiles.
  else if (configs.some(config => typeof config === 'function' && !readerOf(config)) && !properties.profiles)
    schema.patternProperties = { '^profiles$': PROFILES, ...(schema.patternProperties as JsonObject) }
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

/** An object has the keys of a section, of a branch, or of both where they have one name. */
function objectSchema(scopes: Keys[], writer: Writer): JsonObject {
  const properties: JsonObject = { $schema: {} }
  // An editor accepts these keys, but does not offer them.
  const patternProperties: JsonObject = {}
  const keysIn = ({ owners, branches, sections }: Keys) => [
    ...owners.keys(),
    ...branches.keys(),
    ...sections.flatMap(sectionKeysOf).flatMap(configSpellings)
  ]
  for (const key of new Set(scopes.flatMap(keysIn))) {
    const member = memberSchema(scopes, key, writer)
    if (member?.isShown) setOwn(properties, key, member.schema)
    else if (member) patternProperties[`^${escapedInPattern(key)}$`] = member.schema
  }
  const findsCommands = scopes.some(
    keys => keys === keys.section.keys() && writer.commandOf.get(keys.section)!.spec.findCommands
  )
  return {
    type: 'object',
    additionalProperties: writer.allowsOthers || (findsCommands ? { type: 'object' } : false),
    properties,
    ...(Object.keys(patternProperties).length > 0 && { patternProperties })
  }
}

function memberSchema(
  scopes: Keys[],
  key: string,
  writer: Writer
): { schema: JsonObject; isShown: boolean } | undefined {
  const owners = scopes.flatMap(keys => (keys.owners.get(key) ?? []).map(owner => ({ ...owner, keys })))
  const branches = scopes.flatMap(({ branches }) => branches.get(key) ?? []).filter(setsAnything)
  const [section] = scopes.flatMap(keys => keys.sectionAt(key) ?? [])
  // Commands may share a key and give it different types. Each schema stands once.
  const byText = new Map(
    owners.map(owner => valueSchema(owner, owner.keys, writer)).map(each => [JSON.stringify(each), each])
  )
  const schemas = [...byText.values()]
  if (branches.length > 0 || section) {
    // Where it is also an option that takes an object, a key in it may be either's.
    const object = owners.some(takesObject) ? { type: 'object' } : innerSchema(branches, section, writer)
    const description = section?.isHidden ? undefined : writer.commandOf.get(section!)?.spec.description
    schemas.push(
      withoutUndefined({ description: description && withoutColor(description), ...orNull(object) })
    )
  }
  if (schemas.length === 0) return undefined
  const { description } = schemas.find(schema => schema.description) ?? {}
  const joined = schemas.length === 1 ? schemas[0]! : withoutUndefined({ description, ...anyOf(schemas) })
  return {
    schema:
      section && owners.length === 0 && isFormerKey(key, section)
        ? renamed(joined, section.names[0]!)
        : joined,
    isShown:
      owners.some(({ isShown, spelling }) => isShown && spelling !== 'hiddenAlias') ||
      branches.some(branch => shownKeysOf(branch).length > 0) ||
      section?.isHidden === false
  }
}

function setsAnything({ owners }: Keys): boolean {
  return owners.size > 0
}

/** An option that sections inherit is written once. */
function valueSchema({ option, section, spelling }: Owner, keys: Keys, writer: Writer): JsonObject {
  const write = () => optionSchema(option)
  const schema =
    section.path.length < keys.section.path.length ? defineOnce(option.definition, write, writer) : write()
  return spelling === 'former' ? renamed(schema, option.name) : schema
}

/** So is an object with several spellings, since each level would multiply its copies. */
function innerSchema(branches: Keys[], section: Section | undefined, writer: Writer): JsonObject {
  // A command that lists itself is not followed.
  if (section && !section.table) return { type: 'object' }
  const scopes = section ? [...branches, section.keys()] : branches
  const names = section ? sectionKeysOf(section) : [branches[0]!.id.at(-1)!]
  const write = () => objectSchema(scopes, writer)
  const isShared = scopes.length === 1 && new Set(names.flatMap(configSpellings)).size > 1
  return isShared ? defineOnce(scopes[0]!, write, writer) : write()
}

/** In draft 7, the keywords beside a `$ref` do not count. */
function renamed(schema: JsonObject, name: string): JsonObject {
  const description = `Deprecated; use ${JSON.stringify(name)}.`
  return { ...(schema.$ref ? { allOf: [schema] } : schema), description, deprecated: true }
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
