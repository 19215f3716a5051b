import type { StoredEntry } from '../../base/ports/shared-store.ts'
import type { Budget } from '../../base/time/budget.ts'
import type { Batcher } from '../../node/batcher.ts'
import type { Freshness, MarkerSync } from '../../node/marker-sync.ts'
import type { StoreClient } from '../../node/store-client.ts'
import type { TagChecks } from '../../node/tag-checks.ts'
import type { ListedInput } from './format.ts'
import type { Lookup, Watch } from './input-cache.ts'
import type { InputCaches } from './input-caches.ts'
import type { Inputs } from './inputs.ts'

/** What L2 says of an input: its entry, or that it is `gone`. */
type Verdict = StoredEntry | 'gone' | 'unknown'

/** How long a check of so many inputs may wait. */
type BudgetFor = (inputs: number) => Budget

/** Asks L2 whether inputs are still the entries that were read. An entry's id never comes back. */
export class InputChecks {
  /** The loads that end together share one reading of the markers. */
  readonly #markerReads: Batcher<undefined, boolean>

  constructor(
    private readonly caches: InputCaches,
    private readonly markerSync: MarkerSync,
    private readonly tagChecks: TagChecks,
    private readonly client: StoreClient,
  ) {
    this.#markerReads = client.batcher(() => markerSync.sync())
  }

  /** For entries from L2: the inputs of each, if L2 still has them all. */
  async restore(
    lists: readonly (readonly ListedInput[])[],
    maxStaleness: number,
    budget: BudgetFor,
  ): Promise<(Inputs | 'gone' | 'unknown')[]> {
    // The watches come first, so that a write which L2's reply misses ends them.
    const all = lists.map((list) =>
      list.map(([cache, key, id]) => [this.caches.named(cache).watch(key), id] as const),
    )
    const { lookups, readAt } = await this.#lookUp(all.flat(), budget, (now) =>
      this.markerSync.ensure(now, maxStaleness),
    )
    return all.map((listed) => {
      const inputs = this.caches.newInputs()
      for (const [watch, id] of listed) {
        const verdict = this.#judge(lookups.get(watch), id)
        if (typeof verdict === 'string') return verdict
        const { tags, final, expiresAt } = verdict
        inputs.addEntry(watch, { id, tags, final, endsAt: expiresAt }, readAt)
      }
      inputs.complete()
      return inputs
    })
  }

  /**
   * For a load: treats each input that L2 has lost, or that a marker covers, as written, since the message may be late.
   * It tells whether L2 has answered for all.
   */
  async confirm(inputs: Inputs, budget: BudgetFor): Promise<boolean> {
    const listed = inputs.inL2()
    const { lookups } = await this.#lookUp(listed, budget, (since) => ({
      since,
      proof: this.#markerReads.add(undefined),
    }))
    let answered = true
    for (const [watch, id] of listed) {
      const verdict = this.#judge(lookups.get(watch), id)
      if (verdict === 'gone') watch.cache.forget(watch.key, id)
      answered &&= verdict !== 'unknown'
    }
    return answered
  }

  /** It gives only the lookups that were finished in time. */
  async #lookUp(
    listed: readonly (readonly [Watch, number])[],
    budget: BudgetFor,
    markersAt: (now: number) => Freshness,
  ): Promise<{ lookups: Map<Watch, Lookup>; readAt: number }> {
    const lookups = new Map<Watch, Lookup>()
    const sentAt = this.client.clock.now()
    const watches = [...new Set(listed.map(([watch]) => watch))].filter(({ cache, key }) =>
      cache.trustsL2(key),
    )
    if (watches.length === 0) return { lookups, readAt: sentAt }
    const { since, proof = true } = markersAt(sentAt)
    const asking = watches.map(async (watch) => {
      const lookup: Lookup = { watch, entry: undefined }
      await watch.cache.lookups.add(lookup)
      if (!(await proof)) return
      const { entry } = lookup
      if (entry && this.markerSync.markers.doubts(watch.cache.name, entry.tick, entry.tags)) {
        const tick = await this.tagChecks.tickOf(watch.cache.name, entry)
        lookup.entry = tick === undefined ? undefined : { ...entry, tick }
      }
      lookups.set(watch, lookup)
    })
    await budget(watches.length).waitFor(Promise.all(asking))
    return { lookups, readAt: Math.min(sentAt, since) }
  }

  #judge(lookup: Lookup | undefined, id: number): Verdict {
    if (lookup?.entry === undefined) return 'unknown'
    const { entry, watch } = lookup
    if (entry === null || entry.id !== id) return 'gone'
    const { markers } = this.markerSync
    if (markers.doubts(watch.cache.name, entry.tick, entry.tags)) return 'unknown'
    return markers.admits(watch.cache.name, entry.tick, entry.tags) ? entry : 'gone'
  }
}
