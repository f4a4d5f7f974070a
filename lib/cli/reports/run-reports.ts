// What a run prints about its command line.

import { withHyphens } from '../../engine/definitions/labels.js'
import { foldCase } from '../../engine/definitions/table.js'
import type { Issue, Warning } from '../../model/types/results.js'
import { printableColored } from '../../text/colored.js'
import { toArray } from '../../text/data.js'
import type { Messages } from '../../text/messages.js'
import { printable, show } from '../../text/printable.js'
import type { CommandSegment, Route } from '../commands/route.js'
import { lastNamedCommand } from '../commands/route.js'
import { invocationOf } from '../commands/tree.js'
import type { Display } from '../process/display.js'
import { layOutReport } from './layout.js'

export function warningsText(
  { segments, command: { messages } }: Route,
  warnings: readonly Warning[],
  display: () => Display
): string {
  const line = (message: string) => `${messages.warning}: ${message}\n`
  const ofCommands = segments.flatMap(segment => commandWarnings(segment, messages).map(line))
  const ofValues = warnings.map(warning =>
    warning.code === 'UNKNOWN_KEY'
      ? layOutReport([warning], { argv: [], program: undefined }, display())
      : line(warning.message)
  )
  return [...ofCommands, ...ofValues].join('')
}

function commandWarnings({ command: { spec, parent }, word }: CommandSegment, messages: Messages): string[] {
  const command = show(spec.name)
  const isFormerName = (name: string) =>
    !!parent && foldCase(parent.table, name) === foldCase(parent.table, word ?? '')
  return [
    ...(toArray(spec.renamedFrom).some(isFormerName)
      ? [messages.renamedCommand({ former: show(word), command })]
      : []),
    ...(spec.deprecated === undefined
      ? []
      : [messages.deprecatedCommand({ command, note: printableColored(spec.deprecated, false) })])
  ]
}

/** The report of a bad line, the aliases that gave its words, and the way to help. */
export function reportText(route: Route, issues: readonly Issue[], display: Display): string {
  const { argv, segments, aliases, unknownCommand } = route
  const named = unknownCommand?.parent ?? lastNamedCommand(route)
  const { messages, table } = named
  const help = printable(`${invocationOf(named)} ${withHyphens('help', table)}`)
  const notes = [
    ...aliases.map(alias => messages.aliasExpanded({ alias: show(alias) })),
    messages.seeHelp({ command: help })
  ]
  const report = layOutReport(issues, { argv, program: segments[0]!.command.spec.name }, display)
  return report + notes.map(note => note && `${note}\n`).join('')
}
