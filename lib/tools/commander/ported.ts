// A commander program in argdef's terms, with notes on what could not be carried over.

import type { Command } from '../../cli/types.js'
import type { Definition } from '../../model/types/definition.js'
import type { Grammar } from './grammar.js'

export type Draft = { -readonly [Field in keyof Definition]: Definition[Field] }

export interface PortedOption {
  readonly definition: Draft
  /** As the commander program has it: `-p, --port <n>`. */
  readonly label: string
  readonly notes: string[]
  /** It only holds the result of a lone `--no-x`, and must not be typed. */
  readonly isResultOnly?: boolean
  /** Another option turns that result on. */
  mayBeOn?: boolean
}

export interface PortedCommand {
  readonly fields: Omit<Command, 'options' | 'commands' | 'run'>
  readonly options: PortedOption[]
  readonly commands: PortedCommand[]
  readonly hasHandler: boolean
  readonly grammar: Grammar
  readonly notes: string[]
}

/** For `lint`, which runs no handler. */
export function toCommand({ fields, options, commands, hasHandler, grammar }: PortedCommand): Command {
  const results = new Set(options.filter(each => each.isResultOnly).map(each => each.definition.name))
  const typed = options
    .filter(each => !each.isResultOnly)
    .map(({ definition }) => ({
      ...definition,
      implies:
        definition.implies &&
        Object.fromEntries(Object.entries(definition.implies).filter(([name]) => !results.has(name)))
    }))
  return {
    ...fields,
    options: typed,
    commands: commands.map(toCommand),
    meta: grammar,
    ...(hasHandler && { run() {} })
  }
}
