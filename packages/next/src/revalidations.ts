import type { Cache, CacheManager } from '@tiercache/core'
import type { CacheInternals } from './core-internals.ts'
import { expiredTag, staleTag, staleWindowKey, tagOf } from './format.ts'
import type { Durations } from './next-types.ts'
import { RecentMap } from './recent-map.ts'

/** A stale entry may be served while another is rendered. An expired one may not. */
export type State = 'fresh' | 'stale' | 'expired'

/** The ticks of a tag's last revalidations. */
interface History {
  readonly any: number
  readonly stale: number
  readonly expired: number
  /** The tick at which the store said so. */
  readonly asOf: number
}

/** Revalidates tags, as evictions of core's, and tells what those have made of an entry. */
export class Revalidations {
  readonly #histories = new RecentMap<History>()
  /** The calls of this turn. */
  readonly #calls = new Map<string, Promise<void>>()

  constructor(
    private readonly manager: Pick<CacheManager, 'evictTags'>,
    private readonly cache: Pick<Cache, 'has' | 'putMany'>,
    private readonly internals: Pick<CacheInternals, 'markers' | 'ttl'>,
  ) {}

  /** Next.js tells each handler in turn. A second eviction would refuse the render that the first has set off. */
  revalidate(nextTags: readonly string[], durations: Durations | undefined): Promise<void> {
    const staleFor = durations === undefined ? 0 : (durations.expire ?? Infinity) * 1000
    const name = JSON.stringify([String(staleFor), nextTags])
    const call = this.#calls.get(name) ?? this.#evict(nextTags.map(tagOf), staleFor)
    this.#calls.set(name, call)
    queueMicrotask(() => this.#calls.delete(name))
    return call
  }

  /** The state of an entry with these tags, whose render began at `tick`. In doubt it is expired. */
  async stateOf(tick: number, nextTags: readonly string[]): Promise<State> {
    const { markers } = this.internals
    const tags = nextTags.map(tagOf)
    if (markers.admits(tick, tags)) return 'fresh'
    if (!markers.admits(tick, [])) return 'expired'

    const histories = await this.#historiesOf(tags.filter((tag) => !markers.admits(tick, [tag])))
    if (histories === undefined) return 'expired'
    const revalidated = [...histories].filter(([, { any }]) => any > tick)
    if (revalidated.length === 0) return 'fresh'
    // A tag that was evicted with neither of the other two comes from `manager.evictTags`.
    if (revalidated.some(([, { any, stale, expired }]) => expired > tick || any > stale)) return 'expired'
    const open = await Promise.all(revalidated.map(([tag]) => this.cache.has(staleWindowKey(tag))))
    return open.every(Boolean) ? 'stale' : 'expired'
  }

  async #evict(tags: readonly string[], staleFor: number): Promise<void> {
    const allowsStale = staleFor > 0
    // The window opens first, or a reader in between would find the entries expired.
    if (allowsStale) {
      const windows = tags.map((tag) => [staleWindowKey(tag), true] as const)
      await this.cache.putMany(windows, { ttl: Math.min(staleFor, this.internals.ttl) })
    }
    await this.manager.evictTags(tags.flatMap((tag) => [tag, allowsStale ? staleTag(tag) : expiredTag(tag)]))
  }

  /** It asks the store only about tags that may have been evicted since it last did. */
  async #historiesOf(tags: readonly string[]): Promise<Map<string, History> | undefined> {
    const { markers } = this.internals
    const histories = new Map<string, History>()
    const unknown: string[] = []
    for (const tag of tags) {
      const known = this.#histories.get(tag)
      if (known !== undefined && markers.admits(known.asOf, namesOf(tag))) histories.set(tag, known)
      else unknown.push(tag)
    }
    if (unknown.length === 0) return histories

    const reply = await markers.lookUp(unknown.flatMap(namesOf))
    if (reply === undefined) return undefined
    const ticks = reply.ticks.map((tick) => Math.max(tick, reply.unknownUntil, reply.floor))
    for (const tag of unknown) {
      const [any, stale, expired] = ticks.splice(0, 3) as [number, number, number]
      const history = { any, stale, expired, asOf: reply.latest }
      this.#histories.set(tag, history)
      histories.set(tag, history)
    }
    return histories
  }
}

function namesOf(tag: string): string[] {
  return [tag, staleTag(tag), expiredTag(tag)]
}
