import { setTimeout as sleep } from 'node:timers/promises'
import type { Cache, HeldLease, Lease } from '@tiercache/core'
import { type CacheInternals, detached } from './core-internals.ts'
import type { Entry } from './format.ts'
import { RecentMap } from './recent-map.ts'
import type { State } from './revalidations.ts'

const POLL = 25

/** One `get` of Next.js. */
export interface Lookup<E> {
  readonly key: string
  stateOf(entry: E): Promise<State>
  /** Whether a stale entry is rendered anew by one instance only, rather than by each that meets it. */
  readonly oneRefresh: boolean
  /** Whether to wait for a render in this process too. Next.js shares most of those by itself. */
  readonly waitsForOwn: boolean
  /** Gives an entry that needs no render, for a key that has none. */
  prerendered?(): Promise<E | undefined>
}

/** An entry that may be served. With `refreshing`, it is stale and another request is to replace it. */
export interface Found<E> {
  readonly entry: E
  readonly state: 'fresh' | 'stale' | 'refreshing'
}

/**
 * Reads and stores entries, with one render for those who miss together. It never fails: an error is a miss.
 *
 * A lease only spares renders. What keeps an overtaken one from being served is the tick in its entry, so a
 * lease can be short, and a render that outlasts it is still stored.
 */
export class Entries {
  readonly #leases = new Map<string, HeldLease<Entry>>()
  /** Keys whose last render never came, as for a `fetch` that fails. Nobody waits for them until one does. */
  readonly #unfilled = new RecentMap<true>()

  constructor(
    private readonly cache: Cache<Entry>,
    private readonly internals: Pick<CacheInternals, 'ttl' | 'grantsLease' | 'report'>,
    private readonly wait: number,
  ) {}

  /** Gives nothing if the caller is to render. */
  find<E extends Entry>(lookup: Lookup<E>): Promise<Found<E> | undefined> {
    return this.#guarded(() => this.#find(lookup))
  }

  /** Stores a render for `seconds` at most. */
  async store(key: string, entry: Entry, seconds = Infinity): Promise<void> {
    if (!(seconds > 0)) return this.release(key)
    const options = this.#optionsFor(seconds)
    await this.#guarded(async () => {
      if (!(await this.#take(key)?.fill(entry, options))) {
        const current = await this.cache.get(key)
        if (current === undefined || isLater(entry, current)) await this.cache.put(key, entry, options)
      }
      this.#unfilled.delete(key)
    })
  }

  /** Stores a render over any other. If Redis is away, the key is evicted when it is back. */
  async replace(key: string, entry: Entry, seconds = Infinity): Promise<void> {
    await this.#guarded(async () => {
      await Promise.all([this.cache.put(key, entry, this.#optionsFor(seconds)), this.#take(key)?.release()])
      this.#unfilled.delete(key)
    })
  }

  /** Ends a render that gave nothing to store. */
  async release(key: string): Promise<void> {
    this.#unfilled.set(key, true)
    await this.#guarded(async () => this.#take(key)?.release())
  }

  /** Waits for a render that is being handed over, but no longer than for any other. */
  async waitFor(stored: Promise<void>): Promise<void> {
    await Promise.race([stored, sleep(this.wait, undefined, { ref: false })])
  }

  async #find<E extends Entry>(lookup: Lookup<E>): Promise<Found<E> | undefined> {
    const { key } = lookup
    const deadline = performance.now() + this.wait
    let entry = (await this.cache.get(key)) as E | undefined
    let busy = false
    for (;;) {
      const state = entry === undefined ? 'expired' : await lookup.stateOf(entry)
      const usable = entry !== undefined && state !== 'expired' ? { entry, state } : undefined
      if (usable !== undefined) this.#unfilled.delete(key)
      if (usable !== undefined && (state === 'fresh' || !lookup.oneRefresh)) return usable
      // The lease was not another's but out of reach, so no render is under way that this request could count on.
      if (busy && !this.internals.grantsLease(key)) return usable
      if (usable !== undefined && busy) return { ...usable, state: 'refreshing' }
      if (!usable && (this.#unfilled.has(key) || (this.#leases.has(key) && !lookup.waitsForOwn)))
        return undefined
      // Core has no wait for a key whose entry only this package knows to be expired.
      if (busy) await sleep(POLL)

      const seen = entry
      const lease = await this.#lease(key, seen, deadline)
      if (lease === undefined) {
        this.#unfilled.set(key, true)
        return usable
      }
      if (lease.hit) entry = lease.value as E
      else {
        entry = seen === undefined ? await lookup.prerendered?.() : undefined
        if (entry === undefined) {
          this.#hold(key, lease)
          // If the render fails, Next.js stores the stale entry again, as of now.
          return usable && (await lookup.stateOf(usable.entry)) !== 'expired' ? usable : undefined
        }
        if (!(await lease.fill(entry))) return undefined
      }
      busy = entry.id === seen?.id
    }
  }

  /** The lease to replace `seen`, or the key's entry. It gives nothing once the deadline has passed. */
  async #lease(key: string, seen: Entry | undefined, deadline: number): Promise<Lease<Entry> | undefined> {
    const left = Math.ceil(deadline - performance.now())
    if (left <= 0) return undefined
    const signal = AbortSignal.timeout(left)
    try {
      return await this.cache.lease(key, { signal, timeout: this.wait, stale: ({ id }) => id === seen?.id })
    } catch (error) {
      if (signal.aborted) return undefined
      throw error
    }
  }

  #hold(key: string, lease: HeldLease<Entry>): void {
    const forget = (): void => {
      if (this.#leases.get(key) !== lease) return
      this.#leases.delete(key)
      this.#unfilled.set(key, true)
    }
    void this.#take(key)?.release()
    this.#leases.set(key, lease)
    if (lease.signal.aborted) forget()
    else lease.signal.addEventListener('abort', forget)
  }

  #optionsFor(seconds: number): { ttl: number } {
    return { ttl: Math.max(1, Math.min(seconds * 1000, this.internals.ttl)) }
  }

  #take(key: string): HeldLease<Entry> | undefined {
    const lease = this.#leases.get(key)
    this.#leases.delete(key)
    return lease
  }

  /** In a prerender's async context, Next.js takes a random number or a look at the date for dynamic content. */
  async #guarded<T>(task: () => Promise<T>): Promise<T | undefined> {
    try {
      return await detached(task)
    } catch (error) {
      this.internals.report(error)
      return undefined
    }
  }
}

function isLater(entry: Entry, other: Entry): boolean {
  return entry.tick === other.tick ? entry.startedAt > other.startedAt : entry.tick > other.tick
}
