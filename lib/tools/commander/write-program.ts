// Writes a ported program as a module that is both JavaScript and strict TypeScript.

import { camelCaseKey } from '../../engine/definitions/spellings.js'
import { camelCase } from '../../text/camel-case.js'
import { printable } from '../../text/printable.js'
import { literal } from '../literal.js'
import type { PortedCommand, PortedOption } from './ported.js'

const LINE_WIDTH = 100

export interface WrittenProgram {
  readonly text: string
  /** One for each comment that says what was not carried over. */
  readonly warnings: string[]
}

interface Module {
  /** The declarations, each after those that it uses. */
  readonly parts: string[]
  readonly names: Set<string>
  readonly warnings: string[]
}

export function writeProgram(root: PortedCommand): WrittenProgram {
  const module: Module = { parts: [], names: new Set(), warnings: [] }
  const app = writeCommand(root, [], [], module)
  const usesDefine = module.parts.some(part => /^const \w+ = define/.test(part))
  const parts = [
    `import { command, ${usesDefine ? 'define, ' : ''}run } from "argdef/cli"`,
    'const ported = command.with({ camelCase: true, omitAbsent: true })',
    ...module.parts,
    `export default ${app}`,
    `run(${app})`
  ]
  return { text: `${parts.join('\n\n')}\n`, warnings: module.warnings }
}

/** It gives the name of the command's constant. `inherited` names those that hold its parents' options. */
function writeCommand(command: PortedCommand, above: string[], inherited: string[], module: Module): string {
  const { fields, options, commands, hasHandler, notes } = command
  const path = [...above, fields.name]
  const comments = (subject: string, texts: string[]) =>
    texts.map(text => {
      module.warnings.push(printable(`${subject}: ${text}`))
      return `// TODO: ${printable(text)}`
    })
  const heading = comments(path.join(' '), notes)
  const items = options.map(option =>
    [...comments(`${path.join(' ')}: ${option.label}`, option.notes), writeDefinition(option, command)].join(
      '\n'
    )
  )
  let list = `[\n${indent(items.join(',\n'))}\n]`
  if (commands.length > 0 && options.length > 0) {
    const name = constantFor(path, 'Options', module)
    module.parts.push(`const ${name} = define(${list})`)
    list = name
  }
  const below = list.startsWith('[') ? inherited : [...inherited, list]
  const children = commands.map(child => writeCommand(child, path, below, module))
  const properties = [
    ...writeFields(fields),
    ...(inherited.length > 0 ? [`inherits: [${inherited.map(name => `...${name}`).join(', ')}]`] : []),
    ...(options.length > 0 ? [`options: ${list}`] : []),
    ...(children.length > 0 ? [`commands: [${children.join(', ')}]`] : []),
    ...writeCountCheck(command),
    ...(hasHandler ? [HANDLER] : [])
  ]
  const name = constantFor(path, 'Command', module)
  module.parts.push(
    [...heading, `const ${name} = ported({\n${indent(properties.join(',\n'))}\n})`].join('\n')
  )
  return name
}

const HANDLER = `run(values, { stdout }) {
  // The action goes here.
  stdout.write(JSON.stringify(values) + "\\n")
}`

function writeDefinition(
  { definition, isResultOnly, mayBeOn }: PortedOption,
  { grammar }: PortedCommand
): string {
  const fields = writeFields(definition)
  if (isResultOnly && !mayBeOn && !grammar.allowsUnknown)
    fields.push(`check: on => !on || ${literal(`there is only --no-${definition.name}`)}`)
  const line = `{ ${fields.join(', ')} }`
  return line.length <= LINE_WIDTH ? line : `{\n${indent(fields.join(',\n'))}\n}`
}

/** The only functions are global ones, such as `Boolean`. */
function writeFields(fields: object): string[] {
  return Object.entries(fields).map(
    ([key, value]) => `${key}: ${typeof value === 'function' ? value.name : literal(value)}`
  )
}

/** That of a parent would run for its subcommands too. */
function writeCountCheck({ grammar: { argumentCount }, options, commands }: PortedCommand): string[] {
  if (!argumentCount || commands.length > 0) return []
  const { min, max } = argumentCount
  const given = options
    .filter(({ definition }) => definition.positional)
    .map(({ definition }) => `values[${literal(camelCaseKey(definition.name))}] ?? []`)
  const limits = [min > 0 && `count >= ${min}`, max < Infinity && `count <= ${max}`].filter(Boolean)
  return [
    `check(values) {
  // As in commander, an unknown option counts as an argument.
  const count = [${[...given, 'values._unknown.filter(word => word !== "--")'].join(', ')}].flat().length
  return ${limits.length > 1 ? `(${limits.join(' && ')})` : limits[0]} || "the number of arguments is wrong"
}`
  ]
}

function constantFor(path: string[], suffix: string, { names }: Module): string {
  const words = camelCase(
    path
      .slice(1)
      .join(' ')
      .replace(/[^a-z\d]+/gi, ' ')
  )
  const start = /^[a-z]/.test(words) ? words : path.length > 1 ? 'sub' : 'root'
  let name = start + suffix
  for (let count = 2; names.has(name); count++) name = start + suffix + count
  names.add(name)
  return name
}

function indent(text: string): string {
  return text.replace(/^/gm, '  ')
}
