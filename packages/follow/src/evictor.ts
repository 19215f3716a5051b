import { CacheError, type CacheManager, type WriteResult } from '@tiercache/core'
import { keyOfId, type LocalNode, type Terms } from './core-internals.ts'
import type { Evictions } from './evictions.ts'

/** As often as nodes report. */
const READ_TERMS_EVERY = 2500

/** For a cache that no node reports: it may have a Bloom filter, and adding to none does no harm. */
const UNREPORTED: Terms = { replicaLag: 0, bloom: true }

/** Carries out evictions, also in caches that this node has never used. */
export class Evictor {
  readonly #manager: CacheManager
  readonly #node: LocalNode
  /** A cache's terms outlast its nodes' reports, as its entries do. */
  readonly #terms = new Map<string, Terms>()
  #termsReadAt = -Infinity

  constructor(manager: CacheManager, node: LocalNode) {
    this.#manager = manager
    this.#node = node
  }

  /** Resolves once Redis has confirmed all of it, and rejects otherwise. */
  async evict(evictions: Evictions): Promise<void> {
    const results = evictions.everything ? [await this.#node.clear('all')] : await this.#evictEach(evictions)
    if (results.includes('queued')) {
      const cause = this.#manager.health().cause ?? 'no answer'
      throw new CacheError('REDIS_UNAVAILABLE', `Redis did not confirm an eviction: ${cause}`)
    }
  }

  async #evictEach({ keys, tags, caches }: Evictions): Promise<WriteResult[]> {
    const byKey = [...keys].filter(([cache]) => !caches.has(cache))
    if (byKey.some(([cache]) => !this.#node.isOpen(cache))) await this.#readTerms()
    return Promise.all([
      caches.size > 0 ? this.#node.clear(caches) : 'done',
      this.#manager.evictTags(tags),
      ...byKey.map(([cache, ids]) => this.#evictKeys(cache, [...ids])),
    ])
  }

  /** `getCache` would fix the options of a cache that the application has yet to ask for. */
  async #evictKeys(cache: string, ids: readonly string[]): Promise<WriteResult> {
    const node = this.#node
    if (!node.isOpen(cache)) await node.evictElsewhere(cache, ids, this.#terms.get(cache) ?? UNREPORTED)
    // It may have been opened meanwhile, with options that the terms above do not show.
    return node.isOpen(cache) ? this.#manager.getCache(cache).evictMany(ids.map(keyOfId)) : 'done'
  }

  async #readTerms(): Promise<void> {
    if (performance.now() - this.#termsReadAt < READ_TERMS_EVERY) return
    const all = await this.#node.readTerms()
    for (const { name } of all) this.#terms.delete(name)
    for (const { name, replicaLag = 0, bloom = false } of all) {
      // While a deploy changes the options, the longest lag is the safe one.
      const other = this.#terms.get(name)
      this.#terms.set(name, {
        replicaLag: Math.max(replicaLag, other?.replicaLag ?? 0),
        bloom: bloom || other?.bloom === true,
      })
    }
    this.#termsReadAt = performance.now()
  }
}
