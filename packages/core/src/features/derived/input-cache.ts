import { compactString } from '../../base/heap/compact.ts'
import type { Policy } from '../../base/options/policy.ts'
import type { Records, StoredEntry } from '../../base/ports/shared-store.ts'
import type { L1 } from '../../engine/l1.ts'
import type { WritePath } from '../../engine/write/write-path.ts'
import type { Batcher } from '../../node/batcher.ts'
import type { StoreClient } from '../../node/store-client.ts'

/** The index of a cache has two generations of this many keys. */
const GENERATION = 50_000
/** Until a reply has shown their size, few inputs are asked for at once. */
const GUESSED_BYTES = 16 * 1024

/** A key that entries were derived from. They all share it, so one write reaches them in constant time. */
export interface Watch {
  readonly cache: InputCache
  readonly key: string
  /** The key was written since the watch began, or is watched no longer. */
  ended: boolean
}

/** Counts over all caches, by which an entry can tell that nothing has happened. */
export interface Changes {
  writes: number
  endedWatches: number
}

/** The parts of a cache that this node has opened. */
export interface OpenCache {
  readonly policy: Policy
  readonly l1: Pick<L1, 'getAny' | 'delete'>
  readonly writes: Pick<WritePath, 'pendingOn' | 'trustsL2'>
}

/** A question to L2 about an input. */
export interface Lookup {
  readonly watch: Watch
  /** `null` if the key has none, and unset while that is unknown. */
  entry: StoredEntry | null | undefined
}

/** One cache as a source of inputs: the bounded index of its watched keys, and its entries in L2. */
export class InputCache {
  /** Unset while this node knows the cache only from entries that others have derived. */
  local: OpenCache | undefined
  readonly lookups: Batcher<Lookup>
  #young = new Map<string, Watch>()
  #old = new Map<string, Watch>()
  #entryBytes = GUESSED_BYTES

  constructor(
    readonly name: string,
    private readonly changes: Changes,
    private readonly records: Pick<Records, 'read' | 'reaches'>,
    private readonly client: StoreClient,
  ) {
    this.lookups = client.batcher(
      (lookups) => this.#read(lookups),
      undefined,
      () => this.#entryBytes,
    )
  }

  /** The watch that the key's next write ends. */
  watch(key: string): Watch {
    const young = this.#young.get(key)
    if (young !== undefined) return young
    const watch = this.#old.get(key) ?? { cache: this, key: compactString(key), ended: false }
    this.#old.delete(key)
    if (this.#young.size >= GENERATION) this.#age()
    this.#young.set(watch.key, watch)
    return watch
  }

  /** These keys were written, or (without a list) any may have been. */
  invalidate(keys?: readonly string[]): void {
    this.changes.writes++
    if (keys === undefined) {
      this.#age()
      this.#age()
      return
    }
    for (const key of keys) {
      const generation = this.#young.has(key) ? this.#young : this.#old
      const watch = generation.get(key)
      if (watch === undefined) continue
      generation.delete(key)
      this.#end(watch)
    }
  }

  /** L2 no longer has this entry. L1 must lose it too, or each later load would be built on it in vain. */
  forget(key: string, entryId: number): void {
    if (this.local?.l1.getAny(key)?.life?.id === entryId) this.local.l1.delete(key, 'remote')
    this.invalidate([key])
  }

  /** Whether L2 can be asked about a key, and has every write of it that this node has made. */
  trustsL2(key: string): boolean {
    if (this.local === undefined) return this.records.reaches(key)
    return this.local.writes.trustsL2(key) && this.local.writes.pendingOn(key) === undefined
  }

  /** How long past its expiry an entry may stand in. */
  get grace(): number {
    return this.local?.policy.grace ?? 0
  }

  #age(): void {
    for (const watch of this.#old.values()) this.#end(watch)
    this.#old = this.#young
    this.#young = new Map()
  }

  #end(watch: Watch): void {
    watch.ended = true
    this.changes.endedWatches++
  }

  async #read(lookups: Lookup[]): Promise<void> {
    const keys = lookups.map(({ watch }) => watch.key)
    const entries = await this.client.attempt('read', () => this.records.read(keys))
    if (entries === undefined) return
    let bytes = 0
    for (const [index, lookup] of lookups.entries()) {
      lookup.entry = entries[index] ?? null
      bytes += lookup.entry?.data?.length ?? 0
    }
    this.#entryBytes = Math.max(bytes / keys.length, 0.75 * this.#entryBytes)
  }
}
