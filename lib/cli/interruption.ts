import { isObject } from '../text/data.js'
import type { EndingSignal, Host } from './host.js'
import { causesOf } from './process/outcomes.js'

/** What SIGINT and SIGTERM do to one handler. They are left alone until it reads its signal or has a cleanup. */
export class Interruption {
  /** The signal that came. */
  signal: EndingSignal | undefined
  /** Why the handler was told to stop. */
  reason: Error | undefined
  private readonly host: Host
  private controller: AbortController | undefined
  private stopListening: (() => void) | undefined
  private stopWaiting: (() => void) | undefined
  private letGo: (() => void) | undefined
  private hasEnded = false

  constructor(host: Host) {
    this.host = host
  }

  readSignal(): AbortSignal {
    this.controller ??= new AbortController()
    if (this.reason) this.controller.abort(this.reason)
    else if (!this.hasEnded) {
      this.listen()
      this.letGo ??= this.host.stayAlive()
    }
    return this.controller.signal
  }

  listen(): void {
    this.stopListening ??= this.host.listen(signal => {
      // With no listener left, a second signal ends the process at once.
      this.stopListening!()
      this.signal = signal
      this.abort()
      // A handler that never read the signal cannot know that it should stop.
      if (!this.controller) this.abandon()
      else this.stopListening = this.host.whenIdle(() => this.abandon())
    })
  }

  /** Settles with `work`, or as soon as that is abandoned. */
  waitFor(work: () => Promise<void>): Promise<void> {
    return new Promise((resolve, reject) => {
      this.stopWaiting = resolve
      work().then(resolve, reject)
    })
  }

  abandon(): void {
    this.abort()
    this.stopWaiting!()
  }

  async end(): Promise<void> {
    this.hasEnded = true
    if (this.stopListening) await this.host.receiveSignals()
    this.letGo?.()
    this.stopListening?.()
  }

  /** Whether an error only says that the work was aborted. */
  explains(error: unknown): boolean {
    if (!this.reason) return false
    return causesOf(error).some(
      each => each === this.reason || (isObject(each) && each.name === 'AbortError')
    )
  }

  private abort(): void {
    this.letGo?.()
    this.reason ??= new DOMException('This operation was aborted', 'AbortError')
    this.controller?.abort(this.reason)
  }
}
