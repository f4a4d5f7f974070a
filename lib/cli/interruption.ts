import { isObject } from '../text/data.js'
import type { Host } from './host.js'
import { whenIdle } from './process/idle.js'
import { causesOf } from './process/outcomes.js'
import type { EndingSignal } from './process/signals.js'

/** What the ending signals do to one handler. They are left alone until it reads its signal or has a cleanup. */
export class Interruption {
  /** The signal that came. */
  signal: EndingSignal | undefined
  /** Why the handler was told to stop. */
  reason: Error | undefined
  /** Set while a question is open. */
  onAbort: (() => void) | undefined
  private readonly host: Host
  private controller: AbortController | undefined
  private stopListening: (() => void) | undefined
  private stopWaiting: (() => void) | undefined
  private letGo: (() => void) | undefined
  private hasEnded = false
  private stopWatching: (() => void) | undefined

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
    this.stopListening ??= this.host.listen(signal => this.receive(signal))
  }

  receive(signal: EndingSignal): void {
    this.signal = signal
    this.abort()
    // A handler that never read the signal cannot know that it should stop.
    if (!this.controller) this.abandon()
    else if (!this.hasEnded) this.letGo = whenIdle(() => this.abandon(), true)
  }

  /** Waits for a setup or the handler. One that was told to stop is not blamed if it then never finishes. */
  async watch(callback: string, owner: string, result: unknown): Promise<unknown> {
    const promise = Promise.resolve(result)
    const untilAborted = new Promise<unknown>((resolve, reject) => {
      this.stopWatching = resolve as () => void
      promise.then(resolve, reject)
    })
    await (this.reason ? untilAborted : this.host.watch(callback, owner, untilAborted, true))
    return promise
  }

  /** Settles with `work`, or as soon as that is abandoned. */
  waitFor(work: () => Promise<void>): Promise<void> {
    return new Promise<void>((resolve, reject) => {
      this.stopWaiting = resolve
      work().then(resolve, reject)
    }).finally(() => {
      this.hasEnded = true
      this.letGo?.()
    })
  }

  abandon(): void {
    this.abort()
    this.stopWaiting!()
  }

  async end(): Promise<void> {
    if (this.stopListening) await this.host.receiveSignals()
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
    this.stopWatching?.()
    this.onAbort?.()
    this.reason ??= new DOMException('This operation was aborted', 'AbortError')
    this.controller?.abort(this.reason)
  }
}
