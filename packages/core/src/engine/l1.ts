import { compactString } from '../base/heap/compact.ts'
import { heapSize, stringSize } from '../base/heap/heap-size.ts'
import { type L1Policy, longestLife, type Policy } from '../base/options/policy.ts'
import type { LocalMap, LocalStore } from '../base/ports/local-store.ts'
import type { EntryContent } from '../base/ports/shared-store.ts'
import { detached } from '../base/time/async-context.ts'
import type { BudgetMember, L1Budget } from '../node/l1-budget.ts'
import type { Link } from '../node/link.ts'
import type { Markers } from '../node/markers.ts'
import type { Counters } from '../node/stats/counters.ts'
import type { Life } from './life.ts'
import type { Seams } from './seams.ts'
import { jittered } from './terms.ts'
import type { Values } from './values.ts'

// The heap of an entry's own records: in the map, with its promise, and if it has them, of its life and tags.
const ENTRY_BYTES = 280
const LIFE_BYTES = 120
const TAG_LIST_BYTES = 120

/** What L1 holds for a key. It is a class since V8, once L1 has filled, would make every literal in its old generation. */
export class LocalEntry {
  /** The settled promise that every hit returns, made on the first. */
  answer: Promise<unknown> | undefined = undefined

  constructor(
    readonly value: unknown,
    public expiresAt: number,
    /** When the read or load that gave it began. */
    readonly readAt: number,
    readonly tags: readonly string[],
    /** The version of the markers at which its tags were last checked. */
    public version: number,
    /** Only kept where an option needs it. */
    readonly life: Life | undefined,
  ) {}
}

/** One cache's entries in process memory, and the rules for when one may be served. */
export class L1 implements BudgetMember {
  /** Unset if the cache has no L1. */
  readonly maxEntries: number | undefined
  readonly #map: LocalMap<LocalEntry> | undefined
  readonly #slides: boolean
  #needsLife: boolean
  #seesHits: boolean
  #hasHeldTags = false

  constructor(
    private readonly policy: Policy,
    local: LocalStore,
    private readonly budget: L1Budget,
    private readonly link: Link,
    private readonly markers: Markers,
    private readonly values: Values,
    private readonly counters: Counters,
    private readonly seams: Pick<Seams, 'onKeep'>,
  ) {
    const { l1 } = policy
    const onDisplaced = (): number => counters.evictions.capacity++
    this.maxEntries = l1?.maxEntries
    this.#map =
      l1 &&
      local.open({
        maxEntries: l1.maxEntries,
        maxBytes: budget.join(this, l1.maxBytes),
        favoursFrequent: policy.l2 !== undefined,
        onDisplaced,
      })
    this.#slides = l1?.expireAfter === 'access'
    this.#needsLife = this.#slides
    this.#seesHits = this.#slides || values.copies
    markers.noteLife(longestLife(policy, policy.ttl))
  }

  get size(): number {
    return this.#map?.size ?? 0
  }

  get bytes(): number {
    return this.#map?.bytes ?? 0
  }

  get hits(): number {
    return this.counters.l1Hits + this.counters.l2Hits
  }

  /** From now on, entries keep their `life`, for a part that needs their age. If it `seesHits`, none is plain. */
  keepLives(seesHits = true): void {
    this.#needsLife = true
    this.#seesHits ||= seesHits
  }

