import { Kind, type Run, type Table, type Token } from '../records.js'
import type { Use } from '../types/results.js'
import { report, slotFor, takeFlag } from './slots.js'

export function createRun(argv: readonly string[], table: Table, uses: Use[] | undefined): Run {
  return {
    argv,
    table,
    slots: new Array(table.options.length),
    used: [],
    unknown: [],
    problems: [],
    warnings: undefined,
    uses,
    terminator: -1,
    terminatorPassed: false,
    configName: undefined,
    guesses: undefined
  }
}

/** Gives each token to its option, in command-line order. */
export function assign(run: Run, tokens: readonly Token[]): void {
  const { strays } = run.table
  for (let at = 0; at < tokens.length; at++) {
    const token = tokens[at]!
    const { kind, option } = token
    if (kind === Kind.Option) {
      if (!beginUse(run, token, tokens[at + 1])) at += token.count
    } else if (option) {
      const slot = slotFor(run, option, token)
      if (kind === Kind.Negation) run.table.dialect.bare(run, slot, token)
      else option.take(run, slot, token)
    } else if (kind === Kind.Unknown) strays.option(run, token, tokens[at + 1])
    else if (kind === Kind.Spare) strays.word(run, token)
    else if (kind === Kind.Ambiguous) report(run, { code: 'AMBIGUOUS_OPTION', token })
    else if (kind === Kind.Passed) run.unknown.push(token.text)
    else if (kind === Kind.Terminator) run.terminator = token.index
  }
}

/** Returns false when the use is refused, and its values with it. */
function beginUse(run: Run, token: Token, next: Token | undefined): boolean {
  const option = token.option!
  const slot = slotFor(run, option, token)
  if (option.once && slot.count > 0) {
    report(run, {
      code: 'ALREADY_SET',
      option,
      token,
      value: next?.kind === Kind.Attached ? next.text : undefined
    })
    return false
  }
  slot.token = token
  if (token.count === 0 && option.flag) takeFlag(run, slot, token)
  else if (token.count === 0 || token.count < option.waitsFor) {
    run.table.dialect.bare(run, slot, token)
    return false
  }
  return true
}
