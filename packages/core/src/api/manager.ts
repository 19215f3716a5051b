import { checkCallback, listOf } from '../base/arguments.ts'
import { CacheError } from '../base/errors.ts'
import type { Key } from '../base/keys/key.ts'
import { checkFunction, checkName, checkOneOf } from '../base/options/check.ts'
import type { CacheOptions, ManagerOptions } from '../base/options/options.ts'
import type { Policy } from '../base/options/policy.ts'
import { Policies, resolveSettings } from '../base/options/resolve.ts'
import type { Bus } from '../base/ports/bus.ts'
import type { Clock } from '../base/ports/clock.ts'
import type { LocalStore } from '../base/ports/local-store.ts'
import type { SharedStore } from '../base/ports/shared-store.ts'
import { systemClock } from '../base/time/system-clock.ts'
import { LoadNesting } from '../engine/read/load-limit.ts'
import { type HeldLock, type LockOptions, Locks } from '../features/locks/locks.ts'
import { Composer } from '../features/reports/composer.ts'
import { ErrorLog } from '../features/reports/error-log.ts'
import { Reporter } from '../features/reports/reporter.ts'
import { StaleKeys } from '../features/reports/stale-keys.ts'
import { Transactions } from '../features/transactions/transactions.ts'
import { TARGET } from '../features/wrap/target.ts'
import { unlessInsideWriter } from '../features/writer/inside-writer.ts'
import { type CacheEvents, EVENT_NAMES, type Undelivered } from '../node/events.ts'
import type { Health } from '../node/health.ts'
import { tagMarker } from '../node/markers.ts'
import { Node } from '../node/node.ts'
import { type ManagerStats, managerStatsOf } from '../node/stats/stats.ts'
import type { WriteResult } from '../node/write-result.ts'
import { Cache } from './cache.ts'
import type { CacheName, Configured, IfUntyped, LoaderTyped } from './inferred-types.ts'
import { type CacheInternals, expose } from './internals.ts'
import { wireAudit } from './wire-audit.ts'
import { DerivedWiring } from './wire-derived.ts'
import { wireEngine } from './wire-engine.ts'
import { measure, wireFeatures, wrapTarget } from './wire-features.ts'

/** A manager's options together with the adapters that it runs on. */
export interface ComposedOptions extends ManagerOptions {
  /** L1, such as `memoryStore()`. */
  local: LocalStore
  /** L2, such as `redisStore(redis)`. */
  shared: SharedStore
  /** Such as `redisBus(redis)`. */
  bus: Bus
  /** For tests that move time by hand. */
  clock?: Clock
}

/**
 * One node of a fleet: its caches, and the connections that they share. `Values` has the types of its caches by
 * name, and `Names` the names that it takes. `createCacheManager` infers both.
 */
export class CacheManager<Values = unknown, Names extends string = string> {
  readonly #node: Node
  readonly #policies: Policies
  readonly #caches = new Map<string, Cache>()
  readonly #internals = new Map<string, CacheInternals>()
  readonly #nesting = new LoadNesting()
  readonly #transactions: Transactions
  readonly #locks: Locks
  readonly #derived: DerivedWiring
  readonly #errorLog: ErrorLog
  /** What `close()` stops before it disconnects. */
  readonly #running: { stop(): Promise<void> }[] = []
  #closing: Promise<Undelivered> | undefined

