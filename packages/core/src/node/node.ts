import { nanoid } from 'nanoid'
import type { CacheError } from '../base/errors.ts'
import { escapeName } from '../base/keys/names.ts'
import type { Settings } from '../base/options/policy.ts'
import type { Bus, BusSession, Message } from '../base/ports/bus.ts'
import type { Clock } from '../base/ports/clock.ts'
import type { LocalStore } from '../base/ports/local-store.ts'
import type { SharedStore, StoreSession } from '../base/ports/shared-store.ts'
import { detached } from '../base/time/async-context.ts'
import type { Retrier } from '../base/time/retrier.ts'
import { Watchdog } from '../base/time/watchdog.ts'
import { nextToken } from '../base/tokens.ts'
import type { CacheListener } from './cache-listener.ts'
import { type CacheEvents, Events, type Undelivered } from './events.ts'
import type { Waiting } from './health.ts'
import { Heartbeat } from './heartbeat.ts'
import { L1Budget } from './l1-budget.ts'
import { Link } from './link.ts'
import { LockClient } from './locks/lock-client.ts'
import { MarkerSync } from './marker-sync.ts'
import { MarkerWrites } from './marker-writes.ts'
import { Markers, scopeOf } from './markers.ts'
import { sum } from './stats/figures.ts'
import { StoreClient } from './store-client.ts'
import { TagChecks } from './tag-checks.ts'

/** What the caches of one manager share, and where news from other nodes comes in. */
export class Node {
  readonly id: string = nanoid(12)
  readonly l1Budget: L1Budget
  readonly watchdog: Watchdog
  readonly events: Events
  readonly caches = new Map<string, CacheListener>()
  /** Each tells what waits in one part of the node. */
  readonly backlogs: (() => Waiting)[] = []
  readonly markers: Markers
  readonly markerSync: MarkerSync
  readonly markerWrites: MarkerWrites
  readonly tagChecks: TagChecks
  readonly link: Link
  readonly bus: BusSession
  readonly store: StoreSession
  readonly client: StoreClient
  readonly heartbeat: Heartbeat
  readonly lockClient: LockClient

