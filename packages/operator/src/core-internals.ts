// All that this package takes from behind core's public API.
import type { Clock, Codec } from '@tiercache/core'
import { CacheError, type CacheTerms, nodeOf, type StoreSession, termsOf } from '@tiercache/core/adapter'

export {
  type Activity,
  type AdapterContext,
  addFigures,
  type Bus,
  type CacheReport,
  type CacheTerms,
  cacheMarker,
  checkName,
  type ErrorReport,
  escapeName,
  type FollowerReport,
  Histogram,
  keyId,
  keyOfId,
  type ListedEntry,
  type LoadTime,
  type NodeReport,
  probeOf,
  RECENT,
  REPORT_EVERY,
  REPORT_VERSION,
  type Recent,
  resolveSettings,
  type ServerMemory,
  type SharedStore,
  type StaleKey,
  type StoredEntry,
  type StoreSession,
  type Summary,
  sum,
  summarize,
  systemClock,
  tagMarker,
  unpackDerived,
  Watchdog,
} from '@tiercache/core/adapter'

/** A cache that the local node has open. */
export interface LocalCache {
  readonly terms: CacheTerms
  readonly codec: Codec
  readonly hasL2: boolean
}

/** The node whose connection an operator borrows. */
export interface LocalNode {
  readonly namespace: string
  readonly maxTagMarkers: number
  readonly store: StoreSession
  readonly clock: Clock
  cache(name: string): LocalCache | undefined
  /** Acts as on another node's message of a write. A node skips those that were sent on its own connection. */
  onWrite(cache: string, keys: readonly string[], admitted: boolean): void
  /** Tells the node of markers that were set in its name from `tick` on, since it ignores its own messages. */
  onMarked(names: readonly string[], tick: number): Promise<unknown>
}

/** What is behind a manager. It throws for what is no manager. */
export function localNodeOf(manager: unknown): LocalNode {
  const node = nodeOf(manager)
  if (node === undefined) throw new CacheError('INVALID_ARGUMENT', 'manager: expected a CacheManager')
  return {
    namespace: node.settings.namespace,
    maxTagMarkers: node.settings.maxTagMarkers,
    store: node.store,
    clock: node.clock,
    cache(name) {
      const cache = node.caches.get(name)
      if (cache === undefined) return undefined
      return {
        terms: termsOf(cache.policy),
        codec: cache.policy.codec,
        hasL2: cache.policy.l2 !== undefined,
      }
    },
    onWrite: node.hearOwnWrite,
    onMarked(names, tick) {
      node.markerSync.hear(names, tick)
      return node.markerSync.sync()
    },
  }
}
