import type { Codec } from '../codec/codec.ts'
import type { Key } from '../keys/key.ts'
import type { BatchLoader, Loader, Logger, StandardSchema, Writer } from './options.ts'

/** A cache's options, merged, checked and frozen. Times are whole milliseconds. */
export interface Policy {
  readonly name: string
  readonly enabled: boolean
  readonly derived: boolean
  readonly l1: L1Policy | undefined
  readonly l2: L2Policy | undefined
  /** The life of an entry in the outermost tier that is on. */
  readonly ttl: number
  /** The life of `null` and `undefined`; 0 if they are not stored. */
  readonly nullTtl: number
  readonly jitter: number
  readonly values: 'frozen' | 'copy' | 'shared'
  readonly maxValueBytes: number
  readonly maxStaleness: number
  /** 0 when off. */
  readonly grace: number
  /** 0 when off. */
  readonly replicaLag: number
  readonly load: LoadPolicy
  readonly tags: Tagging | undefined
  readonly loader: Loader<unknown> | undefined
  readonly batchLoader: BatchLoader<unknown> | undefined
  readonly writer: WriterPolicy | undefined
  readonly refresh: { readonly every: number; readonly stopAfterIdle: number } | undefined
  readonly bloom: BloomPolicy | undefined
  readonly audit: AuditPolicy | undefined
  readonly schema: StandardSchema | undefined
  readonly codec: Codec
}

/** A checked list of tags, or a function whose result is still to be checked. */
export type Tagging = readonly string[] | ((value: unknown, key: Key) => unknown)

/** How long an entry with this TTL can stay in a tier, if every option lengthens its life. */
export function longestLife({ l2, grace }: Policy, ttl: number): number {
  const extended = l2?.onPreload === 'extend' && l2.preload > 0 ? (l2.maxAge ?? 10 * ttl) : 0
  return Math.max(ttl, extended) + grace
}

/** The resolved `l1` option. */
export interface L1Policy {
  readonly ttl: number
  readonly maxEntries: number
  readonly maxBytes: number
  readonly expireAfter: 'write' | 'access'
}

/** The resolved `l2` option; its TTL is the policy's. */
export interface L2Policy {
  /** 0 when off. */
  readonly preload: number
  readonly onPreload: 'reload' | 'extend'
  /** Left out, it is ten times the TTL of each entry. */
  readonly maxAge: number | undefined
}

/** The resolved `load` option. */
export interface LoadPolicy {
  readonly timeout: number
  readonly wait: number
  readonly concurrency: number
  /** `Infinity` when off. */
  readonly softTimeout: number
  /** 0 when off. */
  readonly backoff: number
  readonly batch: boolean
}

/** The resolved `writer` option. */
export interface WriterPolicy {
  readonly write: Writer<unknown>['write']
  readonly delete: Writer<unknown>['delete']
  readonly timeout: number
  readonly behind:
    | {
        readonly delay: number
        readonly batchSize: number
        readonly maxQueued: number
        readonly maxAttempts: number
      }
    | undefined
}

/** The resolved `bloom` option. */
export interface BloomPolicy {
  readonly keys: () => AsyncIterable<Key> | Iterable<Key>
  readonly capacity: number
  readonly errorRate: number
  readonly rebuildEvery: number
}

/** The resolved `audit` option. */
export interface AuditPolicy {
  readonly share: number
  readonly equal: ((cached: unknown, loaded: unknown) => boolean) | undefined
}

/** A manager's own options, checked and frozen. */
export interface Settings {
  /** As given. */
  readonly namespace: string
  readonly strict: boolean
  readonly redisTimeout: number
  readonly onFailover: 'invalidate' | 'keep'
  readonly maxTagMarkers: number
  readonly maxQueuedEvictions: number
  /** Left out, it follows the heap limit. */
  readonly maxL1Bytes: number | undefined
  readonly logger: Logger | undefined
}
