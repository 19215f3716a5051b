import type { Clock } from '../base/ports/clock.ts'

/**
 * Says when a node's open batches leave. In a server each request comes in a callback of its own, so they gather
 * for a whole turn of the event loop. A lone caller has nobody to wait for, so its batch leaves at once.
 */
export class BatchTimer {
  /** The store is another process, so a call costs far more than an item in it. */
  gathers = false
  /** The batches that the store has yet to answer. */
  #underWay = 0
  /** The latest batch had several items, or was not the only one. */
  #crowded = false
  #due: (() => void)[] = []

  constructor(private readonly clock: Clock) {}

  schedule(send: () => void): void {
    const { clock } = this
    const lone = this.#underWay === 0 && !this.#crowded
    if (this.#due.length > 0) this.#due.push(send)
    else if (lone || !this.gathers || clock.afterTurn === undefined) clock.defer(send)
    else {
      this.#due.push(send)
      clock.afterTurn(this.#sendAll)
    }
  }

  noteSent(items: number): void {
    this.#crowded = items + this.#underWay++ > 1
  }

  noteAnswered(): void {
    this.#underWay--
  }

  /** In one callback, so that the commands can share a packet. */
  readonly #sendAll = (): void => {
    const due = this.#due
    this.#due = []
    for (const send of due) send()
  }
}
