import { copyKey, type Key, keyId } from '../../base/keys/key.ts'
import { checkFields, checkFunction } from '../../base/options/check.ts'
import { parseTimer } from '../../base/options/duration.ts'
import type { EntryOptions } from '../../base/options/options.ts'
import type { EntryContent } from '../../base/ports/shared-store.ts'
import { abortable } from '../../base/time/abortable.ts'
import type { Budget } from '../../base/time/budget.ts'
import type { L1 } from '../../engine/l1.ts'
import { type Life, lifeOf } from '../../engine/life.ts'
import type { ReadPath } from '../../engine/read/read-path.ts'
import { MISS } from '../../engine/request.ts'
import { currentIsolation, type Feature, type Seams } from '../../engine/seams.ts'
import { NO_TAGS, readTerms, writeTerms } from '../../engine/terms.ts'
import type { Values } from '../../engine/values.ts'
import type { Batcher } from '../../node/batcher.ts'
import type { MarkerSync } from '../../node/marker-sync.ts'
import type { Monitor } from '../../node/monitor.ts'
import type { StoreClient } from '../../node/store-client.ts'
import { StandIn } from './stand-in.ts'
import type { HeldLease, Lease, LeaseHit, LeaseOptions } from './types.ts'

const FIELDS = ['ttl', 'tags', 'signal', 'timeout', 'stale']
const GRANTED = Symbol('granted')
const UNKNOWN_LIFE = { id: 0, ttl: 0, final: true, storedAt: 0, endsAt: 0 }

/** One call of `lease`, with its options checked. */
interface Call {
  readonly id: string
  readonly key: Key
  readonly standIn: StandIn
  readonly timeout: number | undefined
  readonly signal: AbortSignal | undefined
}

/** Grants one cache's leases. Each is a read like any other, with a `StandIn` for its request. */
export class Lessor implements Feature {
  readonly #held = new Set<StandIn>()
  readonly #markerReads: Batcher<EntryContent, boolean>

  constructor(
    private readonly reads: Pick<ReadPath, 'read' | 'reload'>,
    private readonly l1: Pick<L1, 'getAny'>,
    private readonly values: Pick<Values, 'handOut'>,
    private readonly seams: Pick<Seams, 'isolation'>,
    private readonly client: StoreClient,
    private readonly markerSync: MarkerSync,
    private readonly monitor: Monitor,
  ) {
    this.#markerReads = client.batcher(() => markerSync.sync())
  }

  /** The key's value, or else the lease on it. */
  async lease(key: Key, options: LeaseOptions | undefined): Promise<Lease> {
    checkFields(options, 'options', FIELDS)
    const { ttl, tags, signal, timeout: given, stale } = options ?? {}
    const timeout = given === undefined ? undefined : parseTimer(given, 'options.timeout')
    if (stale !== undefined) checkFunction(stale, 'options.stale')
    const id = keyId(key)
    const standIn = new StandIn(readTerms({ ttl, tags, signal }))
    const call = { id, key: copyKey(key), standIn, timeout, signal }

    const startedAt = this.client.link.watchdog.unbusyNow()
    // The caller's signal ends only its wait, so the read must not hear of it once the lease is granted.
    const waiting = signal && new AbortController()
    const answer = this.reads.read(id, key, standIn, waiting?.signal)
    const value = await this.#outcomeOf(call, answer, waiting)
    if (value === GRANTED) return this.#hold(call, answer, undefined)
    if (!stale?.(value) || currentIsolation(this.seams)) return hitOf(value)
    return this.#replace(call, value, stale, this.client.budget(1).spendSince(startedAt))
  }

  /** After `close()` no fill can store, so nobody should wait for one. */
  stop(): void {
    for (const standIn of this.#held) standIn.release()
  }

  /** The read's answer, or `GRANTED` if it comes to a load first. */
  async #outcomeOf(call: Call, answer: Promise<unknown>, waiting?: AbortController): Promise<unknown> {
    const { standIn, signal } = call
    try {
      return await abortable(Promise.race([answer, standIn.granted.then(() => GRANTED)]), signal)
    } catch (error) {
      // The read goes on for those who have joined it, and may still come to its load.
      standIn.release()
      waiting?.abort(error)
      throw error
    }
  }

  /**
   * Takes the lease over an entry, as a refresh does. The first try names no entry, and so finds out which one L2
   * has: another node may have replaced this one's copy already. Once the call's budget is spent, the entry is a hit.
   */
  async #replace(
    call: Call,
    found: unknown,
    stale: (value: unknown) => boolean,
    budget: Budget,
  ): Promise<Lease> {
    const { id, key, standIn } = call
    let value = found
    let life: Life = { ...UNKNOWN_LIFE, tags: this.l1.getAny(id)?.tags ?? NO_TAGS }
    for (let tries = 0; tries < 2 && !budget.exhausted; tries++) {
      const [read] = this.reads.reload([{ id, key, life }], standIn)
      if (read === undefined) break
      // If it gets no place under `load.concurrency`, the caller still has the entry.
      const answer = read.answer.catch(() => MISS)
      const asking = this.#outcomeOf(call, answer)
      if (!(await budget.waitFor(asking))) break
      const outcome = await asking
      if (outcome === GRANTED) return this.#hold(call, answer, value)
      if (outcome === MISS) break
      value = this.values.handOut(id, outcome)
      if (read.found === undefined || !stale(value)) break
      life = lifeOf(read.found.entry, 0, 0)
    }
    standIn.release()
    return hitOf(value)
  }

  #hold({ standIn, timeout }: Call, answer: Promise<unknown>, value: unknown): HeldLease {
    const { watchdog } = this.client.link
    const expire = (): void =>
      standIn.expire(
        this.monitor.error('LOAD_TIMEOUT', `the lease took more than its timeout, ${timeout} ms`),
      )
    const watch = timeout === undefined ? undefined : watchdog.watch(timeout, expire)
    const end = (): void => {
      this.#held.delete(standIn)
      if (watch !== undefined) watchdog.end(watch)
    }
    this.#held.add(standIn)
    const ended = answer.then(end, end)
    const release = (): Promise<void> => {
      standIn.release()
      return ended
    }
    return {
      hit: false,
      value,
      signal: standIn.signal,
      fill: (filled, options) => this.#fill(standIn, ended, filled, options),
      release,
      [Symbol.dispose]: () => void release(),
      [Symbol.asyncDispose]: release,
    }
  }

  async #fill(
    standIn: StandIn,
    ended: Promise<void>,
    value: unknown,
    options?: EntryOptions,
  ): Promise<boolean> {
    let taken: boolean
    try {
      const terms = writeTerms(options)
      // What is computed in a transaction may be uncommitted, wherever the lease was taken.
      taken = currentIsolation(this.seams) === undefined && standIn.fill(value, terms)
    } finally {
      standIn.release()
    }
    await ended
    if (taken && standIn.failure !== undefined) throw standIn.failure.error
    return taken && standIn.entry !== undefined && this.#isUncovered(standIn.entry)
  }

  /** L2 takes a fill without a look at the markers, and the message of a clear or tag eviction may be on its way. */
  async #isUncovered(entry: EntryContent): Promise<boolean> {
    await this.client.budget(1).waitFor(this.#markerReads.add(entry))
    const { markers } = this.markerSync
    const { cache } = this.monitor
    return markers.admits(cache, entry.tick, entry.tags) || markers.doubts(cache, entry.tick, entry.tags)
  }
}

function hitOf(value: unknown): LeaseHit {
  return { hit: true, value, [Symbol.dispose]: () => {}, [Symbol.asyncDispose]: async () => {} }
}
