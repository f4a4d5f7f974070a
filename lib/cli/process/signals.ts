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
