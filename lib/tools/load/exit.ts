/** A loaded module gets another `process.exit`. */
export const exitProcess = process.exit.bind(process)

/** A loaded module may leave a timer or a socket open, which must not keep a binary alive. */
export function exitWhenWritten(): void {
  const poll = setInterval(() => {
    if (process.stdout.writableLength === 0 && process.stderr.writableLength === 0) exitProcess()
  }, 100)
  poll.unref()
}
