import type { StoreSession } from '../../base/ports/shared-store.ts'
import { Retrier } from '../../base/time/retrier.ts'
import type { CacheListener } from '../../node/cache-listener.ts'
import type { Link } from '../../node/link.ts'
import type { MarkerSync } from '../../node/marker-sync.ts'
import { StoreClient } from '../../node/store-client.ts'
import { type Changes, InputCache, type OpenCache } from './input-cache.ts'
import { Inputs } from './inputs.ts'

/** All caches that a node's derived entries may rest on, whether it has opened them or not. */
export class InputCaches {
  readonly #changes: Changes = { writes: 0, endedWatches: 0 }
  readonly #caches = new Map<string, InputCache>()

  constructor(
    private readonly store: Pick<StoreSession, 'records' | 'maxBatch'>,
    private readonly link: Link,
    private readonly markerSync: MarkerSync,
    private readonly listeners: Map<string, CacheListener>,
  ) {}

  /** A cache that this node opens. Its engine hears of its writes. */
  open(local: OpenCache): InputCache {
    const cache = this.#caches.get(local.policy.name) ?? this.#add(local.policy.name)
    cache.local = local
    return cache
  }

  /** A cache that an entry names. If this node has not opened it, it listens to its writes from now on. */
  named(name: string): InputCache {
    const known = this.#caches.get(name)
    if (known !== undefined) return known
    const cache = this.#add(name)
    this.markerSync.follow(name)
    this.listeners.set(name, this.#listenerOf(cache))
    return cache
  }

  /** An empty set of inputs, which every write from now on can reach. */
  newInputs(): Inputs {
    return new Inputs(this.#changes, this.markerSync.markers)
  }

  #add(name: string): InputCache {
    const { store, link } = this
    const cache = new InputCache(name, this.#changes, store.records(name), new StoreClient(link, store, name))
    this.#caches.set(name, cache)
    return cache
  }

  /** The cache's own listener takes the place of this one, if the node opens it later. */
  #listenerOf(cache: InputCache): CacheListener {
    const retrier = new Retrier(
      this.link.clock,
      () => Promise.resolve(),
      () => false,
    )
    return {
      unconfirmed: { size: 0, retrier, keys: () => [] },
      onMessage: ({ keys }) => cache.invalidate(keys),
      onClear: () => cache.invalidate(),
      onGap: () => cache.invalidate(),
      checkTags: () => Infinity,
    }
  }
}
