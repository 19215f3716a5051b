/** Makes the bounded map behind one cache's L1. Expiry and validity are the core's job. */
export interface LocalStore {
  open<T extends object>(bounds: LocalBounds): LocalMap<T>
}

/** How much a {@link LocalMap} may hold. */
export interface LocalBounds {
  readonly maxEntries: number
  readonly maxBytes: number
  /** An entry that leaves is still in L2, so one that is read often may outlast newer ones. */
  readonly favoursFrequent?: boolean
  /** Called for each entry that leaves to make room. */
  readonly onDisplaced: () => void
}

/** A map that drops its least useful entries to stay within bounds. */
export interface LocalMap<T> {
  readonly size: number
  readonly bytes: number
  get(key: string): T | undefined
  /** An entry that is too large for the whole map is not kept, and nor is the one it replaces. */
  set(key: string, entry: T, bytes: number): void
  delete(key: string): boolean
  /** Drops the least useful entry, to make room elsewhere. */
  displace(): void
  /** Visits every entry, which does not count as using it. Without it, tagged entries may be dropped early. */
  entries?(): Iterable<readonly [key: string, entry: T]>
  /** Empties the map in constant time. */
  clear(): void
}
