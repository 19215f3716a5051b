import { badArgument, checkCallback, listOf } from '../base/arguments.ts'
import type { CacheError } from '../base/errors.ts'
import { type Key, keyId } from '../base/keys/key.ts'
import { checkKeyStream } from '../base/keys/key-stream.ts'
import { checkBoolean, checkFields } from '../base/options/check.ts'
import type { BatchLoader, EntryOptions, GetOptions, Loader } from '../base/options/options.ts'
import { abortable } from '../base/time/abortable.ts'
import type { Draft } from '../engine/drafts.ts'
import type { Isolation } from '../engine/isolation.ts'
import { canLoad, LOOKUP, MISS, type Request } from '../engine/request.ts'
import { currentIsolation, isPlainCall } from '../engine/seams.ts'
import { NO_TERMS, readTerms, type Terms, writeTerms } from '../engine/terms.ts'
import type { Bloom } from '../features/bloom/guard.ts'
import type { Lease, LeaseOptions } from '../features/lease/types.ts'
import { type WarmOptions, type WarmProgress, WarmUp, warmTerms } from '../features/warm/warm.ts'
import { type WrapOptions, type Wrapped, wrap } from '../features/wrap/wrap.ts'
import type { ParkedWrites } from '../features/writer/behind/parked.ts'
import type { MarkerWrites } from '../node/marker-writes.ts'
import { cacheMarker } from '../node/markers.ts'
import { type CacheStats, statsOf } from '../node/stats/stats.ts'
import type { WriteResult } from '../node/write-result.ts'
import type { Engine } from './wire-engine.ts'
import { type Features, measure } from './wire-features.ts'

const TILDE = 0x7e

interface Put {
  readonly id: string
  readonly key: Key
  readonly draft: Draft
}

/** One named cache, with values of type `V` under keys of type `K`. Get it from `manager.getCache`. */
export class Cache<V = unknown, K extends Key = Key> {
  /** The name that it was asked for by. */
  readonly name: string
  readonly #engine: Engine
  readonly #features: Features
  readonly #markerWrites: MarkerWrites
  /** How `get` and `getMany` load when a call brings no loader. Each prefers its own kind, unless `load.batch` is on. */
  readonly #single: Request
  readonly #batch: Request

  /** @internal */
  constructor(engine: Engine, features: Features, markerWrites: MarkerWrites) {
    const { name, loader, batchLoader, load } = engine.policy
    this.name = name
    this.#engine = engine
    this.#features = features
    this.#markerWrites = markerWrites
    this.#batch = { loader: batchLoader ? undefined : loader, batchLoader, terms: NO_TERMS }
    this.#single = loader && !load.batch ? { loader, batchLoader: undefined, terms: NO_TERMS } : this.#batch
  }

  /** The value from L1, else from L2, else from the loader, which fills both. */
  get<Given extends K>(key: Given, loader: Loader<V, Given>, options?: GetOptions<V, Given>): Promise<V>
  /** The value from L1, L2 or the cache's own loader. If it has none, a miss gives `undefined`. */
  get(key: K, loader?: Loader<V, K>, options?: GetOptions<V, K>): Promise<V | undefined>
  get(key: K, loader?: Loader<V, K>, options?: GetOptions<V, K>): Promise<unknown> {
    const { l1, seams, client } = this.#engine
    const plain = options === undefined && (loader === undefined || typeof loader === 'function')
    const hit = plain && isPlainCall(seams) ? l1.plainHit(ownId(key), client.clock.now()) : undefined
    return hit ?? this.#get(key, loader, options)
  }

