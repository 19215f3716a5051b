import { AsyncLocalStorage } from 'node:async_hooks'
import type { Evictor, Isolation } from '../../engine/isolation.ts'
import type { Feature } from '../../engine/seams.ts'
import type { Events } from '../../node/events.ts'
import type { MarkerWrites } from '../../node/marker-writes.ts'
import { cacheMarker, tagMarker } from '../../node/markers.ts'

/** The writes that one call of `transaction` holds back. */
class Transaction implements Isolation {
  #open = true
  readonly #keys = new Map<Evictor, Set<string>>()
  readonly #markers = new Set<string>()

  constructor(
    private readonly markerWrites: MarkerWrites,
    private readonly outer: Transaction | undefined,
  ) {}

  /** This one if it is open, else the nearest open one around it. */
  get nearestOpen(): Transaction | undefined {
    return this.#open ? this : this.outer?.nearestOpen
  }

  // Each level keeps its own list, since an inner transaction that nobody awaits may end last.
  holdKeys(cache: Evictor, ids: readonly string[]): boolean {
    const held = this.#keys.get(cache) ?? new Set()
    for (const id of ids) held.add(id)
    this.#keys.set(cache, held)
    return (this.outer?.nearestOpen?.holdKeys(cache, ids) ?? false) || this.#open
  }

  holdMarkers(names: readonly string[]): void {
    for (const name of names) this.#markers.add(name)
    this.outer?.nearestOpen?.holdMarkers(names)
  }

  covers(cache: Evictor, id: string, tags: readonly string[]): boolean {
    if (cache.derived && this.#keys.size + this.#markers.size > 0) return true
    if (this.#markers.has(cacheMarker(cache.name)) || this.#keys.get(cache)?.has(id)) return true
    return (
      tags.some((tag) => this.#markers.has(tagMarker(tag))) || (this.outer?.covers(cache, id, tags) ?? false)
    )
  }

  /** Ends it. Unless a transaction around it is still open, its writes go out as evictions. */
  async end(): Promise<void> {
    this.#open = false
    if (this.nearestOpen === undefined) await this.send()
  }

  /** Sends its writes, as evictions. */
  async send(): Promise<void> {
    const sent = [...this.#keys].map(([cache, ids]) => cache.evict([...ids]))
    if (this.#markers.size > 0) sent.push(this.markerWrites.write([...this.#markers]))
    await Promise.all(sent)
  }
}

/** Tracks which transaction the current call is in. All caches of a manager share it. */
export class Transactions implements Feature {
  readonly #storage = new AsyncLocalStorage<Transaction>()
  readonly #open = new Set<Transaction>()
  #flushed = false

  constructor(
    private readonly markerWrites: MarkerWrites,
    private readonly events: Events,
  ) {}

  isolation(): Transaction | undefined {
    return this.#open.size === 0 ? undefined : this.#storage.getStore()?.nearestOpen
  }

  /** Whether any open transaction holds back a write of this entry. */
  holdsWrite(cache: Evictor, id: string, tags: readonly string[]): boolean {
    return [...this.#open].some((transaction) => transaction.covers(cache, id, tags))
  }

  /** Runs `work` in a transaction, and sends its evictions however it ends. */
  async run<T>(work: () => T | PromiseLike<T>): Promise<T> {
    const transaction = new Transaction(this.markerWrites, this.isolation())
    this.#open.add(transaction)
    try {
      // The await is inside, for query builders that only start when `then` is called.
      return await this.#storage.run(transaction, async () => await work())
    } finally {
      this.#open.delete(transaction)
      // While it is enabled, the storage slows every promise in the process.
      if (this.#open.size === 0) this.#storage.disable()
      await transaction.end()
      if (this.#flushed) this.events.warnOnce('a transaction outlived close(); its evictions came early')
    }
  }

  /** Sends what open transactions hold, since the node will not be there when they end. */
  flush(): void {
    this.#flushed = true
    for (const transaction of this.#open) void transaction.send()
  }
}