  constructor(options: ComposedOptions) {
    const settings = resolveSettings(options, ['local', 'shared', 'bus', 'clock'])
    const { local, shared, bus, clock = systemClock } = options
    checkFunction(local?.open, 'local.open')
    checkFunction(shared?.open, 'shared.open')
    checkFunction(bus?.open, 'bus.open')
    this.#policies = new Policies(options)
    this.#node = new Node(settings, local, shared, bus, clock)
    const { id, link, store, events, markerSync, markerWrites, lockClient } = this.#node
    const caches = this.#internals
    this.#errorLog = new ErrorLog(link, events)
    const composer = new Composer(settings, link, this.#errorLog, new StaleKeys(clock, events))
    const reporter = new Reporter(store.reports, composer, caches, link, events)
    this.#transactions = new Transactions(markerWrites, events)
    this.#locks = new Locks(lockClient, link)
    this.#derived = new DerivedWiring(this.#node)
    this.#running.push(this.#locks, reporter)
    expose(this, {
      id,
      settings,
      clock,
      events,
      link,
      store,
      markerSync,
      markerWrites,
      reporter,
      policies: this.#policies,
      caches,
      // A cache that is not open has a listener too, if entries are derived from it.
      hearOwnWrite: (cache, keys, admitted) =>
        this.#node.caches.get(cache)?.onMessage({ kind: 'write', sender: id, cache, keys, admitted }),
    })
  }

  /** The cache of this name; the same one each time. */
  getCache<V, K extends Key, Name extends string>(
    this: IfUntyped<V>,
    name: CacheName<Name, Names>,
    options?: CacheOptions<V, K>,
  ): Configured<Values, Name, K> & LoaderTyped<K> & Cache<V, K>
  /** The cache of this name, with values of type `V`; the same one each time. */
  getCache<V = unknown, K extends Key = Key, Name extends string = string>(
    name: CacheName<Name, Names>,
    options?: CacheOptions<V, K>,
  ): Cache<V, K>
  getCache(name: string, options?: CacheOptions): Cache {
    const policy = this.#policies.resolve(name, options)
    return this.#caches.get(name) ?? this.#open(policy)
  }

  /** The names of the caches that are configured or in use. */
  cacheNames(): string[] {
    return [...new Set([...this.#policies.names(), ...this.#caches.keys()])]
  }

  /** Evicts every entry that has one of these tags, in all caches and on every node. */
  async evictTags(tags: Iterable<string>): Promise<WriteResult> {
    const names = listOf(tags, 'tags').map((tag, index) => tagMarker(checkName(tag, `tags[${index}]`)))
    this.#node.link.checkOpen()
    const transaction = this.#transactions.isolation()
    transaction?.holdMarkers(names)
    if (transaction !== undefined) return 'queued'
    return names.length === 0 ? 'done' : this.#node.markerWrites.write(names)
  }

  /**
   * Wraps a database transaction. Every write inside becomes an eviction when `work` settles, and
   * what is loaded inside is neither stored nor shared.
   */
  async transaction<T>(work: () => T | PromiseLike<T>): Promise<T> {
    checkCallback(work, 'work')
    this.#node.link.checkOpen()
    return this.#transactions.run(work)
  }

  /** Runs `work` while this node holds the named lock, which excludes holders on every node. */
  lock<T>(name: string, work: (lock: HeldLock) => T | PromiseLike<T>, options?: LockOptions): Promise<T> {
    return this.#locks.run(name, work, options)
  }

  /** This node's figures: for each cache, and in all. */
  stats(): ManagerStats {
    return managerStatsOf([...this.#internals.values()], this.#node.link, this.#node.l1Budget)
  }

  /** Listens to an event, and returns what stops that. */
  on<E extends keyof CacheEvents>(event: E, listener: (event: CacheEvents[E]) => unknown): () => void {
    checkOneOf(event, 'event', EVENT_NAMES)
    checkCallback(listener, 'listener')
    return this.#node.events.on(event, listener)
  }

  /** Resolves once Redis is connected, or rejects within seconds with the cause. Calling it is optional. */
  ready(): Promise<void> {
    return this.#node.link.ready()
  }

  /** How this node stands with Redis. */
  health(): Health {
    return this.#node.link.health()
  }

  /** Delivers queued evictions if it can, disconnects, and tells what was left undelivered. */
  close(): Promise<Undelivered> {
    this.#closing ??= this.#close()
    const message =
      'a writer cannot wait for close(), which waits for the writer; the manager closes all the same'
    return unlessInsideWriter(this.#node.link, this.#closing, () => new CacheError('UNSUPPORTED', message))
  }

  /** Closes the manager at the end of an `await using` block. */
  async [Symbol.asyncDispose](): Promise<void> {
    await this.close()
  }

  #open(policy: Policy): Cache {
    const node = this.#node
    const records = node.store.records(policy.name, policy.bloom !== undefined)
    const engine = wireEngine(policy, node, this.#nesting, this.#derived.recordsOf(policy, records))
    const features = wireFeatures(engine, node, [this.#errorLog.featureFor(policy.name), this.#transactions])
    wireAudit(engine, node, this.#transactions, features.writer)
    this.#derived.add(engine)
    const cache = new Cache(engine, features, node.markerWrites)
    const { l1, values, reads, seams, listener } = engine
    const { clock, events } = node
    const evictTags = this.evictTags.bind(this)
    const internals = {
      ...measure(engine, features),
      clock,
      events,
      l1,
      values,
      reads,
      seams,
      listener,
      evictTags,
    }
    expose(cache, internals)
    Object.defineProperty(cache, TARGET, { value: wrapTarget(engine) })
    node.caches.set(policy.name, listener)
    node.backlogs.push(internals.waiting)
    node.heartbeat.keepUpWith(policy.maxStaleness)
    this.#internals.set(policy.name, internals)
    this.#caches.set(policy.name, cache)
    this.#running.push(engine)
    return cache
  }

  async #close(): Promise<Undelivered> {
    this.#transactions.flush()
    this.#node.link.closed = true
    await Promise.all(this.#running.map((part) => part.stop()))
    const undelivered = await this.#node.close()
    this.#nesting.disable()
    return undelivered
  }
}
