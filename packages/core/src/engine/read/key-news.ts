import { compactString } from '../../base/heap/compact.ts'
import type { Clock } from '../../base/ports/clock.ts'
import type { Read } from './read.ts'

const MAX_KEYS = 256

/** What was lately heard of keys, which spares a read a round trip or a poll. No guarantee rests on it. */
export class KeyNews {
  /** The latest news of each key, until a read has used it. */
  #latest = new Map<string, 'evicted' | 'filled'>()
  readonly #sleepers = new Map<string, Set<() => void>>()

  constructor(private readonly clock: Clock) {}

  /** The leases on these keys have ended: by a fill that some node waits for, by an eviction, or by a put. */
  hear(ids: readonly string[], news: 'evicted' | 'filled' | 'put'): void {
    if (this.#latest.size >= MAX_KEYS) this.#latest = new Map()
    for (const id of ids) {
      const used = this.wake(id) && news === 'filled'
      if (used || news === 'put' || ids.length > MAX_KEYS) this.#latest.delete(id)
      else this.#latest.set(compactString(id), news)
    }
  }

  /** Whether that is the latest news of a key. It says so only once. */
  take(id: string, news: 'evicted' | 'filled'): boolean {
    return this.#latest.size > 0 && this.#latest.get(id) === news && this.#latest.delete(id)
  }

  /** Sleeps for `ms`, or until the leases that the reads found busy have all ended. */
  sleep(reads: readonly Read[], ms: number): Promise<void> | undefined {
    // The message may have overtaken the reply that said "busy".
    const awaited = reads.filter(({ id }) => !this.take(id, 'filled'))
    let left = awaited.length
    if (left === 0) return undefined
    return new Promise((resolve) => {
      const end = (): void => {
        cancel()
        for (const { id } of awaited) {
          const sleepers = this.#sleepers.get(id)
          if (sleepers?.delete(wake) && sleepers.size === 0) this.#sleepers.delete(id)
        }
        resolve()
      }
      const wake = (): void => void (--left === 0 && end())
      const cancel = this.clock.after(ms, end, true)
      for (const { id } of awaited) this.#sleepers.set(id, (this.#sleepers.get(id) ?? new Set()).add(wake))
    })
  }

  /** Wakes the reads that wait for a lease on the key, and tells whether there were any. */
  wake(id: string): boolean {
    const sleepers = this.#sleepers.size === 0 ? undefined : this.#sleepers.get(id)
    if (sleepers === undefined) return false
    this.#sleepers.delete(id)
    for (const wake of sleepers) wake()
    return true
  }
}
