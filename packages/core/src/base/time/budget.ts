import type { Watchdog } from './watchdog.ts'

/**
 * What is left of the time that one read may spend waiting for Redis, over all its round trips.
 * It stands still while Redis works off a backlog of this node's own: busy is not down.
 */
export class Budget {
  constructor(
    private readonly watchdog: Watchdog,
    private left: number,
  ) {}

  get exhausted(): boolean {
    return this.left <= 0
  }

  /** Counts a wait that began at `start`, by the watchdog's `unbusyNow`. */
  spendSince(start: number): this {
    this.left -= Math.max(0, this.watchdog.unbusyNow() - start)
    return this
  }

  /** The same budget, for a wait that runs beside this one's. */
  copy(): Budget {
    return new Budget(this.watchdog, this.left)
  }

  /** Waits for `work` as long as is left, and tells whether it settled. */
  waitFor(work: Promise<unknown>): Promise<boolean> {
    return new Promise((resolve) => this.after(work, resolve))
  }

  /** The same with a callback, which is called once. */
  after(work: Promise<unknown>, then: (settled: boolean) => void): void {
    const { watchdog } = this
    const endsAt = watchdog.unbusyNow() + this.left
    const onTimeout = (): void => {
      const left = endsAt - watchdog.unbusyNow()
      if (left >= 1) watch = watchdog.watch(left, onTimeout)
      else {
        this.left = 0
        then(false)
      }
    }
    let watch = watchdog.watch(Math.max(0, this.left), onTimeout)
    const settled = (): void => {
      if (!watchdog.end(watch)) return
      this.left = Math.min(this.left, endsAt - watchdog.unbusyNow())
      then(true)
    }
    work.then(settled, settled)
  }
}
