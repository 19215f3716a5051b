import { compactString } from '../../base/heap/compact.ts'

const SLOTS = 10
/** Ten minutes' worth. */
const FADES_KEPT = 60

/** A key with a large entry. */
export interface BigKey {
  /** The key's id. */
  readonly key: string
  /** The size of its encoded value when this node last saw it. */
  readonly bytes: number
}

interface Slot {
  key: string
  last: number
  bytes: number
  age: number
}

/** The largest entries that passed through a cache lately. */
export class BigKeys {
  #slots: Slot[] = []

  note(key: string, bytes: number): void {
    const slot = this.#slotFor(key, bytes)
    if (slot === undefined) return
    if (slot.key !== key) slot.key = compactString(key)
    slot.last = key.charCodeAt(key.length - 1)
    slot.bytes = bytes
    slot.age = 0
  }

  /** Forgets the entries that have not been seen for long. */
  fade(): void {
    this.#slots = this.#slots.filter((slot) => ++slot.age <= FADES_KEPT)
  }

  /** The biggest first. */
  top(): BigKey[] {
    return this.#slots
      .filter(({ bytes }) => bytes > 0)
      .map(({ key, bytes }) => ({ key, bytes }))
      .sort((a, b) => b.bytes - a.bytes)
  }

  #slotFor(key: string, bytes: number): Slot | undefined {
    let smallest: Slot | undefined
    // Keys mostly differ at their ends, and one character is much quicker to compare than two strings.
    const last = key.charCodeAt(key.length - 1)
    for (const slot of this.#slots) {
      if (slot.last === last && slot.key === key) return slot
      if (slot.bytes < (smallest?.bytes ?? bytes)) smallest = slot
    }
    if (this.#slots.length === SLOTS) return smallest
    const slot = { key: compactString(key), last, bytes, age: 0 }
    this.#slots.push(slot)
    return slot
  }
}
