import type { Key } from '../../base/keys/key.ts'
import { escapeName } from '../../base/keys/names.ts'
import type { Draft } from '../../engine/drafts.ts'
import type { Evictor, Isolation } from '../../engine/isolation.ts'
import type { Read } from '../../engine/read/read.ts'
import type { Answer, Feature, Invalidation } from '../../engine/seams.ts'
import { Write } from '../../engine/write/write.ts'
import type { WritePath } from '../../engine/write/write-path.ts'
import { Hold } from '../../node/locks/hold.ts'
import { HOLD_TIME, type LockClient } from '../../node/locks/lock-client.ts'
import type { Monitor } from '../../node/monitor.ts'
import { STEP } from '../../node/store-client.ts'
import { combined, type WriteResult } from '../../node/write-result.ts'
import type { WriteBehind } from './behind/write-behind.ts'
import { contentOf, type Edit, type Edits } from './edits.ts'
import { insideWriter, insideWriterOf, unlessInsideWriter } from './inside-writer.ts'
import type { Job, Jobs } from './jobs.ts'
import type { WriterCalls } from './writer-calls.ts'

const STEP_BYTES = 4 * 2 ** 20

/**
 * The writes of a cache with a `writer`. Each locks its key across all nodes, goes to the source or to
 * the queue before it, and then to the cache, so that both see the writes of a key in the same order.
 */
export class CacheWriter implements Feature {
  readonly #prefix: string
  /** A put that reached the source before a transaction did may cache its value after the commit. */
  readonly #underLock: Evictor
  /** The edits that are in the engine, which counts them itself. */
  #caching = 0

  constructor(
    private readonly jobs: Jobs,
    private readonly edits: Edits,
    private readonly calls: WriterCalls,
    readonly behind: WriteBehind | undefined,
    private readonly locks: LockClient,
    private readonly writes: WritePath,
    private readonly monitor: Monitor,
  ) {
    this.#prefix = `k:${escapeName(writes.name)}:`
    this.#underLock = { name: writes.name, evict: (ids) => this.#evictUnderLock(ids) }
  }

