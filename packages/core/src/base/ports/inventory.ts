/** What a store holds, for the console and the command. Nodes do not use it. */
export interface Inventory {
  /**
   * About a hundred of the entries whose ids start with `prefix`, in no order. A call does a bounded amount of
   * work, so a page may be empty though more follow. It rejects with `INVALID_ARGUMENT` for a bad cursor.
   */
  list(cache: string, prefix: string, cursor: string | undefined): Promise<EntryPage>
  /** The memory of each server. It never rejects. */
  memory(): Promise<readonly ServerMemory[]>
}

/** Some entries, and where to go on unless they are the last. */
export interface EntryPage {
  readonly entries: readonly ListedEntry[]
  readonly cursor: string | undefined
}

/** An entry without its value, which has `bytes` bytes. */
export interface ListedEntry {
  readonly key: string
  readonly tick: number
  readonly tags: readonly string[]
  readonly expiresAt: number
  readonly bytes: number
}

/** One server's memory, in bytes. What the server does not tell is left out. */
export interface ServerMemory {
  /** Its address, or `in-process`. */
  readonly server: string
  readonly reachable: boolean
  readonly used?: number | undefined
  /** Left out if there is no limit. */
  readonly max?: number | undefined
  /** What it does when it is full, as Redis's `maxmemory-policy`. */
  readonly policy?: string | undefined
  /** Keys that it has dropped for lack of room, since it started. */
  readonly evictedKeys?: number | undefined
  /** Why `used` is not known. */
  readonly cause?: string | undefined
}
