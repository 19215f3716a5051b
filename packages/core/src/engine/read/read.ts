import type { AsyncResource } from 'node:async_hooks'
import { copyKey, type Key } from '../../base/keys/key.ts'
import type { StoredEntry } from '../../base/ports/shared-store.ts'
import type { Budget } from '../../base/time/budget.ts'
import type { Isolation } from '../isolation.ts'
import type { Based, Basis, Life } from '../life.ts'
import type { Request } from '../request.ts'

/**
 * Where a read is. Only `ReadPath` moves it on, and docs/architecture.md draws the ways.
 *
 * - `blocked`: it waits for the first connection, or for an earlier write of its key.
 * - `lookup`: it asks L2 for the entry. Just after an eviction of its key, it claims in the same trip.
 * - `claim`: it asks L2 for the lease.
 * - `wait`: another read has the lease, so it sleeps until that ends or it is time to poll.
 * - `queued`: it waits for a place under `load.concurrency`.
 * - `load`: its loader runs.
 * - `fill`: its value is on the way to L2.
 * - `done`: its callers have their answer.
 */
export type ReadState = 'blocked' | 'lookup' | 'claim' | 'wait' | 'queued' | 'load' | 'fill' | 'done'

/** The call that started a read. */
export interface Caller {
  readonly request: Request
  readonly isolation: Isolation | undefined
  /** Where its loader and schema run, since its reads travel with those of other callers. */
  readonly context: AsyncResource | undefined
  /** Nobody waits for it: it renews an entry that readers are being served meanwhile. */
  readonly background: boolean
  /** A background read whose value is only looked at, and so renews nothing. */
  readonly dryRun?: boolean
}

/** An entry that L2 gave, decoded. No marker covered it then, but it may have expired. */
export interface Found {
  readonly entry: Based<StoredEntry>
  readonly value: unknown
  /** The read's `readAt`, and the version of the markers, when it came. */
  readonly readAt: number
  readonly version: number
}

/** One key on its way from L2 or the loader, for all callers that share it. Only its methods change it. */
export type Read = Readonly<MutableRead>

/** Starts a read. `tags` are those of its entry, as far as they are known. */
export function createRead(
  id: string,
  key: Key,
  caller: Caller,
  tags: readonly string[],
  now: number,
  since = now,
): Read {
  return new MutableRead(id, copyKey(key), caller, tags, now, since)
}

class MutableRead {
  state: ReadState = 'lookup'
  readonly answer: Promise<unknown>
  resolve!: (value: unknown) => void
  reject!: (error: unknown) => void

  callers = 1
  /** Those of them whose signal has not ended their wait. */
  waiters = 1
  /** When its latest caller arrived. */
  askedAt: number
  /** A loader or an isolation waits for it, so it must not wait for other loads. */
  nested = false
  /** A caller has had the expired entry, and did not wait for the load. */
  servedExpired = false

  /**
   * Its own callers get the result, but L1 and later readers do not. Mostly a write has overtaken it. The same holds
   * for a read that was never shared, that a newer one has displaced, or that has lost its callers or is done.
   */
  outdated = false
  /** Its value is no older than this: when its latest trip to L2, or its load, began. */
  readAt: number

  /** Once false, it goes on without L2, and ignores any reply that is still to come. */
  usesL2 = true
  /** The id of the last entry that it saw in L2, which is the one that its fill may replace. */
  seen = 0
  found: Found | undefined = undefined
  /** Who held the lease when it asked just now, or 0 if nobody else did. */
  holder = 0
  /** The first holder that it waited for, and the markers' `tagVersion` then. */
  awaited: { readonly holder: number; readonly version: number } | undefined = undefined
  /** One of its callers has sat through an overtaken load already, so it waits for no holder. */
  retried = false
  /** When the replica lag of the key's last write ends, as L2 told with the lease. */
  lagUntil = -Infinity

  /** The version of the markers when its load began. */
  version = 0
  /** What its load has left of the time to wait for Redis. */
  budget: Budget | undefined = undefined
  /** The longest that what it loads may be kept. With `final`, nothing may lengthen that. */
  maxTtl = Infinity
  final = false
  /** What its load's value rests on. */
  basis: Basis | undefined = undefined
  /** The entry that is its answer, if it is one that a tier has or had. */
  life: Life | undefined = undefined

  constructor(
    readonly id: string,
    readonly key: Key,
    readonly caller: Caller,
    public tags: readonly string[],
    now: number,
    /** When its first caller began to wait. */
    readonly since: number,
  ) {
    this.askedAt = now
    this.readAt = now
    this.answer = new Promise((resolve, reject) => {
      this.resolve = resolve
      this.reject = reject
    })
  }

  /** Whether its loader has been called. */
  get loading(): boolean {
    return this.state === 'load' || this.state === 'fill'
  }

  /** Whether another read held the lease when it asked just now. */
  get busy(): boolean {
    return this.holder !== 0
  }

  enter(state: ReadState): void {
    this.state = state
    if (state === 'wait') this.holder = 0
  }

  join(now: number): void {
    this.callers++
    this.waiters++
    this.askedAt = now
  }

  leave(): void {
    this.waiters--
  }

  nest(): void {
    this.nested = true
  }

  serveExpired(): void {
    this.servedExpired = true
  }

  outdate(): void {
    this.outdated = true
  }

  leaveL2(): void {
    this.usesL2 = false
  }

  /** It asks L2, whose reply will be no older than `time`. */
  ask(time: number): void {
    this.readAt = time
  }

  /** L2 has the entry of this id. `found` is given if that is of use. */
  see(id: number, found?: Found): void {
    this.seen = id
    this.found = found
  }

  /** L2 has answered its claim. */
  claimed(holder: number, lagUntil = this.lagUntil): void {
    this.holder = holder
    this.lagUntil = lagUntil
  }

  awaitHolder(version: number): void {
    this.awaited ??= { holder: this.holder, version }
  }

  markRetried(): void {
    this.retried = true
  }

  startLoad(now: number, version: number, budget: Budget): void {
    this.readAt = now
    this.version = version
    this.budget = budget
  }

  restOn(basis: Basis): void {
    this.basis = basis
  }

  /** Its answer is the entry of this life, which was read at `readAt`. */
  take(life: Life | undefined, readAt: number): void {
    this.life = life
    this.readAt = readAt
  }

  setTags(tags: readonly string[]): void {
    this.tags = tags
  }

  limitTtl(ttl: number, final = false): void {
    this.maxTtl = Math.min(this.maxTtl, ttl)
    this.final ||= final
  }
}
