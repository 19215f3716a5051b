import type { AdapterContext, Announcement, Message, Publisher } from './bus.ts'
import type { Filter } from './filter.ts'
import type { Inventory } from './inventory.ts'
import type { LockStore } from './locks.ts'
import type { Queue } from './queue.ts'
import type { Reports } from './reports.ts'

/** L2: what all nodes share. Each manager opens a session of its own. */
export interface SharedStore {
  open(context: StoreContext): StoreSession
}

/** What a manager gives to its shared store. */
export interface StoreContext extends AdapterContext {
  /** With `'invalidate'`, whatever another server or an earlier run of this one wrote counts as absent. */
  readonly onFailover: 'invalidate' | 'keep'
  announce(message: Message): Announcement
}

/**
 * One manager's access to L2. Every call is atomic and is sent at most once. It rejects with
 * `REDIS_REFUSED` if the store said no, and with `REDIS_UNAVAILABLE` if the outcome is unknown.
 * All times are on the node's clock.
 */
export interface StoreSession {
  /** The most keys that one call may carry. */
  readonly maxBatch: number
  /** It is another process, whose commands may be billed, so an idle node leaves it alone. */
  readonly remote?: boolean
  /**
   * How many of the latest tag markers a node keeps. A store that gives it honours a mark request's `limit`
   * and `asked`. Without it, a node reads and keeps every marker.
   */
  readonly markerWindow?: number
  /** With `admitted`, the messages of its writes say that their keys are in the cache's filter. */
  records(cache: string, admitted?: boolean): Records
  /** Without it, `bloom` is unsupported. */
  filter?(cache: string): Filter
  /** Without it, `lock` and write-through are unsupported. */
  readonly locks?: LockStore
  /** Without it, write-behind is unsupported. */
  queue?(cache: string): Queue
  /** Without it, the console and the command cannot see the nodes. */
  readonly reports?: Reports
  /** Without it, they cannot list keys or show the store's memory. */
  readonly inventory?: Inventory
  /** Lets the bus prove its subscription. */
  readonly publisher?: Publisher
  /** What cannot be promised on the servers that it has reached. */
  limits?(): readonly ServerLimit[]
  /** Sets and announces the given markers, if any, and tells what changed since `request.since`. */
  mark(request: MarkRequest): Promise<MarkerChanges>
  /** Skips the back-off of connections that are down, and resolves when that attempt has ended. */
  retryNow(): Promise<void>
  close(): void
}

/** A promise that cannot be kept in full on this Redis. */
export interface ServerLimit {
  /** The name of the guarantee or feature, such as `'Bounded staleness'`. */
  readonly guarantee: string
  /** What the server lacks, and what can happen for it. */
  readonly reason: string
}

/** The records of one cache. A record holds any of: an entry, a lease, the end of a replica lag. */
export interface Records {
  /** False if a call for this key would fail without being sent. */
  reaches(key: string): boolean
  read(keys: readonly string[]): Promise<readonly (StoredEntry | undefined)[]>
  /**
   * Takes each lease for `leaseTime`, unless it is held or the entry is another than the one seen. After that
   * time another may take it. If none does and no write comes, it can still fill for twenty times as long.
   */
  claim(claims: readonly Claim[], leaseTime: number): Promise<readonly ClaimResult[]>
  /** Prolongs those leases that are still held. A `leaseTime` of 0 releases them. */
  renew(leases: readonly Lease[], leaseTime: number): Promise<void>
  /** Stores each entry whose id is the token of the key's lease, and tells which were stored. */
  fill(fills: readonly Put[], announce: boolean): Promise<readonly boolean[]>
  /** Gives each entry its TTL again, up to `maxAge`. Tells the new expiry, unless the entry is gone. */
  extend(extensions: readonly Extension[], grace: number): Promise<readonly (number | undefined)[]>
  /** Stores and announces. Past the deadline it evicts instead, and gives false. */
  put(puts: readonly Put[], terms: PutTerms): Promise<boolean>
  /** Like `put`, unless the key has an entry other than `seen`: then it gives that one. */
  putOver(put: Put, seen: number, terms: PutTerms): Promise<boolean | StoredEntry>
  /** Removes entries and leases, and announces it. It works in a store that is full, too. */
  evict(keys: readonly string[], replicaLag: number): Promise<void>
  /** Frees the memory of entries from before `tick`. It takes as long as it needs, and is not atomic. */
  purge(tick: number): Promise<void>
}

