import type { LocalBounds, LocalMap } from '@tiercache/core/adapter'
import { LRUCache } from 'lru-cache'

/** A map that drops its least recently used entries to stay within a count and a size. */
export class BoundedMap<T extends object> implements LocalMap<T> {
  readonly #bounds: LocalBounds
  #lru: LRUCache<string, T>

  constructor(bounds: LocalBounds) {
    this.#bounds = bounds
    this.#lru = this.#empty()
  }

  get size(): number {
    return this.#lru.size
  }

  get bytes(): number {
    return this.#lru.calculatedSize
  }

  get(key: string): T | undefined {
    return this.#lru.get(key)
  }

  set(key: string, entry: T, bytes: number): void {
    const lru = this.#lru
    const { maxEntries, maxBytes, onDisplaced } = this.#bounds
    if (bytes > maxBytes) {
      lru.delete(key)
      return
    }
    const expected = lru.has(key) ? lru.size : lru.size + 1
    lru.set(key, entry, { size: bytes })
    if (lru.size > maxEntries) lru.pop()
    for (let displaced = expected - lru.size; displaced > 0; displaced--) onDisplaced()
  }

  delete(key: string): boolean {
    return this.#lru.delete(key)
  }

  clear(): void {
    // The library's own `clear` visits every entry.
    this.#lru = this.#empty()
  }

  keys(): string[] {
    return [...this.#lru.keys()]
  }

  #empty(): LRUCache<string, T> {
    // With `max`, the library would allocate every slot up front, for each of what may be a thousand caches.
    return new LRUCache({ maxSize: this.#bounds.maxBytes })
  }
}
