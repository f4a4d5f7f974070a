export function isClosedPipe(error: unknown): boolean {
  return (error as NodeJS.ErrnoException | null | undefined)?.code === 'EPIPE'
}

const watched = new WeakMap<object, Promise<undefined>>()

/**
 * A reader that leaves early, such as `head`, is no error. The promise settles if the process then has
 * nothing left to do, which frees a caller that waits for a `drain` that will never come.
 */
export function ignoreClosedPipe(stream: object): Promise<undefined> {
  const emitter = stream as Partial<NodeJS.EventEmitter>
  const stranded =
    watched.get(stream) ??
    new Promise<undefined>(resolve => {
      let isClosed = false
      emitter.on?.('error', error => {
        if (isClosed) return
        isClosed = isClosedPipe(error)
        if (isClosed) process.once('beforeExit', () => resolve(undefined))
        // With no other listener, any other error would have been thrown.
        else if (emitter.listenerCount?.('error') === 1) throw error
      })
    })
  watched.set(stream, stranded)
  return stranded
}
