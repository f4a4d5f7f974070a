// A program that is compiled once to read many lines. It cannot reach its config or the real environment.

import type { Subcommand } from '../../cli/commands/declared.js'
import { followRoute, type Route } from '../../cli/commands/route.js'
import type { CompiledCommand } from '../../cli/commands/tree.js'
import { nestedTable } from '../../engine/definitions/shape.js'
import type { Option, Table } from '../../model/table.js'

/** Called for each table with its own options. The tables were compiled for this object alone, so it may change them. */
type Prepare = (table: Table, options: Option[]) => void

export class IsolatedProgram {
  /** The environment that every table reads. */
  readonly variables: Record<string, string> = Object.create(null)
  /** Each command's compiled subcommands: those entered by name, and the one entered by default. */
  private readonly entered = new Map<CompiledCommand, Map<Subcommand | 'default', CompiledCommand>>()
  private readonly tablesWithConfig = new Set<Table>()

  constructor(
    readonly root: CompiledCommand,
    private readonly prepare?: Prepare
  ) {
    this.isolate(root)
  }

  readonly enter = async (
    parent: CompiledCommand,
    entry: Subcommand,
    isDefault = false
  ): Promise<CompiledCommand> => {
    const children = this.entered.get(parent)!
    const key = isDefault ? 'default' : entry
    if (!children.has(key)) children.set(key, this.isolate(await parent.enter(entry, isDefault)))
    return children.get(key)!
  }

  follow(argv: readonly string[]): Promise<Route> {
    return followRoute(this.root, argv, [], { enter: this.enter })
  }

  hasConfig(table: Table): boolean {
    return this.tablesWithConfig.has(table)
  }

  private isolate(command: CompiledCommand): CompiledCommand {
    const { table, parent } = command
    this.entered.set(command, new Map())
    if (table.settings.config != null || (parent && this.hasConfig(parent.table)))
      this.tablesWithConfig.add(table)
    const tables = new Set([table])
    for (const each of tables) {
      Object.assign(each.settings, { env: this.variables, config: undefined })
      // A parent's options come first, and have been through this.
      const options = each.options.slice(each === table ? parent?.table.options.length : 0)
      this.prepare?.(each, options)
      for (const option of options) tables.add(nestedTable(option) ?? table)
    }
    return command
  }
}
