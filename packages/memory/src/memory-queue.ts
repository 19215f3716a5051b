import type {
  AddTerms,
  Queue,
  QueueItem,
  Receipt,
  Settlement,
  StoreContext,
  StoredItem,
  Survey,
  TakeTerms,
} from '@tiercache/core/adapter'
import { nextTurn } from '@tiercache/core/adapter'
import { SortedSet } from './sorted-set.ts'
import { Versions } from './versions.ts'

/** A loop of awaited puts lets the event loop turn this often, or nothing would drain before the queue is full. */
const ADDS_PER_TURN = 20

interface Item {
  readonly key: string
  body: Uint8Array
  version: number
  attempts: number
  /** No change of this key from before this version is unwritten. */
  since: number
  /** When that version came. */
  sinceAt: number
  /** Its taker's, or 0. */
  token: number
}

/** One cache's write-behind queue in process memory. Each method does what the Redis script of its name does. */
export class MemoryQueue implements Queue {
  readonly durable = false
  readonly #clock: StoreContext['clock']
  readonly #versions = new Versions()
  readonly #items = new Map<string, Item>()
  // Each item is in one of these three: by when it came, by when it is due, or by its version.
  readonly #fresh = new SortedSet<Item>()
  readonly #timed = new SortedSet<Item>()
  readonly #parked = new SortedSet<Item>()
  /** The fresh and the timed ones, by `since`. */
  readonly #pending = new SortedSet<Item>()
  #adds = 0

  constructor(clock: StoreContext['clock']) {
    this.#clock = clock
  }

  async add(items: readonly QueueItem[], terms: AddTerms): Promise<Survey | 'full' | 'late'> {
    if (this.#clock.now() > terms.deadline) return 'late'
    const added = items.filter(({ key }) => !this.#items.has(key)).length
    if (added > 0 && this.#items.size + added > terms.room) return 'full'
    for (const { key, body } of items) {
      const version = this.#versions.next(terms.known)
      const item = this.#items.get(key) ?? {
        key,
        body,
        version,
        attempts: 0,
        since: version,
        sinceAt: 0,
        token: 0,
      }
      // The body may be a view that would hold on to a much larger buffer.
      this.#items.set(key, Object.assign(item, { body: new Uint8Array(body), version }))
      if (!this.#pending.has(item)) this.#restart(item, version)
      if (item.token === 0 && !this.#fresh.has(item)) this.#move(item, this.#fresh)
    }
    if (++this.#adds % ADDS_PER_TURN === 0) await nextTurn()
    return this.#survey()
  }

  async read(keys: readonly string[]): Promise<(Uint8Array | undefined)[]> {
    return keys.map((key) => this.#items.get(key)?.body)
  }

  async take({ token, count, delay, holdTime }: TakeTerms): Promise<{ items: StoredItem[]; survey: Survey }> {
    // With a writer that waits for nothing either, draining would otherwise block the event loop.
    await nextTurn()
    const now = this.#clock.now()
    const due = this.#timed.range(-Infinity, now, count)
    const ripe = due.length > 0 || this.#fresh.size >= count || now - this.#fresh.lowest >= delay
    const taken = ripe ? due.concat(this.#fresh.range(-Infinity, Infinity, count - due.length)) : due
    const items = taken.map((item) => ({
      ...storedOf(item),
      abandoned: item.token > 0,
      behindFor: item.since < item.version ? now - item.sinceAt : undefined,
    }))
    for (const item of taken) this.#move(item, this.#timed, holdTime, token)
    return { items, survey: this.#survey() }
  }

  async settle(token: number, settlements: readonly Settlement[]): Promise<Receipt[]> {
    return settlements.map(({ key, version, outcome, time, attempts }) => {
      const item = this.#items.get(key)
      if (item?.token !== token) return 'lost'
      item.attempts = attempts ?? item.attempts + (outcome === 'failed' || outcome === 'parked' ? 1 : 0)
      if (outcome === 'renew') {
        this.#move(item, this.#timed, time, token)
      } else if (item.version !== version) {
        if (outcome === 'written' || outcome === 'parked') this.#restart(item, version + 1)
        this.#move(item, this.#fresh)
      } else if (outcome === 'written') {
        this.#move(item, undefined)
      } else {
        this.#move(item, outcome === 'parked' ? this.#parked : this.#timed, time)
      }
      return item.version === version ? 'counted' : 'replaced'
    })
  }

  async survey(): Promise<Survey> {
    return this.#survey()
  }

  async parked(after: number, count: number): Promise<StoredItem[]> {
    return this.#parked.range(after, Infinity, count).map(storedOf)
  }

  async unpark(keys: readonly string[], action: 'replay' | 'discard'): Promise<string[]> {
    return keys.filter((key) => {
      const item = this.#items.get(key)
      if (item === undefined || !this.#parked.has(item)) return false
      item.attempts = 0
      this.#move(item, action === 'replay' ? this.#timed : undefined)
      return true
    })
  }

  async evictionPolicy(): Promise<undefined> {}

  /** The key's changes before `since` no longer count. */
  #restart(item: Item, since: number): void {
    Object.assign(item, { since, sinceAt: this.#clock.now(), attempts: 0 })
  }

  #move(item: Item, list: SortedSet<Item> | undefined, time = 0, token = 0): void {
    for (const other of [this.#fresh, this.#timed, this.#parked, this.#pending]) other.delete(item)
    item.token = token
    if (list === undefined) {
      this.#items.delete(item.key)
    } else if (list === this.#parked) {
      list.set(item, item.version)
    } else {
      list.set(item, this.#clock.now() + time)
      this.#pending.set(item, item.since)
    }
  }

  #survey(): Survey {
    const now = this.#clock.now()
    return {
      pending: this.#pending.size,
      parked: this.#parked.size,
      fresh: this.#fresh.size,
      waited: now - this.#fresh.lowest,
      dueIn: this.#timed.lowest - now,
      latest: this.#versions.latest,
      oldest: this.#pending.lowest,
    }
  }
}

function storedOf({ key, body, version, attempts }: Item): StoredItem {
  return { key, body, version, attempts }
}
