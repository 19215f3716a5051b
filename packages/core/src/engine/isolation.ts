/** What carries out the evictions of one cache that an isolation has held back. */
export interface Evictor {
  /** The cache's name. */
  readonly name: string
  /** Whether the writes of other keys and caches reach its entries. */
  readonly derived?: boolean
  evict(ids: readonly string[]): Promise<unknown>
}

/**
 * A scope, such as a transaction, whose calls are kept apart from all others. What it loads is neither
 * stored nor shared, and what it writes goes out as evictions when it ends.
 */
export interface Isolation {
  /** Whether a write in this scope has made an entry old. */
  covers(cache: Evictor, id: string, tags: readonly string[]): boolean
  /** Evicts keys when the scope ends. It gives false if that has happened already. */
  holdKeys(cache: Evictor, ids: readonly string[]): boolean
  /** Sets the markers of clears and tag evictions when the scope ends. */
  holdMarkers(names: readonly string[]): void
}
