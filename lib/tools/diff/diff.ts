// The handler of `argdef diff`.

import { compileRoot } from '../../cli/commands/compile-command.js'
import type { CompiledCommand } from '../../cli/commands/tree.js'
import type { Command, Context } from '../../cli/types.js'
import { compile } from '../../engine/definitions/compile.js'
import { IsolatedProgram } from '../load/isolated-program.js'
import { findingsOf, isBreaking } from './findings.js'
import { compare } from './pairs.js'
import { findingsAsJson, findingsAsText } from './report.js'

export interface Release {
  readonly app: Command
  /** Whether its file holds only definitions. */
  readonly isBare: boolean
}

export async function diff(
  before: Release,
  after: Release,
  asJson: boolean,
  { stdout }: Context
): Promise<void> {
  const programOf = ({ app }: Release): IsolatedProgram => {
    const root: CompiledCommand = compileRoot(app)
    // Bare definitions are read as `safeParse` reads them, with no --help of their own.
    return new IsolatedProgram(
      before.isBare && after.isBare ? { ...root, table: compile(app.options, {}) } : root
    )
  }
  const findings = await findingsOf(await compare({ before: programOf(before), after: programOf(after) }))
  stdout.write((asJson ? findingsAsJson : findingsAsText)(findings))
  if (findings.some(isBreaking)) process.exitCode = 1
}
