import { hasCode } from '../../../base/errors.ts'
import type { Change } from '../../../base/options/options.ts'
import type { Receipt, Settlement, StoredItem } from '../../../base/ports/queue.ts'
import { sleep } from '../../../base/time/system-clock.ts'
import type { Grant } from '../../../node/locks/grant.ts'
import { HOLD_TIME } from '../../../node/locks/lock-client.ts'
import type { Monitor } from '../../../node/monitor.ts'
import { contentOf, type Edits } from '../edits.ts'
import type { WriterCalls } from '../writer-calls.ts'
import { afterDeath, afterFailure } from './attempts.ts'
import type { QueueClient } from './queue-client.ts'
import type { ReadableItem, Reconciler } from './reconciler.ts'

/** One bad change in a batch fails about this many calls in a row. More look like a source that is down. */
const UNBRAKED_FAILURES = 8
const BRAKE = 50
/** After a call has hung, its changes are written singly, this many at a time. */
const SINGLES_AT_ONCE = 4

/** What the deliveries of one node share. */
export interface Pace {
  /** How many calls of the writer have failed in a row. */
  failures: number
  /** Resolves once no abandoned change is being written. */
  abandoned: Promise<void>
  readonly stopped: boolean
}

/** A batch that this node has taken from the queue. */
export interface Taken {
  readonly items: readonly StoredItem[]
  readonly token: number
  readonly grant: Grant
  readonly pace: Pace
}

/** Brings one taken batch to the writer, and tells the queue what became of each change. */
export class Delivery {
  /** The items that are still this node's to deliver, by key. */
  readonly #open = new Map<string, StoredItem>()

  constructor(
    private readonly taken: Taken,
    private readonly queue: QueueClient,
    private readonly edits: Edits,
    private readonly calls: WriterCalls,
    private readonly reconciler: Reconciler,
    private readonly monitor: Monitor,
  ) {}

  /** It never rejects. */
  async run(): Promise<void> {
    const { items } = this.taken
    for (const item of items) this.#open.set(item.key, item)
    this.taken.grant.keep(() => this.#renew())
    const changes: ReadableItem[] = []
    for (const item of items) {
      try {
        changes.push({ ...item, content: contentOf(item.body) })
      } catch (error) {
        await this.#fail([item], error)
      }
    }
    const usual = changes.filter(({ abandoned }) => !abandoned)
    // What has failed before goes last and apart, so that it cannot fail the others again.
    for (const retried of [false, true]) {
      for (const deleted of [false, true]) {
        await this.#write(
          usual.filter((one) => one.attempts > 0 === retried && one.content.deleted === deleted),
        )
      }
    }
    const { pace } = this.taken
    for (const change of changes
      .filter(({ abandoned }) => abandoned)
      .sort((a, b) => a.attempts - b.attempts)) {
      pace.abandoned = pace.abandoned.then(() => this.#writeAbandoned(change))
      await pace.abandoned
    }
    this.taken.grant.stop()
  }

  /** It may be what ended its last node. So it goes alone, and a death is counted beforehand. */
  async #writeAbandoned(change: ReadableItem): Promise<void> {
    const { key, version, attempts } = change
    const { maxAttempts } = this.queue.policy
    if (!this.#open.has(key)) return
    if (attempts >= maxAttempts) {
      const error = this.monitor.error('WRITE_TIMEOUT', 'each node that was writing this change has stopped')
      this.monitor.failed('a queued write', key, error)
      return this.#putBack([{ key, version, attempts, outcome: 'parked', time: 0 }], error)
    }
    const counted = { key, version, attempts: afterDeath(change, maxAttempts) }
    const receipts = await this.#send([{ ...counted, outcome: 'renew', time: HOLD_TIME }])
    if (receipts === undefined || receipts[0] === 'lost') await this.#settle([change], 'returned')
    else await this.#write([change])
  }

  /** A call that fails is split until the changes at fault stand alone. Only then is an attempt counted. */
  async #write(all: readonly ReadableItem[]): Promise<void> {
    if (all.length > 0 && this.taken.pace.failures > UNBRAKED_FAILURES)
      await sleep(this.queue.client.clock, BRAKE)
    const changes = all.filter(({ key }) => this.#open.has(key))
    const [first] = changes
    if (first === undefined) return
    if (this.taken.pace.stopped || !this.taken.grant.lasts)
      return void (await this.#settle(changes, 'returned'))
    try {
      const ids = changes.map(({ key }) => key)
      const method = first.content.deleted ? 'delete' : 'write'
      await this.calls.run([], () => this.calls.call(method, ids, this.#changesOf(changes)))
    } catch (error) {
      this.taken.pace.failures++
      if (changes.length === 1) return this.#fail(changes, error)
      this.monitor.failed('a queued write', undefined, error)
      return hasCode(error, 'WRITE_TIMEOUT') ? this.#writeSingly(changes) : this.#writeHalves(changes)
    }
    this.taken.pace.failures = 0
    return this.#finish(changes)
  }

  async #writeHalves(changes: readonly ReadableItem[]): Promise<void> {
    const half = Math.ceil(changes.length / 2)
    await this.#write(changes.slice(0, half))
    await this.#write(changes.slice(half))
  }

  /** Halving would wait out the timeout again at each split. */
  async #writeSingly(changes: readonly ReadableItem[]): Promise<void> {
    const left = changes.values()
    const work = async (): Promise<void> => {
      for (const change of left) await this.#write([change])
    }
    await Promise.all(Array.from({ length: SINGLES_AT_ONCE }, work))
  }

  /** Takes changes that the source now has out of the queue. */
  async #finish(changes: readonly ReadableItem[]): Promise<void> {
    if (!(await this.reconciler.reconcile(changes))) {
      // Only the queue keeps the filter from hiding these keys, so they stay in it.
      const { code, message } = this.queue.client.link.lastError
      return this.#fail(changes, this.monitor.error(code, `the Bloom filter lacks a written key: ${message}`))
    }
    const receipts = await this.#settle(changes, 'written')
    // Another node took these over meanwhile, and a source that ignores versions may have gone back.
    const lost = changes.filter((_, index) => receipts?.[index] === 'lost')
    await this.reconciler.evict(lost.map(({ key }) => key))
  }

  /** Made anew for each call, since a writer may have changed those of the last. */
  #changesOf(changes: readonly ReadableItem[]): Change<unknown>[] {
    return changes.map(({ key, content, version }) => this.edits.changeOf(key, content, version))
  }

