import type { EntryContent } from '../base/ports/shared-store.ts'
import type { Batcher } from './batcher.ts'
import type { Link } from './link.ts'
import type { MarkerSync } from './marker-sync.ts'
import { cacheMarker, tagMarker } from './markers.ts'
import { StoreClient } from './store-client.ts'

const ENTRIES_PER_CALL = 1000
/** What a name weighs in a batch, which keeps a call to about 4,000 of them. */
const NAME_BYTES = 256

interface Check {
  /** The markers that would cover the entry. */
  readonly names: readonly string[]
  readonly tick: number
}

/** Asks the store about the L2 entries that are older than this node's window of tag markers. */
export class TagChecks {
  /** Each call gives the new tick of its checks, or nothing if it failed. */
  readonly #batcher: Batcher<Check, ((check: Check) => number) | undefined>

  constructor(
    private readonly sync: MarkerSync,
    link: Link,
  ) {
    const bytesOf = ({ names }: Check): number => names.length * NAME_BYTES
    const client = new StoreClient(link, { maxBatch: ENTRIES_PER_CALL })
    this.#batcher = client.batcher((checks) => this.#ask(checks), bytesOf)
  }

  /**
   * A tick by which the mirror can judge an entry, or nothing if the store did not answer. An entry that no
   * marker covers is as good as one that was loaded just now, so it gets the store's tick. A covered one gets 0.
   */
  async tickOf(cache: string, { tick: own, tags }: EntryContent): Promise<number | undefined> {
    let tick: number | undefined = own
    // In a burst of evictions, the window can move past the answer while that is on its way.
    while (tick !== undefined && this.sync.markers.doubts(cache, tick, tags)) {
      const check: Check = { names: [cacheMarker(cache), ...tags.map(tagMarker)], tick }
      tick = (await this.#batcher.add(check))?.(check)
    }
    return tick
  }

  async #ask(checks: Check[]): Promise<((check: Check) => number) | undefined> {
    const asked = [...new Set(checks.flatMap(({ names }) => names))]
    const reply = await this.sync.lookUp(asked)
    if (reply?.answers === undefined) return undefined
    const { answers, floor, tagFloor, cursor } = reply
    const markedAt = new Map(asked.map((name, index) => [name, answers[index] as number]))
    return ({ names, tick }) => {
      const covered = tick < Math.max(floor, tagFloor, ...names.map((name) => markedAt.get(name) as number))
      return covered ? 0 : cursor
    }
  }
}
