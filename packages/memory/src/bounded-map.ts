import type { LocalBounds, LocalMap } from '@tiercache/core/adapter'
import { LRUCache } from 'lru-cache'

const LONGEST_FRONT = 16_384

/**
 * A map that drops its least recently used entries to stay within a count and a size.
 *
 * Moving an entry to the front of the list is a sixth of an L1 hit. One that has been moved lately is still
 * in the front quarter, far from being dropped, so it is found in a plain map and stays where it is.
 */
export class BoundedMap<T extends object> implements LocalMap<T> {
  readonly #bounds: LocalBounds
  #lru: LRUCache<string, T>
  #front = new Map<string, T>()
  /** How many entries have come to the front since that map was begun. */
  #moves = 0
  /** How many entries fit, as far as is known. */
  #capacity: number

  constructor(bounds: LocalBounds) {
    this.#bounds = bounds
    this.#capacity = bounds.maxEntries
    this.#lru = this.#empty()
  }

  get size(): number {
    return this.#lru.size
  }

  get bytes(): number {
    return this.#lru.calculatedSize
  }

  get(key: string): T | undefined {
    return this.#front.get(key) ?? this.#bringForward(key)
  }

  set(key: string, entry: T, bytes: number): void {
    const { maxEntries, maxBytes } = this.#bounds
    if (bytes > maxBytes) {
      this.#lru.delete(key)
      return
    }
    this.#countMove()
    this.#lru.set(key, entry, { size: bytes })
    if (this.#lru.size > maxEntries) this.#lru.pop()
  }

  delete(key: string): boolean {
    return this.#lru.delete(key)
  }

  clear(): void {
    // The library's own `clear` visits every entry.
    this.#lru = this.#empty()
    this.#front = new Map()
  }

  keys(): string[] {
    return [...this.#lru.keys()]
  }

  #bringForward(key: string): T | undefined {
    const entry = this.#lru.get(key)
    if (entry === undefined) return undefined
    this.#countMove()
    this.#front.set(key, entry)
    return entry
  }

  #countMove(): void {
    if (++this.#moves < Math.min(this.#capacity / 4, LONGEST_FRONT)) return
    this.#moves = 0
    if (this.#front.size > 0) this.#front = new Map()
  }

  #empty(): LRUCache<string, T> {
    const dispose = (_entry: T, key: string, reason: LRUCache.DisposeReason): void => {
      this.#front.delete(key)
      if (reason !== 'evict') return
      this.#capacity = this.#lru.size
      this.#bounds.onDisplaced()
    }
    // With `max`, the library would allocate every slot up front, for each of what may be a thousand caches.
    return new LRUCache({ maxSize: this.#bounds.maxBytes, dispose })
  }
}