  #fail(items: readonly StoredItem[], error: unknown): Promise<void> {
    const { policy, client } = this.queue
    this.monitor.failed('a queued write', items.length === 1 ? items[0]?.key : undefined, error)
    return this.#putBack(
      items.map((item) => afterFailure(item, policy.maxAttempts, client.clock.random())),
      error,
    )
  }

  async #putBack(settlements: readonly Settlement[], error: unknown): Promise<void> {
    const { cache, events } = this.monitor
    const receipts = await this.#send(settlements)
    for (const [index, { key, version, outcome }] of settlements.entries()) {
      if (outcome !== 'parked' || (receipts?.[index] ?? 'lost') === 'lost') continue
      events.emit('parked', { cache, key, version, error })
      this.monitor.warnOnce("a change was parked; see cache.parked and the 'parked' event")
    }
  }

  async #renew(): Promise<boolean> {
    const items = [...this.#open.values()]
    const receipts = await this.#send(
      items.map(({ key, version }) => ({ key, version, outcome: 'renew', time: HOLD_TIME })),
    )
    for (const [index, { key }] of items.entries()) if (receipts?.[index] === 'lost') this.#open.delete(key)
    return receipts !== undefined
  }

  /** Ends the take of items, with the attempts that they came with. */
  #settle(
    items: readonly StoredItem[],
    outcome: 'written' | 'returned',
  ): Promise<readonly Receipt[] | undefined> {
    return this.#send(
      items.map(({ key, version, attempts }) => ({ key, version, attempts, outcome, time: 0 })),
    )
  }

  /** What the queue does not hear stays taken until that expires, and is then delivered again. */
  #send(settlements: readonly Settlement[]): Promise<readonly Receipt[] | undefined> {
    for (const { key, outcome } of settlements) if (outcome !== 'renew') this.#open.delete(key)
    return this.queue.attempt((queue) => queue.settle(this.taken.token, settlements))
  }
}
