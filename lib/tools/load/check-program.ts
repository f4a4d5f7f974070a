// The mistakes that `run` passes over, or meets only when some user does.

import { compileRoot, loadModuleOf } from '../../cli/commands/compile-command.js'
import { isLazy } from '../../cli/commands/declared.js'
import type { CompiledCommand } from '../../cli/commands/tree.js'
import { processHost } from '../../cli/host.js'
import { interpret } from '../../cli/interpret.js'
import { invalidDefinition } from '../../engine/definitions/definition-errors.js'
import { setterTraits } from '../../engine/definitions/setter.js'
import { nestedTable } from '../../engine/definitions/shape.js'
import { issuesOf } from '../../engine/issues/issues.js'
import type { DefinitionError } from '../../model/errors.js'
import { invalidCommand } from '../../model/errors.js'
import type { Option } from '../../model/table.js'
import type { Definition } from '../../model/types/definition.js'
import { toArray } from '../../text/data.js'
import { show } from '../../text/printable.js'

/** The other fields that are meant for the root, such as `showConfig`, also work from a subcommand down. */
const ONLY_ON_THE_ROOT = ['completion', 'ask', 'mayAsk', 'argv', 'topics'] as const

/** A parent lists a lazy command without loading it. */
const ONLY_ON_THE_ENTRY = ['aliases', 'renamedFrom', 'hidden'] as const

/** What decides how a `defaultText` is read, and how its refusal is worded. */
const READING_FIELDS = [
  'name',
  'defaultText',
  'type',
  'choices',
  'multiple',
  'lazyMultiple',
  'separator',
  'arity',
  'keyed',
  'count',
  'bareValue',
  'positional',
  'rest',
  'secret',
  'format'
] as const satisfies (keyof Definition)[]

export async function* mistakesIn(command: CompiledCommand): AsyncGenerator<DefinitionError> {
  const { spec, entry, parent, path, table, middleware } = command
  // `inherits` only types the handler, so nothing else would notice an option there that never has a value.
  const names = new Set(parent?.table.options.map(option => option.name))
  // A middleware may also take the options of the command that uses it.
  const missing =
    spec.inherits?.find(definition => !names.has(definition?.name)) ??
    middleware
      .slice(parent?.middleware.length)
      .flatMap(({ inherits = [] }) => inherits)
      .find(definition => !table.options.some(option => option.name === definition?.name))
  if (missing !== undefined)
    yield invalidCommand(
      spec.name,
      'UNKNOWN_REFERENCE',
      `inherits names ${show(missing?.name)}, which no parent command has`
    )
  for (const field of ONLY_ON_THE_ROOT) {
    if (parent && spec[field])
      yield invalidCommand(
        spec.name,
        'CONTRADICTION',
        `${field} has no effect on a subcommand; set it on the root`
      )
  }
  const module = isLazy(entry) ? await loadModuleOf(entry) : entry
  for (const field of ONLY_ON_THE_ENTRY) {
    if (toArray(module[field] || undefined).some(each => !toArray(entry[field]).includes(each)))
      yield invalidCommand(
        spec.name,
        'CONTRADICTION',
        `${field} has no effect in the module of a lazy command; set it beside load`
      )
  }
  const place = parent ? ` (in the command ${show(path.join(' '))})` : ''
  const options = new Set(table.options.slice(parent?.table.options.length))
  for (const option of options) {
    for (const inner of nestedTable(option)?.options ?? []) options.add(inner)
    const refusal = await refusalOfDefault(option)
    if (refusal)
      yield invalidDefinition(
        option.name,
        'INVALID_PROPERTY',
        `its defaultText is refused: ${refusal}${place}`
      )
  }
}

/** The option is parsed alone, so that no rule, variable or config keeps its default from being used. */
async function refusalOfDefault({ definition, fields }: Option): Promise<string | undefined> {
  // A file that is missing here may well exist where the program runs.
  if (fields.defaultText === undefined || setterTraits(definition.type)?.stored?.exists) return undefined
  const alone = Object.fromEntries(READING_FIELDS.map(field => [field, (definition as Definition)[field]]))
  const root = compileRoot({ name: 'check', options: [alone as unknown as Definition] })
  const line = await interpret(root, [], processHost({}))
  return line.kind === 'parsed' ? issuesOf(line.state)[0]?.message : undefined
}
