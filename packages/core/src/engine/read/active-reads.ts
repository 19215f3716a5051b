import { ShortLivedMap } from '../../base/collections/short-lived-map.ts'
import type { Link } from '../../node/link.ts'
import type { Markers } from '../../node/markers.ts'
import { canLoad, type Request } from '../request.ts'
import { KeyNews } from './key-news.ts'
import type { Read } from './read.ts'

/** One cache's shared reads, where a reader can join them and a write can outdate them. */
export class ActiveReads {
  readonly news: KeyNews
  readonly #loads = new ShortLivedMap<string, Read>()
  /** Reads without a loader, which must not wait for one. */
  readonly #lookups = new ShortLivedMap<string, Read>()
  /** Nobody joins these. */
  readonly #background = new ShortLivedMap<string, Read>()
  readonly #all = [this.#loads, this.#lookups, this.#background]

  constructor(
    private readonly link: Link,
    private readonly markers: Markers,
    private readonly maxStaleness: number,
    /** Whether writes of other keys can overtake a load, unknown to those who wait for it. */
    private readonly derived = false,
  ) {
    this.news = new KeyNews(link.clock)
  }

  /** The read that a caller with this request may join, unless it may have missed a write. */
  find(id: string, request: Request, now: number): Read | undefined {
    const read = (canLoad(request) ? this.#loads : this.#lookups).get(id)
    if (read === undefined || read.state === 'blocked') return read
    return this.link.isCurrent(read.readAt, now - this.maxStaleness) ? read : undefined
  }

  /** The read that may come to load the key, in the background or not. */
  loadOf(id: string): Read | undefined {
    return this.#background.get(id) ?? this.#loads.get(id)
  }

  /** Whether any marker was set since a read's load began. With a basis, any write may count as well. */
  markedSince(read: Read): boolean {
    return read.loading && (read.version !== this.markers.version || read.basis !== undefined)
  }

  /** Whether one of a read's tags, as far as they are known, or its basis was evicted since its load began. */
  lostTag(read: Read): boolean {
    return this.markers.evictedSince(read.tags, read.version) || read.basis?.holds() === false
  }

  /** Whether a load that has ended may have been too old for a caller who joined it at `time`. */
  wasOldAt(read: Read, time: number): boolean {
    if (this.lostTag(read)) return true
    return read.basis !== undefined && !this.link.isCurrent(read.basis.readAt, time - this.maxStaleness)
  }

  /**
   * Whether a read that has just found the lease busy should load without it. It waits for one holder.
   * If a write may have overtaken that one, steady writes could do so to every later one, for ever.
   */
  hasWaitedEnough(read: Read): boolean {
    if (read.retried) return true
    read.awaitHolder(this.markers.tagVersion)
    if (read.holder === read.awaited?.holder) return false
    if (this.derived) return true
    return read.outdated || read.awaited?.version !== this.markers.tagVersion || !this.link.connected
  }

  /** The oldest version of the markers by which a load, or an entry that it may fall back on, will be judged. */
  oldestVersion(): number {
    let oldest = Infinity
    for (const { loading, version, found } of this.#all.flatMap((map) => map.values())) {
      oldest = Math.min(oldest, loading ? version : Infinity, found?.version ?? Infinity)
    }
    return oldest
  }

  /** A read that this one displaces would hear of no more writes, so it is outdated. */
  add(read: Read): void {
    const map = this.#mapOf(read)
    map.get(read.id)?.outdate()
    map.set(read.id, read)
  }

  /** Takes a read off the list, and so outdates it: nobody joins it any more, and L1 does not keep its result. */
  detach(read: Read): void {
    if (read.outdated) return
    read.outdate()
    this.#mapOf(read).delete(read.id)
  }

  /** A blocked read has read nothing yet. Only this node's `own` write concerns it, as it does not wait for that. */
  outdate(id: string, own: boolean): void {
    for (const map of this.#all) {
      const read = map.get(id)
      if (read !== undefined && (own || read.state !== 'blocked')) this.detach(read)
    }
  }

  outdateAll(): void {
    for (const read of this.#all.flatMap((map) => map.values())) {
      if (read.state !== 'blocked') this.detach(read)
    }
  }

  #mapOf({ caller }: Read): ShortLivedMap<string, Read> {
    if (caller.background) return this.#background
    return canLoad(caller.request) ? this.#loads : this.#lookups
  }
}
