interface DenoGlobal {
  permissions: { querySync(permission: { name: 'run' }): { state: string } }
}

/**
 * Sends the process a signal, since only a process that dies of one stops a shell's loop. Windows has no such
 * death, and Deno would ask for a permission, so there the process exits with `code`.
 */
export function raise(signal: NodeJS.Signals, code: number): void {
  const { Deno } = globalThis as { Deno?: DenoGlobal }
  const isForbidden = Deno && Deno.permissions.querySync({ name: 'run' }).state !== 'granted'
  if (isForbidden || process.platform === 'win32') process.exit(code)
  process.kill(process.pid, signal)
}

/** Waits until the event loop has looked for input and signals again. */
export async function nextTurn(): Promise<void> {
  const { setImmediate } = process.getBuiltinModule('node:timers/promises')
  // The first may still come in this turn.
  await setImmediate()
  await setImmediate()
}
