// A program that is compiled for checking lines. Its checks never run, and no setter is given a placeholder.
import { compileRoot } from '../../cli/commands/compile-command.js'
import type { Command } from '../../cli/types.js'
import type { Option, Table } from '../../model/table.js'
import { IsolatedProgram } from '../load/isolated-program.js'
import { guardedSetter } from './setters.js'

export class Program extends IsolatedProgram {
  /** `allowed` are the names of the aliases and plugins that the docs may use. */
  constructor(
    app: Command,
    readonly allowed: readonly string[]
  ) {
    super(compileRoot(app), guard)
  }

  setVariables(variables: Readonly<Record<string, string>>): void {
    for (const name of Object.keys(this.variables)) delete this.variables[name]
    Object.assign(this.variables, variables)
  }
}

function guard(table: Table, options: Option[]): void {
  table.settings.check = undefined
  for (const option of options) {
    Object.assign(option, { convert: guardedSetter(option) })
    if (option.fields.check) Object.assign(option.fields, { check: undefined })
  }
}
