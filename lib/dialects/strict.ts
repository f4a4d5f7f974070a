// The dialect of `parse`.
import { settleBare } from '../assign/shapes.js'
import { defineStrict } from '../definitions/define-strict.js'
import { DefinitionError } from '../errors.js'
import { MAX_ISSUES } from '../limits.js'
import type { Dialect } from '../records.js'
import { readStrictWord } from '../tokens/strict-words.js'

export const STRICT: Dialect = {
  define: defineStrict,
  readWord: readStrictWord,
  bare: settleBare,

  report(run, problem) {
    if (problem.cause instanceof DefinitionError) throw problem.cause
    const { token } = problem
    if (token?.muted) return
    // What stands behind the last issue that can be shown is not worth its memory.
    const last = run.problems[MAX_ISSUES - 1]?.token
    if (token && last && last.index >= 0 && token.index >= last.index) return
    problem.table ??= run.table
    problem.configName = run.configName
    run.problems.push(problem)
  }
}