  /** Carries out puts, or (without drafts) deletions, of different keys. */
  write(
    all: readonly { id: string; key: Key; draft?: Draft }[],
    isolation?: Isolation,
  ): Promise<WriteResult> {
    const edits = all.map(({ id, key, draft }) => this.edits.editOf(id, key, draft))
    if (insideWriterOf(this.calls, idsOf(edits))) {
      const message = 'a writer writes its own key through the cache, and would wait for itself'
      return Promise.reject(this.monitor.error('UNSUPPORTED', message))
    }
    if (isolation !== undefined) return this.#writeIn(isolation, edits)
    return this.jobs.add(edits, this.behind?.room, (job) => this.#run(job))
  }

  /** Waits for this node's writes so far, and for the queue. It tells how many changes are parked. */
  async flush(signal: AbortSignal | undefined): Promise<number> {
    await this.jobs.settled()
    return (await this.behind?.flush(signal))?.parked ?? 0
  }

  /** Gives a call of `flush`, or a rejection if it comes from this writer. */
  unlessInside<T>(flushing: Promise<T>): Promise<T> {
    const message = "a writer cannot wait for its own cache's flush(), which waits for the writer"
    return unlessInsideWriter(this.calls, flushing, () => this.monitor.error('UNSUPPORTED', message))
  }

  /** How many of this node's writes have yet to reach the engine. */
  get waiting(): number {
    return this.jobs.size - this.#caching
  }

  /** Whether a write of the key has its turn on any node, or may have. */
  async holdsWrite(id: string): Promise<boolean> {
    const hold = new Hold(this.locks, [this.#prefix + id], true)
    const free = await hold.acquire(-Infinity).catch(() => false)
    if (free) await hold.release()
    return !free
  }

  pendingWrite(id: string): Promise<unknown> | undefined {
    const done = this.jobs.latestOf(id)?.done
    // The write may be waiting for the writer that reads. It is still pending, so the read keeps nothing in L1.
    return done !== undefined && insideWriter() ? Promise.resolve() : done
  }

  insideWrite(): boolean {
    return insideWriter()
  }

  /** Lets a load wait until the source is as new as this node knows. */
  async beforeLoad(reads: readonly Read[]): Promise<Answer[]> {
    // A transaction may be what the writer waits for.
    if (this.behind !== undefined || reads[0]?.caller.isolation !== undefined || insideWriter()) return []
    // These have waited for a slow writer as long as they would for Redis.
    await this.jobs.delivered(reads.flatMap(({ id, usesL2 }) => (usesL2 ? [] : id)))
    return []
  }

  /** Keeps the puts under way from undoing a change that came after them. */
  onInvalidate({ cause, ids }: Invalidation): void {
    if (ids === undefined || cause === 'write') return
    for (const id of ids) {
      const job = this.jobs.latestOf(id)
      // While this node has the key's lock, another's write is a change around the writer.
      if (cause === 'evict' || job?.writing) job?.evicted.add(id)
    }
  }

  async stop(): Promise<void> {
    await this.jobs.settled()
    await this.behind?.stop(this.calls.policy.timeout)
  }

  async #run(job: Job): Promise<WriteResult> {
    const all = [...job.edits.values()]
    await checked(all)
    const results: WriteResult[] = []
    for (const edits of stepsOf(all)) {
      const hold = await this.#lock(idsOf(edits), results.length === 0 ? job.calledAt : undefined)
      try {
        const lasted = await this.#deliver(edits, hold, job, edits.at(-1) === all.at(-1))
        results.push(await this.#cache(edits, hold, job, lasted))
      } finally {
        await hold.release()
      }
    }
    return combined(results)
  }

  /** Tells whether the locks have lasted, so that no later write can have reached the source. */
  async #deliver(edits: readonly Edit[], hold: Hold, job: Job, last: boolean): Promise<boolean> {
    const versions = edits.map(({ id }) => hold.fenceOf(this.#prefix + id))
    if (this.behind !== undefined) {
      await this.behind.add(edits, Math.max(...versions), hold.endsAt)
      return hold.lasts
    }
    job.writing = true
    try {
      await this.calls.run(idsOf(edits), () => this.#callWriter(edits, versions))
    } catch (error) {
      job.onDelivered()
      // A write that failed may have been committed all the same.
      await this.writes.evict(idsOf(edits), 'write')
      throw error
    }
    if (last) job.onDelivered()
    return hold.confirm()
  }

  #cache(edits: readonly Edit[], hold: Hold, job: Job, lasted: boolean): Promise<WriteResult> {
    const isLast = (id: string): boolean =>
      hold.lasts && this.jobs.latestOf(id) === job && !job.evicted.has(id)
    const order = { tick: job.tick, endsAt: hold.endsAt, isLast }
    this.#caching += edits.length
    return this.writes
      .submit(edits.map(({ id, draft }) => new Write(id, lasted && isLast(id) ? draft : undefined, order)))
      .finally(() => {
        this.#caching -= edits.length
      })
  }

  // It takes no lock: the lock's holder may be waiting for a row that this transaction has locked.
  async #writeIn(isolation: Isolation, all: readonly Edit[]): Promise<WriteResult> {
    if (this.behind !== undefined) {
      const message = 'a write-behind change cannot be rolled back, so none is taken in a transaction'
      throw this.monitor.error('IN_TRANSACTION', message)
    }
    isolation.holdKeys(this.writes, idsOf(all))
    await checked(all)
    for (const edits of stepsOf(all)) {
      const ids = idsOf(edits)
      const versions = await this.locks.stamp(ids.map((id) => this.#prefix + id))
      try {
        await this.#callWriter(edits, versions)
      } finally {
        // A put that nobody awaits may outlast its transaction.
        if (!isolation.holdKeys(this.#underLock, ids)) await this.#evictUnderLock(ids)
      }
    }
    return 'queued'
  }

  async #evictUnderLock(all: readonly string[]): Promise<void> {
    for (let start = 0; start < all.length; start += STEP) {
      const ids = all.slice(start, start + STEP)
      const hold = await this.#lock(ids).catch(() => undefined)
      await this.writes.evict(ids, 'write')
      await hold?.release()
    }
  }

  /** The wait for this node's earlier writes counts too, or a hung source would let their line grow without end. */
  async #lock(ids: readonly string[], since = this.locks.clock.now()): Promise<Hold> {
    const wait = this.calls.policy.timeout + HOLD_TIME
    const names = ids.map((id) => this.#prefix + id)
    const hold = new Hold(this.locks, names)
    if (this.locks.clock.now() < since + wait && (await hold.acquire(since + wait))) return hold
    throw this.monitor.error(
      'LOCK_TIMEOUT',
      `earlier writes kept the key's turn for ${wait} ms, which is writer.timeout and ${HOLD_TIME} ms`,
    )
  }

  async #callWriter(edits: readonly Edit[], versions: readonly number[]): Promise<void> {
    const changes = edits.map(({ id, body }, at) =>
      this.edits.changeOf(id, contentOf(body), versions[at] as number),
    )
    await this.calls.call(edits[0]?.draft === undefined ? 'delete' : 'write', idsOf(edits), changes)
  }
}

function idsOf(edits: readonly Edit[]): string[] {
  return edits.map(({ id }) => id)
}

/** Rejects if an asynchronous schema refuses one of the values, or gives one that cannot be stored. */
async function checked(edits: readonly Edit[]): Promise<void> {
  await Promise.all(edits.flatMap(({ draft }) => draft?.encoded.checking ?? []))
  for (const { draft } of edits) if (draft?.encoded.refusal) throw draft.encoded.refusal
}

/** Splits a large call, so that neither Redis nor the source is held up by one piece of it for long. */
function* stepsOf(edits: readonly Edit[]): Generator<readonly Edit[]> {
  for (let start = 0, end = 1, bytes = 0; end <= edits.length; end++) {
    bytes += (edits[end - 1] as Edit).body.length
    if (end < edits.length && end - start < STEP && bytes < STEP_BYTES) continue
    yield edits.slice(start, end)
    start = end
    bytes = 0
  }
}
