import type { Codec } from '../codec/codec.ts'
import type { Key } from '../keys/key.ts'

/** Milliseconds as a number, or text with a unit: `'90s'`, `'10 min'`, `'1h30m'`, `'PT10M'`. */
export type Duration = number | string

/** Where changes of state are reported, a line at a time. `console` and pino both fit. */
export interface Logger {
  warn(message: string): void
  info?(message: string): void
  error?(message: string): void
}

/** What a loader can read and decide about the entry that it loads. */
export interface LoadContext {
  /** Aborted when the load times out. */
  readonly signal: AbortSignal
  /** Assign it to give this entry its own TTL. */
  ttl?: Duration
  /** Assign it to tag this entry. */
  tags?: readonly string[]
  /** Returns the value to its callers but stores nothing. */
  skip(): void
}

// The callbacks are declared as methods so that one may narrow its key: `(id: number) => ...`.

/** Fetches a key's value from the source. */
export type Loader<V, K extends Key = Key> = {
  load(key: K, context: LoadContext): V | PromiseLike<V>
}['load']

/** Fetches several keys at once. A key that the map leaves out is `undefined`. */
export type BatchLoader<V, K extends Key = Key> = {
  load(keys: K[], context: LoadContext): ReadonlyMap<Key, V> | PromiseLike<ReadonlyMap<Key, V>>
}['load']

/** One write on its way to the source. */
export interface Change<V, K extends Key = Key> {
  readonly key: K
  readonly value: V
  /** Rises with each change of a key, so that the source can refuse one that comes late. */
  readonly version: number
}

/** Carries a cache's writes to the source. */
export interface Writer<V, K extends Key = Key> {
  /** Stores the changes of `put`. A returned promise is awaited. */
  write(changes: Change<V, K>[]): unknown
  /** Removes the keys of `deleteFromSource`. A returned promise is awaited. */
  delete(changes: Change<undefined, K>[]): unknown
  /** When a call of `write` or `delete` counts as failed. Default `'30s'`. */
  timeout?: Duration
  /** Queues changes in Redis and writes them later, in batches. */
  behind?:
    | false
    | {
        /** How long a change waits for others to join it. Default `'100ms'`. */
        delay?: Duration
        /** Most changes in one call. Default 100. */
        batchSize?: number
        /** Queued changes past which `put` rejects. Default 100,000. */
        maxQueued?: number
        /** Tries before a change is parked. Default 10. */
        maxAttempts?: number
      }
}

/** A validator that follows Standard Schema v1, as those of zod, valibot and ArkType do. */
export interface StandardSchema<V = unknown> {
  readonly '~standard': {
    readonly version: 1
    readonly vendor: string
    readonly validate: (value: unknown) => SchemaResult<V> | Promise<SchemaResult<V>>
  }
}

type SchemaResult<V> =
  { readonly value: V; readonly issues?: undefined } | { readonly issues: readonly SchemaIssue[] }

interface SchemaIssue {
  readonly message: string
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined
}

