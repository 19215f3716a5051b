import { ShortLivedMap } from '../../base/collections/short-lived-map.ts'
import type { Policy } from '../../base/options/policy.ts'
import type { Batcher } from '../../node/batcher.ts'
import type { Events } from '../../node/events.ts'
import type { MarkerWrites } from '../../node/marker-writes.ts'
import { combined, type WriteResult } from '../../node/write-result.ts'
import { type Draft, isStorable } from '../drafts.ts'
import type { Invalidator } from '../invalidator.ts'
import type { Evictor } from '../isolation.ts'
import type { L1 } from '../l1.ts'
import { lifeOf } from '../life.ts'
import type { Seams } from '../seams.ts'
import type { L2Writes } from './l2-writes.ts'
import type { Unconfirmed } from './unconfirmed.ts'
import { Write } from './write.ts'

/**
 * The way of every put and eviction, from top to bottom: stamp, line up, invalidate, send, finish.
 * A key has at most one write under way, and one that waits for it.
 */
export class WritePath implements Evictor {
  readonly name: string
  readonly derived: boolean
  /** The latest write of each key that has one. */
  readonly #pending = new ShortLivedMap<string, Write>()
  readonly #puts: Batcher<Write, WriteResult>
  readonly #evictions: Batcher<Write, WriteResult>

  constructor(
    private readonly policy: Policy,
    private readonly l1: L1,
    private readonly l2: L2Writes,
    private readonly invalidator: Invalidator,
    readonly unconfirmed: Unconfirmed,
    private readonly markerWrites: MarkerWrites,
    private readonly seams: Pick<Seams, 'pendingWrite' | 'insideWrite'>,
    private readonly events: Events,
  ) {
    this.name = policy.name
    this.derived = policy.derived
    const bytesOf = (write: Write): number => write.draft?.entry.data?.length ?? 0
    this.#puts = l2.client.batcher((writes) => this.#sendPuts(writes), bytesOf)
    this.#evictions = l2.client.batcher((writes) => this.#sendEvictions(writes))
  }

  /** Stores values of different keys. */
  put(drafts: readonly Draft[]): Promise<WriteResult> {
    return this.submit(drafts.map((draft) => new Write(draft.key, draft)))
  }

  /** Evicts different keys. With the cause `write`, a put that has yet to reach the engine is still cached. */
  evict(ids: readonly string[], cause: 'evict' | 'write' = 'evict'): Promise<WriteResult> {
    const writes = ids.map((id) => new Write(id))
    return this.submit(writes, cause)
  }

  /** Carries out writes of different keys. It rejects only if an asynchronous schema refuses a value. */
  submit(writes: readonly Write[], cause: 'evict' | 'write' = 'write'): Promise<WriteResult> {
    const ready = this.#stamp(writes)
    const results = writes.map((write) => this.#lineUp(write, ready))
    this.#invalidate(writes, cause)
    const done = results.length === 1 ? results[0] : Promise.all(new Set(results)).then(combined)
    if (ready === undefined) return done as Promise<WriteResult>
    return Promise.all([done as Promise<WriteResult>, ready]).then(([result, refusal]) =>
      refusal === undefined ? result : Promise.reject(refusal.reason),
    )
  }

  /** Takes a place in the key's line for a write that `send` carries out by itself, and ends with `finish`. */
  reserve<T>(write: Write, send: () => Promise<T>): Promise<T> {
    const earlier = this.#pending.get(write.id)
    this.#pending.set(write.id, write)
    const result = earlier === undefined ? send() : earlier.done.then(send)
    write.done = Promise.allSettled([result]).then(() => 'done')
    this.#invalidate([write], 'write')
    return result
  }

  // 1. Stamp puts with the tick of their call, so that a later clear or tag eviction covers them

  /** Gives a promise if the writes must wait, which tells of a schema's refusal. */
  #stamp(writes: readonly Write[]): Promise<PromiseRejectedResult | undefined> | undefined {
    const puts = writes.some(({ draft }) => isStorable(draft))
    const tick =
      writes[0]?.order?.tick ?? (puts ? this.markerWrites.tickForPut() : this.l2.client.link.starting)
    if (typeof tick === 'object' || writes.some(isChecking)) return this.#stampLater(draftsOf(writes), tick)
    for (const { draft } of writes) if (draft !== undefined) draft.entry.tick = tick ?? 0
    return undefined
  }

