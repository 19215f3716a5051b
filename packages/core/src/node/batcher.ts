import { detached } from '../base/time/async-context.ts'
import type { Watchdog } from '../base/time/watchdog.ts'
import type { BatchTimer } from './batch-timer.ts'

const BATCH_BYTES = 2 ** 20
/** How much may be under way at once. More would only wait in Redis, ahead of heartbeats and renewals. */
const WINDOW_ITEMS = 4000
/** A call costs about as much as this many items, which matters where each carries only one. */
const ITEMS_PER_CALL = 4
const WINDOW_BYTES = 8 * 2 ** 20

/** A line in which a batch has waited this long is overloaded. */
export const LONGEST_WAIT = 30_000

interface Batch<T, R> {
  readonly items: T[]
  bytes: number
  readonly done: Promise<R>
  readonly resolve: (outcome: R) => void
  /** When it joined the line. */
  since: number
  /** The batch behind it in the line. */
  next: Batch<T, R> | undefined
  /** The next batch of its tick, which joins the line when this one leaves. So a large call holds up no small one. */
  follower: Batch<T, R> | undefined
}

/** Gathers the items of one tick or turn into calls to the store, and bounds how many are under way. */
export class Batcher<T, R = void> {
  #open: Batch<T, R> | undefined
  #deferred = false
  #first: Batch<T, R> | undefined
  #last: Batch<T, R> | undefined
  /** The last batch of this tick, if it has to wait. */
  #lastOfTick: Batch<T, R> | undefined
  #itemsUnderWay = 0
  #bytesUnderWay = 0

  /** `send` never rejects. What differs from item to item, it leaves on the items. */
  constructor(
    private readonly watchdog: Watchdog,
    private readonly timer: BatchTimer,
    private readonly store: { readonly maxBatch: number },
    private readonly send: (items: T[]) => Promise<R>,
    private readonly bytesOf?: (item: T) => number,
    /** How large the reply for one item is expected to be. */
    private readonly replyBytes?: () => number,
  ) {}

  /** Whether the store has long been given more than it can do. */
  get overloaded(): boolean {
    return this.#first !== undefined && this.watchdog.clock.now() - this.#first.since > LONGEST_WAIT
  }

  /** Resolves once the item has its outcome. The items of one batch get the same promise. */
  add(item: T): Promise<R> {
    const batch = this.#open ?? this.#begin()
    batch.items.push(item)
    batch.bytes += this.bytesOf?.(item) ?? 0
    if (batch.items.length >= this.store.maxBatch || batch.bytes >= BATCH_BYTES) this.#close()
    return batch.done
  }

  /** Resolves once all items have their outcome. */
  addAll(items: readonly T[]): Promise<unknown> {
    return allOf(items.map((item) => this.add(item))) ?? Promise.resolve()
  }

  #begin(): Batch<T, R> {
    let resolve!: (outcome: R) => void
    const done = new Promise<R>((settle) => {
      resolve = settle
    })
    this.#open = { items: [], bytes: 0, done, resolve, since: 0, next: undefined, follower: undefined }
    if (!this.#deferred) this.timer.schedule(this.#endTick)
    this.#deferred = true
    return this.#open
  }

  readonly #endTick = (): void => {
    this.#deferred = false
    this.#close()
    this.#lastOfTick = undefined
  }

  #close(): void {
    const batch = this.#open
    if (batch === undefined) return
    this.#open = undefined
    if (this.#first === undefined && this.#hasRoom) return void this.#send(batch)
    if (this.#lastOfTick === undefined) this.#enqueue(batch)
    else this.#lastOfTick.follower = batch
    this.#lastOfTick = batch
  }

  get #hasRoom(): boolean {
    return this.#itemsUnderWay < WINDOW_ITEMS && this.#bytesUnderWay < WINDOW_BYTES
  }

  #enqueue(batch: Batch<T, R>): void {
    batch.since = this.watchdog.clock.now()
    if (this.#first === undefined) this.#first = batch
    else (this.#last as Batch<T, R>).next = batch
    this.#last = batch
  }

  #send({ items, bytes: sent, resolve }: Batch<T, R>): void {
    const bytes = sent + items.length * (this.replyBytes?.() ?? 0)
    const sentAt = this.watchdog.now()
    const count = Math.max(items.length, ITEMS_PER_CALL)
    this.timer.noteSent(items.length)
    this.#itemsUnderWay += count
    this.#bytesUnderWay += bytes
    this.send(items).then((outcome) => {
      if (this.#first !== undefined) this.watchdog.noteBusy(sentAt)
      this.timer.noteAnswered()
      this.#itemsUnderWay -= count
      this.#bytesUnderWay -= bytes
      resolve(outcome)
      if (this.#first !== undefined) detached(() => this.#sendWaiting())
    })
  }

  #sendWaiting(): void {
    for (let batch = this.#first; batch !== undefined && this.#hasRoom; batch = this.#first) {
      this.#first = batch.next
      if (batch.follower !== undefined) this.#enqueue(batch.follower)
      if (batch === this.#lastOfTick) this.#lastOfTick = undefined
      if (this.#first === undefined) this.#last = undefined
      this.#send(batch)
    }
  }
}

/** Waits for the batches of some items, of which most share one. If no item has any, it gives nothing. */
export function allOf(batches: readonly (Promise<unknown> | undefined)[]): Promise<unknown> | undefined {
  return batches.length === 1 || batches.every((batch) => batch === batches[0])
    ? batches[0]
    : Promise.all(new Set(batches))
}
