// The stages of `parse`, over the legs of a route.
import { assign, createRun } from '../assign/assign.js'
import { report } from '../assign/slots.js'
import { runCheck } from '../constraints.js'
import { fold } from '../definitions/compile.js'
import { didYouMean, listed } from '../issues/hints.js'
import { strictOutput } from '../output/strict-output.js'
import { finishRun, placeWords, toSafeResult } from '../pipeline.js'
import type { Problem, Run, Values } from '../records.js'
import { camelCase } from '../text/camel-case.js'
import { nearest } from '../text/nearest.js'
import { excerpt } from '../text/printable.js'
import { spellingAt } from '../tokens/uses.js'
import type { SafeResult } from '../types/results.js'
import { BUILT_IN, descend, type Level, lineage } from './level.js'
import type { Route } from './route.js'

export interface Verdict {
  run: Run
  result: SafeResult<Values>
  /** The line ends at a parent that has no handler. */
  lacksCommand: boolean
}

export async function evaluate(route: Route, argv: readonly string[]): Promise<Verdict> {
  const { legs, unknownCommand } = route
  const { level } = legs.at(-1)!
  const run = createRun(argv, level.table, [])
  // What follows an unknown command was meant for that command, so it is not judged.
  const end = unknownCommand?.token.index ?? argv.length
  for (const leg of legs) {
    run.table = leg.level.table
    const tokens = leg.tokens.filter(({ index, option }) => index < end && option?.id !== BUILT_IN)
    assign(run, placeWords(tokens, run.table))
  }
  hintAtMisplacedOptions(run, level)
  const lacksCommand = level.subcommands.size > 0 && !level.command.run
  if (unknownCommand) {
    const { token } = unknownCommand
    report(run, {
      code: 'UNKNOWN_COMMAND',
      token,
      value: token.text,
      hint: commandHint(unknownCommand.level, token.text)
    })
  }
  // Without a command to run, what is missing for it is not worth saying.
  if (unknownCommand || lacksCommand) return { run, result: toSafeResult(run, {}), lacksCommand }
  const values = finishRun(run)
  if (run.problems.some(isUnknownKey)) await excuseKeysOfOtherCommands(run, level)
  for (const { table } of lineage(level)) {
    const { check, camelCase } = table.settings
    if (check)
      runCheck(run, check, camelCase === level.table.settings.camelCase ? values : strictOutput(run, table))
  }
  return { run, result: toSafeResult(run, values), lacksCommand }
}

/** `app --force push`, where the option is the subcommand's. */
function hintAtMisplacedOptions({ problems }: Run, { table, path }: Level): void {
  for (const problem of problems) {
    if (problem.code !== 'UNKNOWN_OPTION' || problem.table === table) continue
    const { text, start, end } = problem.token!
    const spelling = fold(table, spellingAt(text, start, end).replace(/^--?/, ''))
    const option = table.long.get(spelling) ?? table.short.get(spelling)
    if (option && !option.rules.hidden)
      problem.hint = `it is an option of ${excerpt(path.join(' '))}, so write it after that`
  }
}

function commandHint({ command }: Level, word: string): string | undefined {
  const visible = command.commands!.filter(entry => !entry.hidden)
  const names = visible.map(entry => entry.name)
  const suggestion = nearest(word, [...names, ...visible.flatMap(entry => entry.aliases ?? [])])
  return didYouMean(suggestion) ?? (names.length > 0 ? `the commands are: ${listed(names)}` : undefined)
}

function isUnknownKey({ code, option, value }: Problem): boolean {
  return code === 'INVALID_CONFIG' && !option && value !== undefined
}

/** Commands that share a config share its keys. A lazy one is loaded only while a key is unaccounted for. */
async function excuseKeysOfOtherCommands(run: Run, level: Level): Promise<void> {
  const unknown = new Set(run.problems.filter(isUnknownKey).map(problem => problem.value))
  const owner = lineage(level).findLast(({ command }) => command.config !== undefined)!
  for (const wanted of [(entry: object) => !('load' in entry), () => unknown.size > 0]) {
    for await (const { table } of descend(owner, wanted)) {
      for (const { name } of table.options) {
        unknown.delete(name)
        unknown.delete(camelCase(name))
      }
    }
  }
  const kept = run.problems.splice(0).filter(problem => !isUnknownKey(problem) || unknown.has(problem.value))
  for (const problem of kept) run.problems.push(problem)
}