/** How one cache behaves. */
export interface CacheOptions<V = unknown, K extends Key = Key> {
  /** Short for the outermost tier's `ttl`: that of `l2`, or of `l1` when `l2` is off. */
  ttl?: Duration
  /** The tier in process memory, or `false` for Redis only. */
  l1?:
    | false
    | {
        /** Default `'1m'`. An entry never outlives its copy in L2. */
        ttl?: Duration
        /** Default 10,000. */
        maxEntries?: number
        /** The memory that entries may take, by an estimate that is good to a factor of two. Default 64 MiB. */
        maxBytes?: number
        /** With `'access'`, each hit starts the TTL again. Default `'write'`. */
        expireAfter?: 'write' | 'access'
      }
  /** The tier in Redis, or `false` for memory only. Writes reach the other nodes either way. */
  l2?:
    | false
    | {
        /** Default `'10m'`. */
        ttl?: Duration
        /** A read in this last part of an entry's life renews it in the background. Default 0, off. */
        preload?: Duration
        /** Whether a preload runs the loader or only extends the entry's life. Default `'reload'`. */
        onPreload?: 'reload' | 'extend'
        /** The age past which an entry is not extended. Default ten TTLs. */
        maxAge?: Duration
      }
  /** How long `null` and `undefined` are kept, or `false` to never store them. Default `'30s'`. */
  nulls?: false | { ttl?: Duration }
  /** The largest fraction by which a TTL is shortened at random. Default 0.1. */
  jitter?: number
  /** Readers get one deep-frozen object (the default), a copy each, or one unprotected object. */
  values?: 'frozen' | 'copy' | 'shared'
  /** The largest encoded value. Default 16 MiB. */
  maxValueBytes?: number
  /** How long a node that missed a write may serve the old value. Default `'3s'`; may be `Infinity`. */
  maxStaleness?: Duration
  /** How long past expiry an entry may stand in when the loader fails. Default 0, off. */
  grace?: Duration
  /** A value whose load starts this soon after a write lives only until that time is over. Default 0, off. */
  replicaLag?: Duration
  /** Bounds on loading. */
  load?: {
    /** When a load is aborted. Default `'30s'`. */
    timeout?: Duration
    /** How long to wait for another node's load before loading unshared. Default: the timeout. */
    wait?: Duration
    /** Loads at once on a node, not counting those that a loader or a transaction starts. Default `Infinity`. */
    concurrency?: number
    /** How long a reader waits for a load before an entry in `grace` stands in. May be 0. Default `Infinity`, off. */
    softTimeout?: Duration
    /** After a failed load, how long an entry in `grace` stands in with no new load. Default 0, off. */
    backoff?: Duration
    /** Single `get`s that miss together share a call of the `batchLoader`, in one's async context. Default `false`. */
    batch?: boolean
  }
  /** With `false`, every read loads and nothing is stored. Evictions still go out. */
  enabled?: boolean
  /** An entry is valid only while the cached entries that its loader read are. Default `false`. */
  derived?: boolean
  /** Tags that every entry gets beside its own. A function is also called for `null` and `undefined`. */
  tags?: EntryOptions<V, K>['tags']
  /** Loads the misses of a call that brings no loader. */
  loader?: Loader<V, K>
  /** As `loader`, for several keys at once. Either one serves both `get` and `getMany`. */
  batchLoader?: BatchLoader<V, K>
  /** Makes `put` write to the source too. */
  writer?: false | Writer<V, K>
  /** Reloads recently read keys on a schedule. */
  refresh?:
    | false
    | {
        /** The period. */
        every: Duration
        /** How long after its last read a key is left to expire. Default ten periods. */
        stopAfterIdle?: Duration
      }
  /** A Bloom filter that answers for keys that surely do not exist, without a load. */
  bloom?:
    | false
    | {
        /** Gives every key that exists. */
        keys: () => AsyncIterable<K> | Iterable<K>
        /** How many keys the filter is sized for. */
        capacity: number
        /** The share of absent keys that still reach the loader. Default 0.01. */
        errorRate?: number
        /** Default `'1h'`. */
        rebuildEvery?: Duration
      }
  /** The share of hits that are compared with the source in the background, to find forgotten evictions. */
  audit?:
    | false
    | number
    | {
        /** From 0 to 1. It may be inherited. */
        share?: number
        /** Takes the place of the deep comparison, for values with a time or a nonce in them. */
        equal?(cached: NonNullable<V>, loaded: NonNullable<V>): boolean
      }
  /** A loaded or put value that fails it is an error; an L2 entry that fails it is a miss. */
  schema?: StandardSchema<V>
  /** Turns values into bytes. Default `msgpack()`. */
  codec?: Codec
}

/** Options for the entries that one call stores. */
export interface EntryOptions<V = unknown, K extends Key = Key> {
  /** As the cache's `ttl`, for these entries. */
  ttl?: Duration
  /** Names by which `evictTags` reaches the entry. */
  tags?: readonly string[] | { of(value: V, key: K): readonly string[] }['of']
}

/** Options of a read. */
export interface GetOptions<V = unknown, K extends Key = Key> extends EntryOptions<V, K> {
  /** Ends this caller's wait. A load that others share goes on. */
  signal?: AbortSignal
}

/** How a manager and its caches behave. */
export interface ManagerOptions {
  /** The prefix of every key and channel. Default `'tiercache'`. */
  namespace?: string
  /** Options for every cache. */
  defaults?: CacheOptions
  /** Options by cache name. They beat those given to `getCache`. */
  caches?: Readonly<Record<string, CacheOptions>>
  /** Refuses cache names that `caches` lacks. Default `false`. */
  strict?: boolean
  /** The longest wait for a reply from Redis. Default `'1s'`. */
  redisTimeout?: Duration
  /** After a restart or failover of Redis, start cold (the default) or keep what it holds. */
  onFailover?: 'invalidate' | 'keep'
  /** `false` for silence. By default, warnings go to the console. */
  logger?: Logger | false
  /** Evicted tags that Redis remembers. Past it, older tagged entries are dropped. Default 10,000,000. */
  maxTagMarkers?: number
  /** Unconfirmed evictions that a cache queues. Past it, they become a `clear`. Default 10,000. */
  maxQueuedEvictions?: number
  /**
   * The memory that the L1s of all caches may take together, or `Infinity`. Default: a quarter of the
   * process's heap limit, or the largest `l1.maxBytes` if that is more.
   */
  maxL1Bytes?: number
}
