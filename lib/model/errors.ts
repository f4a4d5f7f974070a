// biome-ignore-all lint/complexity/noThisInStatic: `this` is the subclass when one is asked about
import { show, toText } from '../text/printable.js'
import type { DefinitionReason, Issue, IssueCode } from './types/results.js'

// Each module format has its own copy of these classes, so `instanceof` goes by a shared mark.
// They spell out their own names, which a program's minifier would shorten.
const MARK = /* @__PURE__ */ Symbol.for('argdef.error')

/** A value that JSON cannot hold, such as a BigInt, becomes text. */
function toJsonValue(value: unknown): unknown {
  try {
    return JSON.stringify(value) === undefined ? toText(value) : value
  } catch {
    return toText(value)
  }
}

function isMarked(value: unknown, mark: string): boolean {
  return (value as { [MARK]?: string } | null | undefined)?.[MARK] === mark
}

/**
 * Thrown when the definitions or the parse options are wrong: a fault of the program, not of its user.
 * Its `name` is `INVALID_DEFINITIONS`, and its `reason` says which rule was broken.
 */
export class DefinitionError extends Error {
  declare name: 'INVALID_DEFINITIONS'
  declare readonly reason: DefinitionReason

  constructor(reason: DefinitionReason, message: string) {
    super(message)
    this.name = 'INVALID_DEFINITIONS'
    this.reason = reason
    Object.defineProperty(this, MARK, { value: 'DefinitionError' })
  }

  /** @ignore */
  static override get name(): string {
    return 'DefinitionError'
  }

  /** @ignore */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return this === DefinitionError ? isMarked(value, 'DefinitionError') : super[Symbol.hasInstance](value)
  }
}

export function invalidCommand(name: string, reason: DefinitionReason, fault: string): DefinitionError {
  return new DefinitionError(reason, `Invalid command ${show(name)}: ${fault}`)
}

/**
 * Thrown by `parse` for a bad command line. `issues` holds every problem, and `code` is the first one's.
 */
export class ParseError extends Error {
  declare readonly code: IssueCode
  declare readonly issues: Issue[]

  constructor(issues: Issue[]) {
    super(issues.map(({ message, hint }) => (hint ? `${message} (${hint})` : message)).join('\n'))
    this.name = 'ParseError'
    this.code = issues[0]?.code ?? 'CHECK_FAILED'
    this.issues = issues
    Object.defineProperty(this, MARK, { value: 'ParseError' })
  }

  /** What `JSON.stringify` writes. A `cause` is left out, since it may be anything. */
  toJSON(): { code: IssueCode; message: string; issues: Issue[] } {
    const issues = this.issues.map(({ cause: _, ...issue }) => ({
      ...issue,
      ...('value' in issue && { value: toJsonValue(issue.value) }),
      ...(issue.details?.choices && {
        details: { ...issue.details, choices: issue.details.choices.map(toJsonValue) }
      })
    }))
    return { code: this.code, message: this.message, issues }
  }

  /** @ignore */
  static override get name(): string {
    return 'ParseError'
  }

  /** @ignore */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return this === ParseError ? isMarked(value, 'ParseError') : super[Symbol.hasInstance](value)
  }
}
