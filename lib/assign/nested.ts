// `--plugin [ a -x ]`: the words between the brackets go through the whole pipeline.
import { MAX_ISSUES, MAX_NESTING } from '../limits.js'
import { finishRun, readTokens } from '../pipeline.js'
import { Kind, type Problem, type Run, type Slot, type Token } from '../records.js'
import { Scanner } from '../tokens/scanner.js'
import { assign, createRun } from './assign.js'
import { fail, REFUSED, report, store } from './slots.js'

export function takeNested(run: Run, slot: Slot, token: Token): void {
  const fault = bracketFault(run.argv, token)
  if (fault) fail(run, slot, fault)
  store(run, slot, token, fault ? REFUSED : parseBetweenBrackets(run, slot, token))
}

function bracketFault(argv: readonly string[], token: Token): Problem | undefined {
  const { index, count, text: value } = token
  if (token.kind !== Kind.Brackets) {
    return {
      code: 'INVALID_VALUE',
      token,
      value,
      detail: 'expected [ and ] around its words, as words of their own'
    }
  }
  let depth = 0
  for (let at = index; at <= index + count; at++) {
    if (argv[at] === ']') depth--
    else if (argv[at] === '[' && ++depth > MAX_NESTING) {
      return { code: 'LIMIT_EXCEEDED', token, detail: `nests more than ${MAX_NESTING} brackets deep` }
    }
  }
  if (argv[index + count + 1] === ']') return undefined
  return { code: 'INVALID_VALUE', token, value, detail: 'it is never closed by ]' }
}

function parseBetweenBrackets(run: Run, slot: Slot, token: Token): unknown {
  const { nested, rules } = slot.option
  const from = token.index + 1
  const inner = createRun(run.argv, nested!, undefined)
  assign(inner, readTokens(new Scanner(run.argv, nested!, from, from + token.count)))
  const values = finishRun(inner)
  for (const warning of inner.warnings ?? []) {
    run.warnings ??= []
    if (run.warnings.length < MAX_ISSUES) run.warnings.push(warning)
  }
  if (inner.problems.length === 0) return values
  slot.failed = true
  if (rules.secret) fail(run, slot, { code: 'INVALID_VALUE', token })
  // What has no place of its own, such as a missing option, is shown at the bracket.
  else for (const problem of inner.problems) report(run, { ...problem, token: problem.token ?? token })
  return REFUSED
}