  /**
   * The answer of an entry that may be served with no other work, as nearly all hits may. Every rare step
   * is left to `get`, which keeps this small enough for the compiler to inline into its caller.
   */
  plainHit(id: string, now: number): Promise<unknown> | undefined {
    const entry = this.#map?.get(id)
    if (entry === undefined || this.#seesHits) return undefined
    if (now >= entry.expiresAt || (entry.version !== this.markers.version && entry.tags.length > 0))
      return undefined
    if (!this.link.isCurrent(entry.readAt, now - this.policy.maxStaleness)) return undefined
    return this.counters.countPlainHit() ? (entry.answer ?? settle(entry)) : undefined
  }

  /** The key's entry, if it may be served now. */
  get(id: string): LocalEntry | undefined {
    const entry = this.#map?.get(id)
    if (entry === undefined) return undefined
    const { link, markers } = this
    const now = link.clock.now()
    const basis = entry.life?.basis
    if (now >= entry.expiresAt || (basis !== undefined && now >= basis.endsAt))
      return this.policy.grace > 0 ? undefined : this.#drop(id, 'expired')
    if (basis?.holds() === false) return this.#drop(id, 'write')
    if (!link.isCurrent(entry.readAt, now - this.policy.maxStaleness)) return undefined
    if (entry.version !== markers.version) {
      if (markers.evictedSince(entry.tags, entry.version)) return this.#drop(id, 'tag')
      entry.version = markers.version
    }
    if (this.#slides) this.#slide(entry, entry.life as Life, now)
    return entry
  }

  /** The key's entry, unchecked: it may be expired or outdated. */
  getAny(id: string): LocalEntry | undefined {
    return this.#map?.get(id)
  }

  /** Counts a hit, and gives its promise. */
  serve(id: string, entry: LocalEntry): Promise<unknown> {
    this.counters.countHit(id)
    if (this.values.copies) return new Promise((resolve) => resolve(this.values.handOut(id, entry.value)))
    return entry.answer ?? settle(entry)
  }

  /** Takes in an entry that was read, loaded or put at `readAt`. One that a write has overtaken comes without. */
  keep(id: string, value: unknown, content: EntryContent, life: Life, readAt: number | undefined): void {
    const { link, markers } = this
    const { clock } = link
    if (content.tags.length > 0 || life.basis !== undefined) {
      this.#hasHeldTags = true
      markers.noteLife(longestLife(this.policy, content.ttl))
    }
    this.counters.noteSize(id, content.data?.length ?? 0)
    if (readAt === undefined) return
    for (const onKeep of this.seams.onKeep) onKeep(id, life, value)
    if (this.#map === undefined || link.closed) return
    const { l1, l2 } = this.policy
    const own = l2 ? clock.now() + jittered(this.policy, clock, (l1 as L1Policy).ttl) : Infinity
    const entry = new LocalEntry(
      value,
      Math.min(own, life.endsAt),
      life.basis === undefined ? readAt : Math.min(readAt, life.basis.readAt),
      content.tags,
      markers.version,
      this.#needsLife ? life : undefined,
    )
    const before = this.#map.bytes
    this.#map.set(compactString(id), entry, overheadOf(id, entry) + this.values.sizeOf(value, content.data))
    this.budget.charge(this.#map.bytes - before)
  }

  displace(): void {
    this.#map?.displace()
  }

  /** Drops the entries whose tags were evicted, so that the others no longer depend on today's markers. */
  checkTags(): void {
    if (!this.#hasHeldTags) return
    const { markers } = this
    const evicted: string[] = []
    for (const [id, entry] of this.#map?.entries?.() ?? []) {
      if (markers.evictedSince(entry.tags, entry.version) || entry.life?.basis?.holds() === false)
        evicted.push(id)
      else entry.version = markers.version
    }
    for (const id of evicted) this.#drop(id, 'tag')
  }

  delete(id: string, cause: keyof Counters['evictions']): void {
    this.#drop(id, cause)
  }

  clear(cause: keyof Counters['evictions']): void {
    if (this.size === 0) return
    this.counters.evictions[cause] += this.size
    this.budget.charge(-this.bytes)
    this.#map?.clear()
  }

  #drop(id: string, cause: keyof Counters['evictions']): undefined {
    const before = this.bytes
    if (!this.#map?.delete(id)) return undefined
    this.counters.evictions[cause]++
    this.budget.charge(this.bytes - before)
    return undefined
  }

  #slide(entry: LocalEntry, life: Life, now: number): void {
    const { l1, l2 } = this.policy
    if (l2) entry.expiresAt = Math.min(now + (l1 as L1Policy).ttl, life.endsAt)
    // Reads must not keep "there is no such row" alive for ever.
    else if (!life.final && entry.value !== undefined && entry.value !== null) {
      life.endsAt = now + life.ttl
      entry.expiresAt = life.endsAt
    }
  }
}

function settle(entry: LocalEntry): Promise<unknown> {
  entry.answer = detached(() => Promise.resolve(entry.value))
  return entry.answer
}

/** What an entry counts towards `l1.maxBytes` beside its value. */
function overheadOf(id: string, { tags, life }: LocalEntry): number {
  let size = ENTRY_BYTES + stringSize(id)
  if (life !== undefined) size += LIFE_BYTES + (life.basis?.bytes ?? 0)
  if (tags.length > 0) size += TAG_LIST_BYTES + heapSize(tags, 0)
  return size
}
