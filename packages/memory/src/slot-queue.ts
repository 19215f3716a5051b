/** An entry of a map, and its place in one of the map's queues. */
export class Slot<T> {
  older: Slot<T> | undefined = undefined
  newer: Slot<T> | undefined = undefined
  /** What its queue needs to know of its reads. */
  mark = 0

  /** `key` is the map's own. A reader's equal string may be cut from a page, and keep that alive. */
  constructor(
    readonly key: string,
    /** Unset once it has left the map. */
    public entry: T | undefined,
    readonly bytes: number,
    readonly queue: SlotQueue<T>,
  ) {}
}

/** Slots from the oldest to the newest, any of which can leave in constant time. */
export class SlotQueue<T> {
  length = 0
  oldest: Slot<T> | undefined = undefined
  #newest: Slot<T> | undefined = undefined

  push(slot: Slot<T>): void {
    slot.older = this.#newest
    if (this.#newest === undefined) this.oldest = slot
    else this.#newest.newer = slot
    this.#newest = slot
    this.length++
  }

  remove(slot: Slot<T>): void {
    const { older, newer } = slot
    if (older === undefined) this.oldest = newer
    else older.newer = newer
    if (newer === undefined) this.#newest = older
    else newer.older = older
    // A dead slot in V8's old generation would keep its young neighbours alive, and they theirs.
    slot.older = slot.newer = undefined
    this.length--
  }

  /** The newest first. */
  *[Symbol.iterator](): Generator<Slot<T>> {
    for (let slot = this.#newest; slot !== undefined; slot = slot.older) yield slot
  }
}
