export const BAD_COMMAND_LINE = 2

/** The exit code that a handler's error asks for. */
export function exitCodeOf(error: unknown): number {
  const { exitCode, code } = Object(error) as { exitCode?: unknown; code?: unknown }
  // The `code` of a `DOMException` numbers its kind: a timeout is 23.
  const isDomException = Object.prototype.toString.call(error) === '[object DOMException]'
  return exitCodeOr(exitCode, 0) || (!isDomException && exitCodeOr(code, 0)) || 1
}

export function exitCodeOr(code: unknown, otherwise: number): number {
  return Number.isInteger(code) && (code as number) >= 0 && (code as number) <= 255
    ? (code as number)
    : otherwise
}