/** What an entry holds, whether it is on its way in or out. */
export interface EntryContent {
  /** Tells this entry from others of its key. A positive 48-bit integer. */
  readonly id: number
  /** The latest tick known before the value was loaded or put. */
  readonly tick: number
  readonly tags: readonly string[]
  /** A 32-bit hash of the codec's id. */
  readonly codec: number
  /** The encoded value, or the value itself if it is `null` or `undefined`. */
  readonly data: Uint8Array | null | undefined
  readonly ttl: number
  /** It was loaded within a replica lag, so neither grace nor preload may lengthen its life. */
  readonly final: boolean
}

/** An entry as L2 gives it. It may have expired, or be covered by a marker. */
export interface StoredEntry extends EntryContent {
  readonly storedAt: number
  /** Never later than the true expiry. */
  readonly expiresAt: number
}

/** An entry to store, and how long to keep it past its expiry. */
export interface Put {
  readonly key: string
  readonly entry: EntryContent
  readonly grace: number
}

/** The conditions of a put. */
export interface PutTerms {
  readonly deadline: number
  readonly replicaLag: number
}

/** The right to fill a key. */
export interface Lease {
  readonly key: string
  /** A positive 48-bit integer. */
  readonly token: number
}

/** A request for a lease. */
export interface Claim extends Lease {
  /** The id of an entry that the node has seen and wants replaced, or 0. */
  readonly seen: number
}

/**
 * An entry that the node has not seen; or, if the lease is won, how much replica lag is left; or, if another
 * holds it, a negative number that tells one holder from the next.
 */
export type ClaimResult = StoredEntry | number

/** A request to lengthen an entry's life. */
export interface Extension {
  readonly key: string
  readonly id: number
  readonly maxAge: number
}

/** What a node tells the store when it sets or reads markers. */
export interface MarkRequest {
  readonly names: readonly string[]
  /** The tick up to which the node has every marker. */
  readonly since: number
  /** The latest tick that the node knows of. The store's clock never stays behind it. */
  readonly known: number
  /** The longest that an entry of this node can live. */
  readonly longestLife: number
  readonly maxTagMarkers: number
  /** If there are more markers after `since`, the reply holds only this many of the latest. */
  readonly limit?: number | undefined
  /** Markers whose ticks the node wants, however old they are. */
  readonly asked?: readonly string[]
}

/** The markers that a node lacks. */
export interface MarkerChanges {
  /** The same id as `BusSession.confirm` gives. */
  readonly server: string
  /** The store's time, in ticks (microseconds). */
  readonly now: number
  /** The tick of the first marker that this call set. */
  readonly marked: number
  /** Every entry from before this tick is invalid. */
  readonly floor: number
  /** Every entry with tags from before this tick is invalid. */
  readonly tagFloor: number
  /** This call dropped tag markers that could still cover live entries. */
  readonly droppedEarly: boolean
  /** Oldest first. */
  readonly markers: readonly (readonly [name: string, tick: number])[]
  /** The tick of the latest marker that `limit` has left out, if any. */
  readonly skipped?: number | undefined
  /** The tick of each marker that was `asked` for, or 0. */
  readonly answers?: readonly number[]
  /** The `since` of the next call. */
  readonly cursor: number
  /** There are more markers than one reply holds. */
  readonly more: boolean
}
