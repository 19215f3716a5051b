import type { LocalBounds, LocalMap } from '@tiercache/core/adapter'
import { DroppedKeys } from './dropped-keys.ts'
import { Slot, SlotQueue } from './slot-queue.ts'

/** However many keys come back, new ones keep this share of the map, and this many places. */
const RECENT_SHARE = 0.1
const LEAST_RECENT = 256
const MOST_PARDONS = 3
const LONGEST_FRONT = 16_384
/** Moves are counted modulo this, so that V8 keeps the count in a field and not on the heap. */
const MOVES_MASK = 2 ** 30 - 1

/**
 * A map that stays within a count and a size, by dropping its least recently used entries.
 *
 * With `favoursFrequent`, a key that comes back soon after it was dropped has shown that to be a mistake. As in
 * the 2Q algorithm, it joins a second queue, which keys that are read only once cannot push it out of.
 */
export class BoundedMap<T extends object> implements LocalMap<T> {
  bytes = 0
  readonly #bounds: LocalBounds
  #slots = new Map<string, Slot<T>>()
  /** In the order of use. A slot's mark is `#moves` at its last move. */
  #recent = new SlotQueue<T>()
  /** In the order of arrival. A slot's mark counts its reads, and each lets it go round once more. */
  #frequent = new SlotQueue<T>()
  #dropped = new DroppedKeys()
  #moves = 0
  /** A move is a sixth of an L1 hit, so the slots of this many latest moves stay where they are. */
  #front: number

  constructor(bounds: LocalBounds) {
    this.#bounds = bounds
    this.#front = frontOf(bounds.maxEntries)
  }

  get size(): number {
    return this.#slots.size
  }

  get(key: string): T | undefined {
    const slot = this.#slots.get(key)
    if (slot === undefined) return undefined
    if (slot.queue !== this.#recent || ((this.#moves - slot.mark) & MOVES_MASK) > this.#front) this.#use(slot)
    return slot.entry
  }

  set(key: string, entry: T, bytes: number): void {
    const { maxEntries, maxBytes } = this.#bounds
    this.delete(key)
    if (bytes > maxBytes) return
    const queue = this.#dropped.has(key) ? this.#frequent : this.#recent
    while (this.size >= maxEntries || this.bytes + bytes > maxBytes) this.displace()
    const slot = new Slot(key, entry, bytes, queue)
    this.#slots.set(key, slot)
    this.bytes += bytes
    this.#push(slot)
  }

  delete(key: string): boolean {
    const slot = this.#slots.get(key)
    if (slot === undefined) return false
    // A write does not make a key less popular.
    if (slot.queue === this.#frequent) this.#dropped.add(key, this.size)
    this.#remove(slot)
    return true
  }

  displace(): void {
    const { length, oldest } = this.#recent
    this.#front = frontOf(length)
    const spared = length <= Math.max(LEAST_RECENT, RECENT_SHARE * this.size)
    const slot = (spared ? this.#leastFrequent() : undefined) ?? oldest
    if (slot === undefined) return
    if (!spared && this.#bounds.favoursFrequent) this.#dropped.add(slot.key, this.size)
    this.#remove(slot)
    this.#bounds.onDisplaced()
  }

  clear(): void {
    this.bytes = 0
    this.#slots = new Map()
    this.#recent = new SlotQueue()
    this.#frequent = new SlotQueue()
    this.#dropped = new DroppedKeys()
  }

  keys(): string[] {
    return Array.from(this.entries(), ([key]) => key)
  }

  *entries(): Iterable<[key: string, entry: T]> {
    for (const queue of [this.#frequent, this.#recent])
      for (const { key, entry } of queue) yield [key, entry as T]
  }

  #leastFrequent(): Slot<T> | undefined {
    const queue = this.#frequent
    for (let slot = queue.oldest; slot !== undefined && slot.mark > 0; slot = queue.oldest) {
      slot.mark--
      queue.remove(slot)
      queue.push(slot)
    }
    return queue.oldest
  }

  #use(slot: Slot<T>): void {
    if (slot.queue === this.#recent) {
      this.#recent.remove(slot)
      this.#push(slot)
    } else if (slot.mark < MOST_PARDONS) slot.mark++
  }

  #push(slot: Slot<T>): void {
    slot.queue.push(slot)
    if (slot.queue !== this.#recent) return
    this.#moves = (this.#moves + 1) & MOVES_MASK
    slot.mark = this.#moves
  }

  #remove(slot: Slot<T>): void {
    this.#slots.delete(slot.key)
    slot.queue.remove(slot)
    this.bytes -= slot.bytes
    // The tables that a Map has outgrown keep its slots alive until V8's next full collection.
    slot.entry = undefined
  }
}

/** The newest quarter of a queue that grows this long before it drops a slot. */
function frontOf(length: number): number {
  return Math.min(LONGEST_FRONT, Math.floor(length / 4))
}
