import {
  CacheError,
  type EntryPage,
  escapeName,
  type Inventory,
  type ListedEntry,
  type ServerMemory,
  type StoreContext,
} from '@tiercache/core/adapter'
import type { BoundedMap } from './bounded-map.ts'
import type { MemoryRecord } from './memory-records.ts'

const PAGE = 100
const MAX_VISITED = 25_000
/** These bound the memory that listings hold on to. */
const MAX_LISTINGS = 4
const LISTING_LIFE = 600_000
/** The number of a listing, and a place in it. */
const CURSOR = /^(\d+)\.(\d+)$/

/** Lists the entries in process memory, and tells how much room they take. */
export class MemoryInventory implements Inventory {
  /** Each read reorders the map, so a listing goes through a copy of its keys. */
  readonly #listings = new Map<number, readonly string[]>()
  #latest = 0

  constructor(
    private readonly map: BoundedMap<MemoryRecord>,
    private readonly maxBytes: number,
    private readonly context: StoreContext,
  ) {}

  async list(cache: string, prefix: string, cursor: string | undefined): Promise<EntryPage> {
    const { namespace, clock } = this.context
    const scope = `${namespace}:${escapeName(cache)}:`
    const [, listing = ++this.#latest, start = 0] = CURSOR.exec(cursor ?? '')?.map(Number) ?? []
    const names = cursor === undefined ? this.map.keys() : this.#listings.get(listing)
    if (names === undefined) {
      const message = 'cursor: is not one that a recent page gave; start from the first page'
      throw new CacheError('INVALID_ARGUMENT', message)
    }
    const entries: ListedEntry[] = []
    let at = start
    for (; at < Math.min(names.length, start + MAX_VISITED) && entries.length < PAGE; at++) {
      const name = names[at] as string
      const record = name.startsWith(scope + prefix) ? this.map.get(name) : undefined
      if (record?.entry === undefined || record.keepUntil <= clock.now()) continue
      const { tick, tags, expiresAt, data } = record.entry
      entries.push({ key: name.slice(scope.length), tick, tags, expiresAt, bytes: data?.length ?? 0 })
    }
    if (at >= names.length) return { entries, cursor: undefined }
    if (cursor === undefined) this.#keep(listing, names)
    return { entries, cursor: `${listing}.${at}` }
  }

  async memory(): Promise<ServerMemory[]> {
    return [{ server: 'in-process', reachable: true, used: this.map.bytes, max: this.maxBytes }]
  }

  #keep(listing: number, names: readonly string[]): void {
    const listings = this.#listings.set(listing, names)
    if (listings.size > MAX_LISTINGS) listings.delete(Math.min(...listings.keys()))
    this.#dropLater(listing)
  }

  /** A method of its own, so that the timer does not hold on to the names. */
  #dropLater(listing: number): void {
    this.context.clock.after(LISTING_LIFE, () => this.#listings.delete(listing))
  }
}
