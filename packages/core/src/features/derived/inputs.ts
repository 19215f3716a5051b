import type { Basis, Life } from '../../engine/life.ts'
import type { Markers } from '../../node/markers.ts'
import type { ListedInput } from './format.ts'
import type { Changes, Watch } from './input-cache.ts'

/** The most inputs that an entry may have, counting those of its derived inputs. */
export const MAX_INPUTS = 1000

/** In place of an entry's id: the key has no entry, or one that is only in L1. Only messages tell of its writes. */
const ABSENT = -1
const LOCAL = 0

// The heap of the set itself, and of each input and tag in it.
const OWN_BYTES = 500
const ITEM_BYTES = 60

/** The entries that a value was made from, at any depth, in one flat set. */
export class Inputs implements Basis {
  readAt = Infinity
  endsAt = Infinity
  keptUntil = Infinity
  /** There are more than the set takes. */
  overflowed = false
  /** The id of the entry that was read under each key. */
  readonly #ids = new Map<Watch, number>()
  readonly #tags = new Set<string>()
  /** Some of the value comes from what is no entry, so any write may concern it. */
  #untraced = false
  #complete = false
  #holds = true
  /** Where the counts and the markers stood when it was last known to hold. */
  readonly #writes: number
  #endedWatches = -1
  #version: number

  constructor(
    private readonly changes: Changes,
    private readonly markers: Markers,
  ) {
    this.#writes = changes.writes
    this.#version = markers.version
  }

  get bytes(): number {
    return OWN_BYTES + ITEM_BYTES * (this.#ids.size + this.#tags.size)
  }

  /** Whether every write that concerns the value is sure to reach it. If not, it cannot be stored. */
  get traced(): boolean {
    return !this.#untraced
  }

  /** Whether L2 has every input, so that other nodes can check them. */
  get shared(): boolean {
    return [...this.#ids.values()].every((id) => id > LOCAL)
  }

  /** The inputs that L2 has, each with the id of its entry. */
  inL2(): (readonly [Watch, number])[] {
    return [...this.#ids].filter(([, id]) => id > LOCAL)
  }

  list(): ListedInput[] {
    return this.inL2().map(([{ cache, key }, id]) => [cache.name, key, id])
  }

  /** Adds a key without an entry, or whose entry is not known yet. */
  addKey(watch: Watch, readAt = Infinity): void {
    this.#add(watch, ABSENT)
    this.readAt = Math.min(this.readAt, readAt)
  }

  /** Adds an entry, and all that it was made from. */
  addEntry(
    watch: Watch,
    life: Pick<Life, 'id' | 'tags' | 'endsAt' | 'final' | 'basis'>,
    readAt: number,
  ): void {
    const { cache } = watch
    this.#add(watch, cache.local && cache.local.policy.l2 === undefined ? LOCAL : life.id)
    const keptUntil = life.endsAt + (life.final ? 0 : cache.grace)
    this.#narrow({ readAt, endsAt: life.endsAt, keptUntil }, life.tags)
    const { basis } = life
    if (!(basis instanceof Inputs)) return
    for (const [inner, id] of basis.#ids) this.#add(inner, id)
    this.#narrow(basis, basis.#tags)
  }

  /** Notes that something went into the value whose age and tags are unknown. */
  addUntraced(): void {
    this.#untraced = true
    this.readAt = -Infinity
  }

  /** Nothing more will be added. */
  complete(): void {
    this.#complete = true
  }

  holds(): boolean {
    this.#holds &&= this.#keysHold() && this.#tagsHold()
    if (!this.#holds || !this.#complete || !this.#untraced) return this.#holds
    return this.changes.writes === this.#writes && this.markers.version === this.#version
  }

  #add(watch: Watch, id: number): void {
    const known = this.#ids.get(watch)
    if (known === undefined && this.#ids.size >= MAX_INPUTS) {
      this.overflowed = true
      this.addUntraced()
    }
    // Of two entries of a key the first counts, since it is the first to be gone.
    else if (known === undefined || known === ABSENT) this.#ids.set(watch, id)
    this.#holds &&= !watch.ended
  }

  #narrow(times: Pick<Basis, 'readAt' | 'endsAt' | 'keptUntil'>, tags: Iterable<string>): void {
    if (this.overflowed) return
    this.readAt = Math.min(this.readAt, times.readAt)
    this.endsAt = Math.min(this.endsAt, times.endsAt)
    this.keptUntil = Math.min(this.keptUntil, times.keptUntil)
    for (const tag of tags) this.#tags.add(tag)
  }

  #keysHold(): boolean {
    if (this.#endedWatches === this.changes.endedWatches) return true
    this.#endedWatches = this.changes.endedWatches
    for (const watch of this.#ids.keys()) if (watch.ended) return false
    return true
  }

  #tagsHold(): boolean {
    const { markers } = this
    if (this.#version === markers.version) return true
    if (markers.evictedSince([...this.#tags], this.#version)) return false
    // A tag that is still to come must be judged from the start of the load too.
    if (this.#complete && this.traced) this.#version = markers.version
    return true
  }
}
