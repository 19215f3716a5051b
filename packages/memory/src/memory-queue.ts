import { setImmediate as turn } from 'node:timers/promises'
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
  /** When a fresh item became so, or when a timed one is due. */
  at: number
  /** Its taker's, or 0. */
  token: number
}

/** One cache's write-behind queue in process memory. Each method does what the Redis script of its name does. */
export class MemoryQueue implements Queue {
  readonly durable = false
  readonly #clock: StoreContext['clock']
  readonly #versions = new Versions()
  readonly #items = new Map<string, Item>()
  // Each item is in one of these three. The fresh ones are in order of arrival.
  readonly #fresh = new Set<Item>()
  readonly #timed = new Set<Item>()
  readonly #parked = new Set<Item>()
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
        at: 0,
        token: 0,
      }
      // The body may be a view that would hold on to a much larger buffer.
      this.#items.set(key, Object.assign(item, { body: new Uint8Array(body), version, attempts: 0 }))
      if (this.#parked.has(item)) item.since = version
      if (item.token === 0 && !this.#fresh.has(item)) this.#move(item, this.#fresh)
    }
    if (++this.#adds % ADDS_PER_TURN === 0) await turn()
    return this.#survey()
  }

  async read(keys: readonly string[]): Promise<(Uint8Array | undefined)[]> {
    return keys.map((key) => this.#items.get(key)?.body)
  }

  async take({ token, count, delay, holdTime }: TakeTerms): Promise<{ items: StoredItem[]; survey: Survey }> {
    // With a writer that waits for nothing either, draining would otherwise block the event loop.
    await turn()
    const now = this.#clock.now()
    const due = [...this.#timed].filter(({ at }) => at <= now).sort((a, b) => a.at - b.at)
    const taken = due.slice(0, count)
    if (taken.length > 0 || this.#fresh.size >= count || this.#waited() >= delay) {
      for (const item of this.#fresh) {
        if (taken.length === count) break
        taken.push(item)
      }
    }
    for (const item of taken) this.#move(item, this.#timed, holdTime, token)
    return { items: taken.map(storedOf), survey: this.#survey() }
  }

  async settle(token: number, settlements: readonly Settlement[]): Promise<Receipt[]> {
    return settlements.map(({ key, version, outcome, time }) => {
      const item = this.#items.get(key)
      if (item?.token !== token) return 'lost'
      if (outcome === 'renew') {
        this.#move(item, this.#timed, time, token)
      } else if (item.version !== version) {
        if (outcome === 'written') item.since = version + 1
        this.#move(item, this.#fresh)
      } else if (outcome === 'written') {
        this.#move(item, undefined)
      } else {
        if (outcome !== 'returned') item.attempts++
        this.#move(item, outcome === 'parked' ? this.#parked : this.#timed, time)
      }
      return item.version === version ? 'counted' : 'replaced'
    })
  }

  async survey(): Promise<Survey> {
    return this.#survey()
  }

  async parked(after: number, count: number): Promise<StoredItem[]> {
    const later = [...this.#parked].filter(({ version }) => version > after)
    return later
      .sort((a, b) => a.version - b.version)
      .slice(0, count)
      .map(storedOf)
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

  #move(item: Item, list: Set<Item> | undefined, time = 0, token = 0): void {
    for (const other of [this.#fresh, this.#timed, this.#parked]) other.delete(item)
    item.at = this.#clock.now() + time
    item.token = token
    if (list === undefined) this.#items.delete(item.key)
    else list.add(item)
  }

  #waited(): number {
    const [first] = this.#fresh
    return first === undefined ? -Infinity : this.#clock.now() - first.at
  }

  #survey(): Survey {
    const [fresh, timed, now] = [this.#fresh, this.#timed, this.#clock.now()]
    return {
      pending: fresh.size + timed.size,
      parked: this.#parked.size,
      fresh: fresh.size,
      waited: this.#waited(),
      latest: this.#versions.latest,
      // These two visit every item, so a put, which reads neither, does not pay for them.
      get dueIn() {
        return least(timed, 'at') - now
      },
      get oldest() {
        return Math.min(least(fresh, 'since'), least(timed, 'since'))
      },
    }
  }
}

function least(items: Set<Item>, field: 'at' | 'since'): number {
  let found = Infinity
  for (const item of items) found = Math.min(found, item[field])
  return found
}

function storedOf({ key, body, version, attempts }: Item): StoredItem {
  return { key, body, version, attempts }
}