  /** The values of `keys`, in order. The loader gets those that are missing, all at once. */
  getMany<Given extends K>(
    keys: Iterable<Given>,
    loader?: BatchLoader<V, Given>,
    options?: GetOptions<V, Given>,
  ): Promise<(V | undefined)[]>
  async getMany(
    keys: Iterable<K>,
    loader?: BatchLoader<V, K>,
    options?: GetOptions<V, K>,
  ): Promise<unknown[]> {
    if (loader !== undefined) checkCallback(loader, 'loader')
    const terms = readTerms(options)
    const request = loader ? { loader: undefined, batchLoader: loader, terms } : withTerms(this.#batch, terms)
    const list = listOf(keys, 'keys')
    const values = await this.#engine.reads.readMany(list.map(keyId), list, request, options?.signal)
    return canLoad(request) ? values : values.map(orUndefined)
  }

  /** The value from L1 or L2, or else a lease: the caller computes the value and fills it, while others wait. */
  lease(key: K, options?: LeaseOptions<V, K>): Promise<Lease<V, K>> {
    const { policy, monitor } = this.#engine
    if (policy.derived) {
      const why = 'a derived cache cannot see what the holder of a lease reads; use get with a loader'
      return Promise.reject(monitor.error('UNSUPPORTED', why))
    }
    return this.#features.lessor.lease(key, options as LeaseOptions | undefined) as Promise<Lease<V, K>>
  }

  /** The value if L1 has it, without waiting, loading or counting a read. */
  peek(key: K): V | undefined {
    const { l1, seams, writes, values } = this.#engine
    const id = keyId(key)
    const entry = l1.get(id)
    for (const onUse of seams.onUse) onUse(id, entry)
    if (entry === undefined || currentIsolation(seams)?.covers(writes, id, entry.tags)) return undefined
    return values.handOut(id, entry.value) as V
  }

  /** Whether either tier has an entry for the key, a cached `null` too. It never loads. */
  async has(key: K): Promise<boolean> {
    return (await this.#engine.reads.read(keyId(key), key, LOOKUP)) !== MISS
  }

  /** Stores a value in both tiers, and drops the old one on every node. A `writer` gets it first. */
  put(key: K, value: V, options?: EntryOptions<V, K>): Promise<WriteResult> {
    try {
      return this.#put([this.#putOf(key, value, writeTerms(options))])
    } catch (error) {
      return Promise.reject(error)
    }
  }

  /** Stores several values. Of two pairs with one key, the later counts. */
  async putMany(pairs: Iterable<readonly [K, V]>, options?: EntryOptions<V, K>): Promise<WriteResult> {
    const terms = writeTerms(options)
    const writes = new Map<string, Put>()
    for (const pair of listOf(pairs, 'pairs')) {
      if (!Array.isArray(pair) || pair.length !== 2) throw badArgument('pairs', pair, '[key, value] pairs')
      const write = this.#putOf(pair[0], pair[1], terms)
      writes.set(write.id, write)
    }
    return this.#put([...writes.values()])
  }

  /** Stores a value unless the key has one, and tells whether it did. Atomic across nodes. */
  async putIfAbsent(key: K, value: V, options?: EntryOptions<V, K>): Promise<boolean> {
    const { policy, putIfAbsent, monitor } = this.#engine
    const isolation = this.#begin()
    const { draft } = this.#putOf(key, value, writeTerms(options))
    if (isolation) throw monitor.error('IN_TRANSACTION', 'putIfAbsent cannot wait for a transaction')
    if (!policy.l2) throw monitor.error('UNSUPPORTED', 'putIfAbsent needs L2, and l2 is false')
    if (policy.writer)
      throw monitor.error('UNSUPPORTED', "putIfAbsent cannot tell whether the writer's source has the key")
    return putIfAbsent.run(draft)
  }

  /** Removes a key from both tiers, on every node. It never touches the source. */
  async evict(key: K): Promise<WriteResult> {
    return this.#evict([keyId(key)])
  }

  /** Removes several keys. */
  async evictMany(keys: Iterable<K>): Promise<WriteResult> {
    return this.#evict([...new Set(listOf(keys, 'keys').map(keyId))])
  }

  /** Removes a key from the source, through the cache's `writer`, and evicts it. */
  async deleteFromSource(key: K): Promise<WriteResult> {
    const id = keyId(key)
    const isolation = this.#begin()
    return (this.#features.writer ?? this.#lacks('deleteFromSource', 'writer')).write(
      [{ id, key }],
      isolation,
    )
  }

  /** Waits until every write-behind change so far, of any node, is written or parked, and counts the parked. */
  flush(options?: { signal?: AbortSignal }): Promise<{ parked: number }> {
    const flushing = this.#flush(options)
    return this.#features.writer?.unlessInside(flushing) ?? flushing
  }

  /** The changes that kept failing, of a cache with the `writer.behind` option. */
  get parked(): ParkedWrites<V, K> {
    return (this.#features.parked ?? this.#lacks('parked', 'writer.behind')) as ParkedWrites<V, K>
  }

  /** Empties the cache on every node, in constant time. `purge` also frees the memory in Redis now. */
  async clear(options?: { purge?: boolean }): Promise<WriteResult> {
    const { client, records } = this.#engine
    checkFields(options, 'options', ['purge'])
    const purge = checkBoolean(options?.purge ?? false, 'options.purge')
    const names = [cacheMarker(this.name)]
    const isolation = this.#begin()
    isolation?.holdMarkers(names)
    const result = isolation ? 'queued' : await this.#markerWrites.write(names)
    if (purge && result === 'done') {
      await client.attempt('purge', () => records.purge(this.#markerWrites.markers.clearedAt(this.name)))
    }
    return result
  }

  /** `fn`, with its results cached by its arguments. */
  wrap<Args extends unknown[], Result extends V>(
    fn: (...args: Args) => Result | PromiseLike<Result>,
    options?: WrapOptions<Args, Result>,
  ): Wrapped<Args, Result> {
    return wrap(this as unknown as Cache, fn, options)
  }

  /** Brings keys into both tiers ahead of their first read, with the cache's own loader. */
  async warm(keys: Iterable<K> | AsyncIterable<K>, options?: WarmOptions): Promise<WarmProgress> {
    const { reads, active, client, monitor } = this.#engine
    checkKeyStream(keys, 'keys')
    const terms = warmTerms(options)
    const isolation = this.#begin()
    terms.signal?.throwIfAborted()
    if (isolation) throw monitor.error('IN_TRANSACTION', 'warm would store nothing in a transaction')
    return new WarmUp(this.#batch, terms, reads, active, client.link, monitor).run(keys)
  }

  /** The guard for absent keys, of a cache with the `bloom` option. */
  get bloom(): Bloom {
    // Merely reading this property never throws.
    const why = 'there is no filter to rebuild without the bloom option'
    return (
      this.#features.guard?.bloom ?? {
        rebuild: () => Promise.reject(this.#engine.monitor.error('UNSUPPORTED', why)),
      }
    )
  }

  /** This cache's figures on this node. */
  stats(): CacheStats {
    return statsOf(measure(this.#engine, this.#features))
  }

  #get(key: K, loader: Loader<V, K> | undefined, options: GetOptions<V, K> | undefined): Promise<unknown> {
    try {
      if (loader !== undefined) checkCallback(loader, 'loader')
      const terms = readTerms(options)
      const request = loader ? { loader, batchLoader: undefined, terms } : withTerms(this.#single, terms)
      const answer = this.#engine.reads.read(keyId(key), key, request, options?.signal)
      return canLoad(request) ? answer : answer.then(orUndefined)
    } catch (error) {
      return Promise.reject(error)
    }
  }

  async #flush(options: { signal?: AbortSignal } | undefined): Promise<{ parked: number }> {
    checkFields(options, 'options', ['signal'])
    readTerms(options)
    this.#begin()
    const flushing = this.#features.writer?.flush(options?.signal)
    return { parked: flushing ? await abortable(flushing, options?.signal) : 0 }
  }

  #putOf(key: K, value: V, terms: Terms): Put {
    const id = keyId(key)
    return { id, key, draft: this.#engine.drafts.ofPut(id, key, value, terms) }
  }

  #put(puts: readonly Put[]): Promise<WriteResult> {
    const isolation = this.#begin()
    const { writer } = this.#features
    const failure = this.#failureOf(puts)
    let done: Promise<WriteResult>
    if (writer && failure)
      done = this.#evict(puts.filter(({ draft }) => draft.encoded.refusal).map(({ id }) => id))
    else if (writer) done = writer.write(puts, isolation)
    else if (isolation) done = this.#evict(puts.map(({ id }) => id))
    else done = this.#engine.writes.put(puts.map(({ draft }) => draft))
    return failure ? done.then(() => Promise.reject(failure)) : done
  }

  /** A value that cannot be stored evicts its key. The call fails for its size, or if the source would miss it. */
  #failureOf(puts: readonly Put[]): CacheError | undefined {
    let failure: CacheError | undefined
    for (const { id, draft } of puts) {
      const { refusal } = draft.encoded
      if (refusal === undefined) continue
      if (this.#features.writer || refusal.code === 'VALUE_TOO_LARGE') failure ??= refusal
      if (refusal.code !== 'VALUE_TOO_LARGE') this.#engine.monitor.discard(id, refusal)
    }
    return failure
  }

  #evict(ids: readonly string[]): Promise<WriteResult> {
    const { writes } = this.#engine
    return this.#begin()?.holdKeys(writes, ids) ? Promise.resolve('queued') : writes.evict(ids)
  }

  /** Refuses a call after `close()`, and gives the transaction that it is in. */
  #begin(): Isolation | undefined {
    this.#engine.client.link.checkOpen()
    return currentIsolation(this.#engine.seams)
  }

  #lacks(call: string, option: string): never {
    throw this.#engine.monitor.error('UNSUPPORTED', `${call} needs the ${option} option`)
  }
}

/** The id of a key that needs no work to find it. Any other gives a string that is no id, and so not in L1. */
function ownId(key: unknown): string {
  if (typeof key !== 'string') return numberId(key)
  return key.charCodeAt(0) === TILDE ? '' : key
}

/** Apart from `ownId`, so that the hit of a string key stays small enough for V8 to inline. */
function numberId(key: unknown): string {
  return Number.isSafeInteger(key) ? `${key}` : ''
}

function withTerms(request: Request, terms: Terms): Request {
  return terms === NO_TERMS ? request : { ...request, terms }
}

function orUndefined(value: unknown): unknown {
  return value === MISS ? undefined : value
}
