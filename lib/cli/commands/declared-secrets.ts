// The secrets of a whole program, read from its commands as they are written. No command is compiled or loaded for them.

import { applyShapeFields, plainOption } from '../../engine/definitions/shape.js'
import { prefixedVariables } from '../../engine/definitions/variables.js'
import type { Option } from '../../model/table.js'
import { BUILT_IN } from '../../model/table.js'
import type { Definition } from '../../model/types/definition.js'
import { isObject, toArray } from '../../text/data.js'
import type { Command } from '../types.js'
import type { Subcommand } from './declared.js'
import { declaredOptions } from './declared.js'
import type { CompiledCommand } from './tree.js'

/** `loaded` holds the commands that are at hand, such as those on the line. */
export function declaredSecrets(loaded: readonly CompiledCommand[]): Option[] {
  const options: Option[] = []
  // Each command, with the `envPrefix` that reaches it. The loop visits what it adds.
  const prefixes = new Map<Subcommand, string | undefined>(
    loaded.map(({ spec, table }) => [spec, table.settings.envPrefix])
  )
  for (const [entry, prefix] of prefixes) {
    const definitions = new Set(declaredOptions(entry))
    for (const definition of definitions) {
      for (const inner of toArray(definition?.nested?.options)) definitions.add(inner)
      if (definition?.secret) options.push(secretOption(definition, prefix))
    }
    for (const child of toArray((entry as Command).commands))
      if (isObject(child) && !prefixes.has(child)) prefixes.set(child, (child as Command).envPrefix ?? prefix)
  }
  return options
}

function secretOption(definition: Definition, prefix: string | undefined): Option {
  const option = plainOption(definition, String(definition.name), BUILT_IN)
  option.fields = definition
  applyShapeFields(option, definition)
  if (prefix) option.fields = { ...definition, ...prefixedVariables(option, prefix) }
  return option
}
