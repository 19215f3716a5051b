import type { Key } from '../../base/keys/key.ts'
import type { Duration, EntryOptions, GetOptions } from '../../base/options/options.ts'

/** Options of `cache.lease`. */
export interface LeaseOptions<V = unknown, K extends Key = Key> extends GetOptions<V, K> {
  /** Ends the lease sooner than `load.timeout` does. It runs from when the lease is granted. */
  timeout?: Duration
  /** Tells whether an entry is due. One caller then gets the lease to replace it, and the others get it as a hit. */
  stale?: { of(value: V): boolean }['of']
}

/** What `cache.lease` gives: the value, or the right to fill the key. */
export type Lease<V = unknown, K extends Key = Key> = LeaseHit<V> | HeldLease<V, K>

/** The key has a value. To dispose of this does nothing. */
export interface LeaseHit<V = unknown> extends Disposable, AsyncDisposable {
  readonly hit: true
  readonly value: V
}

/** The caller is to compute the value, and others wait for it. To dispose of this releases it. */
export interface HeldLease<V = unknown, K extends Key = Key> extends Disposable, AsyncDisposable {
  readonly hit: false
  /** The value that `stale` found due, if there was one. */
  readonly value: V | undefined
  /** Aborted when the lease times out. */
  readonly signal: AbortSignal
  /** Gives the value to those who wait, and tells whether it was stored. Its tags add to those given to `lease`. */
  fill(value: V, options?: EntryOptions<V, K>): Promise<boolean>
  /** Gives the lease up, so that one who waits gets it. It never rejects, and does nothing once the lease has ended. */
  release(): Promise<void>
}
