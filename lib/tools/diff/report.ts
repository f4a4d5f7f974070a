// What `argdef diff` prints.

import type { CompiledCommand } from '../../cli/commands/tree.js'
import { commandsOnPath } from '../../cli/commands/tree.js'
import { toJson } from '../../cli/process/outcomes.js'
import { labelOf } from '../../engine/definitions/labels.js'
import { holdsSecret } from '../../engine/definitions/secrets.js'
import { toIssues } from '../../engine/issues/issues.js'
import type { ParseState } from '../../model/state.js'
import type { Option } from '../../model/table.js'
import { excerpt, printable } from '../../text/printable.js'
import { inFull } from '../in-full.js'

import { type Finding, isBreaking } from './findings.js'
import type { Proof } from './proof.js'
import { type Reading, spareWordsOf, valueIn } from './readings.js'

export function findingsAsJson(findings: Finding[]): string {
  return toJson(
    findings.map(finding => ({
      breaking: isBreaking(finding),
      path: finding.pair.before.path,
      message: finding.message + (finding.unproven ? ` (unproven: ${finding.unproven})` : ''),
      argv: finding.proof?.argv
    }))
  )
}

export function findingsAsText(findings: Finding[]): string {
  const blocks = findings.map(finding => {
    const { pair, message, proof, unproven } = finding
    const program = commandsOnPath(pair.before)[0]!.spec.name
    const lines = [
      `${isBreaking(finding) ? 'breaking' : 'compatible'}: ${invocationOf(pair.before)}: ${message}`
    ]
    if (proof) lines.push([printable(program), ...proof.argv.map(quoted)].join(' '), outcomeOf(proof))
    if (unproven) lines.push(`unproven: ${unproven}`)
    return `${lines.join('\n  ')}\n`
  })
  return blocks.join('') || 'no changes\n'
}

function invocationOf(command: CompiledCommand): string {
  return printable(
    commandsOnPath(command)
      .map(({ spec }) => spec.name)
      .join(' ')
  )
}

/** For a POSIX shell, so that the line can be pasted. */
function quoted(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${printable(word).replaceAll("'", "'\\''")}'`
}

function outcomeOf({ symptom: { kind, problem, options }, reading, next }: Proof): string {
  if (next.kind === 'run' && (problem ?? next.state.problems[0]))
    return `was accepted, and is now: ${toIssues(next.state, [problem ?? next.state.problems[0]!])[0]!.message.split('\n', 1)[0]}`
  if (kind === 'command' || reading.kind !== 'run' || next.kind !== 'run')
    return `was ${nounOf(reading)}, and is now ${nounOf(next)}`
  const shown = (value: unknown) => excerpt(inFull(value), 80)
  if (!options)
    return `left ${shown(spareWordsOf(reading.state))} over, and now leaves ${shown(spareWordsOf(next.state))}`
  const label = labelOf(options.before!, reading.state.table)
  if ([options.before, options.after].some(option => option && holdsSecret(option)))
    return `gave ${label} another value than it now does`
  const resultIn = (state: ParseState, option: Option | undefined) => {
    const value = option && valueIn(state, option)
    return value === undefined ? 'no value' : shown(value)
  }
  return `gave ${label} ${resultIn(reading.state, options.before)}, and now gives ${resultIn(next.state, options.after)}`
}

function nounOf({ kind, command }: Reading): string {
  const name = invocationOf(command)
  return {
    run: `a run of ${name}`,
    help: `a request for the help of ${name}`,
    topic: 'prints a help topic',
    manifest: `a request for the manifest of ${name}`,
    version: 'a request for the version',
    script: 'a request for a completion script',
    config: `a request for the settings of ${name}`,
    incomplete: 'refused, since it names no subcommand'
  }[kind]
}
