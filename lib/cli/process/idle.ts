// Notices that the event loop has run empty, so that no promise which is still pending can settle.

const PROBE_MS = 100
const DENO_QUIET_PROBES = 30

/**
 * Calls `listener` once the program has nothing left to do. It returns the function that stops waiting.
 *
 * During a top-level `await`, Bun and Deno emit no `beforeExit`. Bun still shows an empty loop, by skipping an
 * immediate that does not keep it alive. Deno shows only its timers, so with `mayGuess` a while without one counts.
 */
export function whenIdle(listener: () => void, mayGuess?: boolean): () => void {
  const { setImmediate, setInterval, clearInterval } = process.getBuiltinModule('node:timers')
  const { bun, deno } = process.versions
  let quietProbes = 0
  const probe = () => {
    if (quietProbes++ === (bun ? 1 : DENO_QUIET_PROBES)) fire()
    else if (bun) setImmediate(() => (quietProbes = 0)).unref()
    else if (process.getActiveResourcesInfo?.().length) quietProbes = 0
  }
  const timer = bun || (deno && mayGuess) ? setInterval(probe, PROBE_MS).unref() : undefined
  const stop = () => {
    process.off('beforeExit', fire)
    clearInterval(timer)
  }
  const fire = () => {
    stop()
    // Without another turn the process would end, and not be found idle again.
    setImmediate(() => {})
    listener()
  }
  process.on('beforeExit', fire)
  return stop
}

const waits = new Set<() => void>()
let stopLooking: (() => void) | undefined

/** Settles as `promise` does. If that cannot happen, it calls `onStall` with the function that rejects it. */
export function untilStalled<T>(
  promise: PromiseLike<T>,
  onStall: (reject: (error: Error) => void) => void
): Promise<T> {
  return new Promise((resolve, reject) => {
    const forget = () => {
      waits.delete(giveUp)
      lookForStall()
    }
    const giveUp = () => {
      forget()
      onStall(reject)
    }
    waits.add(giveUp)
    lookForStall()
    Promise.resolve(promise).finally(forget).then(resolve, reject)
  })
}

/** The first idle moment is left to others, who may yet end the wait. Then the latest goes, since the rest may wait for it. */
function lookForStall(): void {
  stopLooking?.()
  if (waits.size === 0) return
  stopLooking = whenIdle(() => {
    stopLooking = whenIdle([...waits].pop()!)
  })
}
