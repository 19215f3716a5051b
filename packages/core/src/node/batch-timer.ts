import type { Clock } from '../base/ports/clock.ts'

/**
 * Says when a node's open batches leave. In a server each request comes in a callback of its own, so they gather
 * for a whole turn of the event loop. While no batch is under way there is nobody to wait for, and a tick is enough.
 */
export class BatchTimer {
  /** The store is another process, so a call costs far more than an item in it. */
  gathers = false
  /** The batches that the store has yet to answer. */
  underWay = 0
  #due: (() => void)[] = []

  constructor(private readonly clock: Clock) {}

  schedule(send: () => void): void {
    const { clock } = this
    if (this.#due.length > 0) this.#due.push(send)
    else if (this.underWay === 0 || !this.gathers || clock.afterTurn === undefined) clock.defer(send)
    else {
      this.#due.push(send)
      clock.afterTurn(this.#sendAll)
    }
  }

  /** In one callback, so that the commands can share a packet. */
  readonly #sendAll = (): void => {
    const due = this.#due
    this.#due = []
    for (const send of due) send()
  }
}