  constructor(
    readonly settings: Settings,
    readonly local: LocalStore,
    shared: SharedStore,
    bus: Bus,
    readonly clock: Clock,
  ) {
    this.l1Budget = new L1Budget(settings.maxL1Bytes, clock)
    this.watchdog = new Watchdog(clock)
    this.events = new Events(settings.logger)
    this.link = new Link(
      this.watchdog,
      settings.redisTimeout,
      this.events,
      () => ({
        queuedEvictions: this.queuedEvictions(),
        waiting: {
          ...sum(
            ['reads', 'loads', 'writes'],
            this.backlogs.map((backlog) => backlog()),
          ),
          locks: this.lockClient.callersWaiting,
        },
      }),
      () => this.store.limits?.() ?? [],
    )
    const context = {
      namespace: escapeName(settings.namespace),
      sender: this.id,
      timeout: settings.redisTimeout,
      clock,
      watchdog: this.watchdog,
    }
    this.bus = detached(() =>
      bus.open({
        ...context,
        onState: (cause) => this.#onState('bus', cause),
        onMessage: (message) => this.#onMessage(message),
        onGap: (reason) => this.#reset(reason),
      }),
    )
    this.store = detached(() =>
      shared.open({
        ...context,
        onFailover: settings.onFailover,
        announce: (message) => this.bus.announce(message),
        onState: (cause) => this.#onState('store', cause),
      }),
    )
    this.markers = new Markers(this.store.markerWindow ?? Infinity, {
      onMarked: (name) => this.#onMarked(name),
      beforeTrim: () => this.#checkTags(),
    })
    const { markers, link, events, store } = this
    link.idleness.enabled = link.batchTimer.gathers = store.remote === true
    this.client = new StoreClient(link, store)
    this.markerSync = new MarkerSync(markers, store, link, events, settings.maxTagMarkers)
    this.markerWrites = new MarkerWrites(markers, this.markerSync, link, events, settings.maxQueuedEvictions)
    this.tagChecks = new TagChecks(this.markerSync, link)
    this.backlogs.push(() => ({ reads: 0, loads: 0, writes: this.markerWrites.waiting }))
    this.heartbeat = new Heartbeat(link, this.bus, store.publisher, this.markerSync, () => this.#probe())
    this.lockClient = new LockClient(store.locks, this.client)
  }

  queuedEvictions(): number {
    let count = this.markerWrites.queued.length
    for (const cache of this.caches.values()) count += cache.unconfirmed.size
    return count
  }

  /** Delivers what it can of the queued writes, disconnects, and tells what is left. */
  async close(): Promise<Undelivered> {
    await this.markerWrites.settled()
    if (this.queuedEvictions() > 0) await this.watchdog.within(this.#deliver(), 2 * this.link.timeout)
    for (const retrier of this.#retriers()) retrier.stop()
    const undelivered = this.#undelivered()
    const count = this.queuedEvictions()
    this.heartbeat.stop()
    this.link.endStart()
    this.bus.close()
    this.store.close()
    this.watchdog.release()
    if (count > 0) {
      this.events.log('warn', `closed with ${count} eviction(s) that Redis never confirmed`)
      this.events.emit('undelivered', undelivered)
    }
    return undelivered
  }

  async #deliver(): Promise<void> {
    await this.store.retryNow()
    await this.#retryWrites()
    // The first round may only have joined an attempt from before the link came back.
    await this.#retryWrites()
  }

  #undelivered(): Undelivered {
    const scopes = this.markerWrites.queued.map(scopeOf)
    const everything = scopes.some(({ cache, tag }) => cache === undefined && tag === undefined)
    return {
      keys: [...this.caches].flatMap(([cache, { unconfirmed }]) =>
        unconfirmed.keys().map((key) => ({ cache, key })),
      ),
      caches: everything ? [...this.caches.keys()] : scopes.flatMap(({ cache }) => cache ?? []),
      tags: scopes.flatMap(({ tag }) => tag ?? []),
    }
  }

  #retriers(): Retrier[] {
    return [this.markerWrites.retrier, ...[...this.caches.values()].map((cache) => cache.unconfirmed.retrier)]
  }

  async #retryWrites(): Promise<void> {
    await Promise.all(this.#retriers().map((retrier) => retrier.run()))
  }

  #onState(adapter: 'store' | 'bus', cause: CacheError | undefined): void {
    this.link.setState(adapter, cause)
    if (adapter === 'store' && cause === undefined) void this.#retryWrites()
    if (this.link.connected) this.heartbeat.beat()
  }

  /** Finds out whether the store takes entries again, with a lease of a millisecond on a key of no cache. */
  #probe(): Promise<unknown> {
    const claim = { key: `probe:${this.id}`, token: nextToken(), seen: 0 }
    return this.client.attempt('claim', () => this.store.records('').claim([claim], 1))
  }

  #onMessage(message: Message): void {
    if (message.sender === this.id) return
    if (message.kind === 'mark') this.markerSync.hear(message.names, message.tick)
    else this.caches.get(message.cache)?.onMessage(message)
  }

  #checkTags(): number {
    let oldest = Infinity
    for (const cache of this.caches.values()) oldest = Math.min(oldest, cache.checkTags())
    return oldest
  }

  #onMarked(name: string): void {
    const { cache, tag } = scopeOf(name)
    if (cache !== undefined) this.caches.get(cache)?.onClear()
    else if (tag === undefined) for (const listener of this.caches.values()) listener.onClear()
    // What the first reply holds is history, not news.
    if (this.markers.isOwn(name) || this.markers.cursor === 0) return
    if (cache !== undefined) this.events.emit('clear', { cache, remote: true })
    else if (tag !== undefined) this.events.emit('evictTag', { tag, remote: true })
    else this.events.emit('reset', { reason: 'redis-reset' })
  }

  #reset(reason: CacheEvents['reset']['reason']): void {
    this.markerSync.noteGap()
    if (this.link.starting !== undefined) return
    for (const cache of this.caches.values()) cache.onGap()
    this.events.emit('reset', { reason })
  }
}
