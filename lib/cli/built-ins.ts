import { assign, createRun } from '../assign/assign.js'
import { compileStrict } from '../definitions/compile-strict.js'
import { toIssues } from '../issues/issues.js'
import { Kind } from '../records.js'
import { printable } from '../text/printable.js'
import type { Issue } from '../types/results.js'
import { COMPLETION_OPTION, SHELLS } from './completion/option.js'
import { helpOf } from './documents.js'
import { completionScript } from './layout/index.js'
import { BUILT_IN } from './level.js'
import type { Route } from './route.js'
import type { Look } from './terminal.js'

/** What `--help`, `--version`, `--completion` or `help` prints, if the line asks for one. */
export function builtInAnswer(
  { legs, asksForHelp, unknownCommand }: Route,
  look: () => Look
): string | undefined {
  const lastNamed = legs.findLastIndex(leg => !leg.isDefault)
  for (const [at, { level, tokens }] of legs.entries()) {
    for (const { kind, option, text } of tokens) {
      if (option?.id !== BUILT_IN) continue
      if (option.definition === COMPLETION_OPTION) {
        const shell = SHELLS.find(each => each === text)
        if (shell) return completionScript(shell, level.command.name)
      } else if (kind === Kind.Option) {
        if (option.name === 'version') return `${printable(level.command.version!)}\n`
        return helpOf(legs[Math.max(at, lastNamed)]!.level, look())
      }
    }
  }
  return asksForHelp && !unknownCommand ? helpOf(legs[lastNamed]!.level, look()) : undefined
}

/** A missing or unknown shell. A built-in has no slot in its table, so it is judged in one of its own. */
export function builtInIssues({ legs }: Route, argv: readonly string[]): Issue[] {
  const { level, tokens } = legs[0]!
  const uses = tokens.filter(token => token.option?.definition === COMPLETION_OPTION)
  if (uses.length === 0) return []
  const table = compileStrict([COMPLETION_OPTION], { singleDashLong: level.table.settings.singleDashLong })
  const run = createRun(argv, table, undefined)
  assign(
    run,
    uses.map(token => ({ ...token, option: table.options[0] }))
  )
  return toIssues(run.problems, argv)
}
