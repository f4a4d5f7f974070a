// A program that is compiled for checking lines. It cannot reach its checks, its config or the real environment.
import {
  type CompiledCommand,
  compileRoot,
  compileSubcommand,
  type Subcommand
} from '../../cli/commands/compile-command.js'
import { followRoute, type Route } from '../../cli/commands/route.js'
import type { Command } from '../../cli/types.js'
import { nestedTable } from '../../engine/definitions/shape.js'
import type { Table } from '../../model/table.js'
import { guardedSetter } from './setters.js'

type Variables = Readonly<Record<string, string>>

export class Program {
  private readonly root: CompiledCommand
  /** Each command's compiled subcommands: those entered by name, and the one entered by default. */
  private readonly entered = new Map<CompiledCommand, Map<Subcommand | 'default', CompiledCommand>>()
  private readonly tablesWithConfig = new Set<Table>()
  /** The environment that every table reads. */
  private readonly variables: Record<string, string> = Object.create(null)

  constructor(app: Command) {
    this.root = this.isolate(compileRoot(app))
  }

  follow(argv: readonly string[]): Promise<Route> {
    return followRoute(this.root, argv, [], async (parent, entry, isDefault) => {
      const children = this.entered.get(parent)!
      const key = isDefault ? 'default' : entry
      if (!children.has(key))
        children.set(key, this.isolate(await compileSubcommand(parent, entry, isDefault)))
      return children.get(key)!
    })
  }

  setVariables(variables: Variables): void {
    for (const name of Object.keys(this.variables)) delete this.variables[name]
    Object.assign(this.variables, variables)
  }

  hasConfig(table: Table): boolean {
    return this.tablesWithConfig.has(table)
  }

  /** The tables were compiled for this object alone, so changing them leaves the program's definitions as they are. */
  private isolate(command: CompiledCommand): CompiledCommand {
    const { table, parent } = command
    this.entered.set(command, new Map())
    if (table.settings.config != null || (parent && this.hasConfig(parent.table)))
      this.tablesWithConfig.add(table)
    const tables = new Set([table])
    for (const each of tables) {
      Object.assign(each.settings, { env: this.variables, config: undefined, check: undefined })
      // A parent's options come first, and have been through this.
      for (const option of each.options.slice(each === table ? parent?.table.options.length : 0)) {
        Object.assign(option, { convert: guardedSetter(option) })
        if (option.fields.check) Object.assign(option.fields, { check: undefined })
        tables.add(nestedTable(option) ?? table)
      }
    }
    return command
  }
}