  async #stampLater(drafts: Draft[], tickToCome: unknown): Promise<PromiseRejectedResult | undefined> {
    const tick = await tickToCome
    const checks = await Promise.allSettled(drafts.flatMap(({ encoded }) => encoded.checking ?? []))
    const refusal = checks.find((check) => check.status === 'rejected')
    for (const { entry } of drafts) {
      if (refusal !== undefined) entry.ttl = 0
      else if (typeof tick === 'number') entry.tick = tick
    }
    return refusal
  }

  // 2. Line up behind the key's earlier write

  #lineUp(write: Write, ready: Promise<unknown> | undefined): Promise<WriteResult> {
    const earlier = this.#pending.get(write.id)
    // Sent one after the other, the later write would leave no trace of the waiting one.
    if (earlier?.waiting)
      return Object.assign(earlier, { draft: write.draft, order: write.order, ready }).done
    this.#pending.set(write.id, write)
    write.ready = ready
    write.done =
      earlier === undefined && ready === undefined ? this.#send(write) : this.#sendAfter(earlier, write)
    return write.done
  }

  // 3. Drop the old value on this node, at once

  #invalidate(writes: readonly Write[], cause: 'evict' | 'write'): void {
    const keys = writes.map(({ id }) => id)
    this.invalidator.own(keys, cause)
    if (this.events.wants('write')) this.events.emit('write', { cache: this.name, keys, remote: false })
  }

  // 4. Send, in a batch. Redis tells the other nodes.

  async #sendAfter(earlier: Write | undefined, write: Write): Promise<WriteResult> {
    if (earlier !== undefined) {
      write.waiting = true
      await earlier.done
      write.waiting = false
    }
    if (write.ready !== undefined) await write.ready
    return this.#send(write)
  }

  #send(write: Write): Promise<WriteResult> {
    // An eviction is as right as a put, and holds on to no value.
    if (this.#puts.overloaded) write.draft = undefined
    return (isStorable(write.draft) && this.policy.l2 !== undefined ? this.#puts : this.#evictions).add(write)
  }

  async #sendPuts(writes: Write[]): Promise<WriteResult> {
    const { l2 } = this
    const ids = writes.map(({ id }) => id)
    const preparing = l2.prepare(ids)
    const prepared = preparing === undefined || (await preparing)
    const sentAt = this.depart(writes)
    if (!prepared || !ids.every((id) => l2.reaches(id))) return this.#finishAll(writes, undefined, sentAt)
    let deadline = sentAt + l2.client.link.timeout
    for (const { order } of writes) if (order !== undefined) deadline = Math.min(deadline, order.endsAt)
    return this.#finishAll(writes, await l2.put(draftsOf(writes), deadline), sentAt)
  }

  async #sendEvictions(writes: Write[]): Promise<WriteResult> {
    const sentAt = this.depart(writes)
    return this.#finishAll(writes, await this.l2.evict(writes.map(({ id }) => id)), sentAt)
  }

  /** Gives the time at which writes leave. What other nodes wrote up to here comes before them. */
  depart(writes: readonly Write[]): number {
    for (const write of writes) write.outdated = false
    return this.l2.client.clock.now()
  }

  // 5. Keep the new value in L1, or retry as an eviction

  #finishAll(writes: readonly Write[], stored: boolean | undefined, sentAt: number): WriteResult {
    for (const write of writes) {
      if (stored === undefined) this.unconfirmed.add(write.id)
      else this.unconfirmed.delete(write.id)
      this.finish(write, stored === true, sentAt)
    }
    return stored === undefined ? 'queued' : 'done'
  }

  /** Ends a write. If it `stored` its value at `sentAt`, L1 keeps that, unless something came after it. */
  finish(write: Write, stored: boolean, sentAt: number): void {
    const { id, draft, order, outdated } = write
    if (this.#pending.get(id) !== write) return
    this.#pending.delete(id)
    if (!stored || outdated || !isStorable(draft) || order?.isLast(id) === false) return
    const { entry, encoded } = draft
    if (!this.markerWrites.markers.admits(this.name, entry.tick, entry.tags)) return
    this.l1.keep(id, encoded.value, entry, lifeOf(entry, sentAt, sentAt + entry.ttl), sentAt)
  }

  // What reads and the node ask about the writes under way

  /** How many keys have a write that is neither confirmed nor queued yet. */
  get waiting(): number {
    return this.#pending.size
  }

  /** What a read of the key must wait for, to be sure of not getting the older value. */
  pendingOn(id: string): Promise<unknown> | undefined {
    let pending: Promise<unknown> | undefined = this.#pending.get(id)?.done
    for (const pendingWrite of this.seams.pendingWrite) {
      const other = pendingWrite(id)
      pending = pending && other ? Promise.allSettled([pending, other]) : (pending ?? other)
    }
    return pending
  }

  /** All that reads must wait for before they ask L2: the first connection, and the writes of their keys. */
  before(reads: readonly { readonly id: string }[]): Promise<unknown> | undefined {
    const { link } = this.l2.client
    // Without an L2 to ask, only a heartbeat can bring L1 back into use after the node was idle.
    const starting = link.starting ?? (this.policy.l2 === undefined ? link.catchingUp : undefined)
    if (reads.length === 1) return this.pendingOn((reads[0] as { id: string }).id) ?? starting
    const all = new Set([starting ?? [], ...reads.map(({ id }) => this.pendingOn(id) ?? [])].flat())
    return all.size === 0 ? undefined : Promise.allSettled(all)
  }

  /** Whether some write may be waiting for the current caller. */
  insideWrite(): boolean {
    return this.seams.insideWrite.length > 0 && this.seams.insideWrite.some((inside) => inside())
  }

  /** Whether a write of this key may be waiting for the current caller, whose read is then its own affair. */
  waitsForCaller(id: string): boolean {
    return this.insideWrite() && this.pendingOn(id) !== undefined
  }

  /** Whether L2 can be asked about a key, and holds nothing that this node has failed to evict. */
  trustsL2(id: string): boolean {
    if (this.policy.l2 === undefined || this.unconfirmed.has(id)) return false
    return !this.markerWrites.markers.isClearing(this.name) && this.l2.reaches(id)
  }

  /** Another node has written the key. */
  outdate(id: string): void {
    const write = this.#pending.get(id)
    if (write !== undefined) write.outdated = true
  }

  outdateAll(): void {
    for (const write of this.#pending.values()) write.outdated = true
  }

  /** Resolves once every write so far is confirmed or queued. */
  settled(): Promise<unknown> {
    return Promise.all(new Set(this.#pending.values().map((write) => write.done)))
  }
}

function draftsOf(writes: readonly Write[]): Draft[] {
  return writes.map(({ draft }) => draft).filter((draft) => draft !== undefined)
}

function isChecking({ draft }: Write): boolean {
  return draft?.encoded.checking !== undefined
}
