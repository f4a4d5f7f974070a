export const BAD_COMMAND_LINE = 2

/** The exit code that a handler's error asks for. */
export function exitCodeOf(error: unknown): number {
  const { exitCode, code } = Object(error) as { exitCode?: unknown; code?: unknown }
  // The `code` of a `DOMException` numbers its kind: a timeout is 23. A larger `code` is a server's, such as 404.
  const isDomException = Object.prototype.toString.call(error) === '[object DOMException]'
  return exitCodeOr(exitCode, 0) || (!isDomException && exitCodeOr(code, 0, 255)) || 1
}

/** Windows has exit codes of 32 bits. Elsewhere 256 would turn into success. */
export function exitCodeOr(
  code: unknown,
  otherwise: number,
  highest = process.platform === 'win32' ? 2 ** 32 - 1 : 255
): number {
  return Number.isInteger(code) && (code as number) >= 0 && (code as number) <= highest
    ? (code as number)
    : otherwise
}

/** An error that the user can mend. A run prints its message, and ends as it does for a bad command line. */
export function badCommandLine(message: string, hint?: string): Error & { exitCode: number } {
  return Object.assign(new Error(hint ? `${message}\n  ${hint}` : message), { exitCode: BAD_COMMAND_LINE })
}
