import { sleep } from './blocking-write.js'

interface DenoGlobal {
  permissions: { querySync(permission: { name: 'run' }): { state: string } }
}

export const SIGNAL_CODES = { SIGHUP: 129, SIGINT: 130, SIGPIPE: 141, SIGTERM: 143 }

export type EndingSignal = keyof typeof SIGNAL_CODES

/** `npm run` passes on the Ctrl-C that the terminal has already sent, and a shell does the same with SIGHUP. */
const REPEAT_MS = 250

/** The signal by which the process is about to end. */
export let received: EndingSignal | undefined
let isRepeatExpected = false

const listeners = new Set<(signal: EndingSignal) => void>()

const catchers = {
  SIGHUP: () => onSignal('SIGHUP'),
  SIGINT: () => onSignal('SIGINT'),
  SIGTERM: () => onSignal('SIGTERM')
}

/** Calls `listener` for the first signal. It returns the function that stops listening. */
export function listen(listener: (signal: EndingSignal) => void): () => void {
  if (listeners.size === 0 && !received) {
    // It comes first, to see a listener of the program's before `once` removes that.
    for (const [signal, catcher] of Object.entries(catchers))
      if (signal !== 'SIGHUP' || !isUnderNohup()) process.prependListener(signal as EndingSignal, catcher)
  }
  listeners.add(listener)
  return () => {
    listeners.delete(listener)
    // A repeat may still come while errors are reported and the output drains.
    if (listeners.size === 0 && !received) stopCatching()
  }
}

/** Only Bun stays deaf to SIGHUP under `nohup`, which a listener would undo. Only Linux tells. */
function isUnderNohup(): boolean {
  if (!process.versions.bun) return false
  const { existsSync, readFileSync } = process.getBuiltinModule('node:fs')
  const status = '/proc/self/status'
  return existsSync(status) && /^SigIgn:.*[13579bdf]$/m.test(readFileSync(status, 'utf8'))
}

function stopCatching(): void {
  for (const [signal, catcher] of Object.entries(catchers)) process.off(signal, catcher)
}

function onSignal(signal: EndingSignal): void {
  // Stepping aside matters to a library that ends the process only if nobody else listens.
  if (signal === 'SIGHUP' && process.listenerCount(signal) > 1) process.off(signal, catchers.SIGHUP)
  else if (!received) {
    received = signal
    isRepeatExpected = true
    process.getBuiltinModule('node:timers').setTimeout(expectNoRepeat, REPEAT_MS).unref()
    for (const listener of [...listeners]) listener(signal)
  } else if (signal !== received || !isRepeatExpected) raise(signal, SIGNAL_CODES[signal])
}

async function expectNoRepeat(): Promise<void> {
  // Synchronous work may have held up one that came in time.
  await nextTurn()
  isRepeatExpected = false
  // With no listener, the next signal ends even synchronous work. Process 1 would ignore it.
  if (received && process.pid !== 1) stopCatching()
}

/**
 * Sends the process a signal, since only a process that dies of one stops a shell's loop. Windows and process 1
 * have no such death, and Deno would ask for a permission, so there the process exits with `code`.
 */
export function raise(signal: NodeJS.Signals, code: number): void {
  const { Deno } = globalThis as { Deno?: DenoGlobal }
  const isForbidden = Deno && Deno.permissions.querySync({ name: 'run' }).state !== 'granted'
  if (isForbidden || process.platform === 'win32' || process.pid === 1) process.exit(code)
  stopCatching()
  received = undefined
  // Node ignores SIGPIPE until a listener has come and gone.
  if (signal === 'SIGPIPE') process.on(signal, stopCatching).off(signal, stopCatching)
  process.kill(process.pid, signal)
  // Deno dies on another thread, and this one must not exit first.
  if (Deno && process.listenerCount(signal) === 0) sleep(1000)
}

/** Waits until the event loop has looked for input and signals again. */
export async function nextTurn(): Promise<void> {
  const { setImmediate } = process.getBuiltinModule('node:timers/promises')
  // The first may still come in this turn.
  await setImmediate()
  await setImmediate()
}
