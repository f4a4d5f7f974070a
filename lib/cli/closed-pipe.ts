export function isClosedPipe(error: unknown): boolean {
  return (error as NodeJS.ErrnoException | null | undefined)?.code === 'EPIPE'
}

function endQuietly(this: NodeJS.EventEmitter, error: unknown): void {
  // With no other listener, any other error would have been thrown.
  if (!isClosedPipe(error) && this.listenerCount('error') === 1) throw error
}

/** A reader that leaves early, such as `head`, is no error. */
export function ignoreClosedPipe(stream: object): void {
  const emitter = stream as Partial<NodeJS.EventEmitter>
  if (emitter.listeners?.('error').includes(endQuietly) === false) emitter.on?.('error', endQuietly)
}
