// The commands beside the route are compiled only when a key or a variable calls for them, and each only once.

import type { Unloaded } from '../../../model/key-tree.js'
import { startsWith } from '../../../text/data.js'
import { isLazy, type Subcommand, sharesSettings } from '../declared.js'
import { type CompiledCommand, commandsOnPath } from '../tree.js'

export class LoadedCommands {
  /** Parents first. */
  readonly all: CompiledCommand[]
  private readonly failures: Unloaded[] = []
  private waiting: [parent: CompiledCommand, entry: Subcommand][] = []

  constructor(readonly running: CompiledCommand) {
    this.all = commandsOnPath(running)
    for (const [at, command] of this.all.entries()) this.addChildren(command, this.all[at + 1]?.entry)
  }

  /** Compiles every command that is not lazy, and loads the lazy ones below these paths. */
  async load(lazyBelow: readonly (readonly string[])[]): Promise<void> {
    const skipped: typeof this.waiting = []
    // The loop visits what it adds.
    for (const [parent, entry] of this.waiting) {
      if (isLazy(entry) && !lazyBelow.some(path => startsWith(parent.path, path))) {
        skipped.push([parent, entry])
        continue
      }
      try {
        this.all.push(await parent.enter(entry))
        this.addChildren(this.all.at(-1)!)
      } catch (error) {
        this.failures.push({ path: [...parent.path, entry.name], error })
      }
    }
    this.waiting = skipped
  }

  failureBelow(path: readonly string[]): Unloaded | undefined {
    return this.failures.find(failure => startsWith(failure.path, path))
  }

  /** What `findCommands` gave is left out, so that the result does not depend on whether it was called. */
  private addChildren(parent: CompiledCommand, entered?: Subcommand): void {
    const entries = parent.spec.commands ?? []
    // A command may list itself, or a parent.
    const skipped = new Set([
      entered,
      ...(entries.length > 0 ? commandsOnPath(parent) : []).map(({ entry }) => entry)
    ])
    for (const entry of entries)
      if (sharesSettings(entry) && !skipped.has(entry) && !parent.found?.has(entry))
        this.waiting.push([parent, entry])
  }
}
