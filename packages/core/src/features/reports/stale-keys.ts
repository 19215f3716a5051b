import type { Clock } from '../../base/ports/clock.ts'
import type { Events } from '../../node/events.ts'
import type { StaleKey } from './format.ts'

const MAX_KEYS = 10

/** Keeps the keys that the audit last found stale. Not where they differ: a property's name may be data. */
export class StaleKeys {
  readonly #byCache = new Map<string, { key: string; age: number; at: number }[]>()

  constructor(
    private readonly clock: Clock,
    events: Events,
  ) {
    events.on('stale', ({ cache, key, age }) => {
      const others = this.#byCache.get(cache)?.filter((other) => other.key !== key) ?? []
      this.#byCache.set(cache, [{ key, age: Math.round(age), at: clock.now() }, ...others].slice(0, MAX_KEYS))
    })
  }

  /** The latest first, or nothing if the cache has had none. */
  of(cache: string): StaleKey[] | undefined {
    return this.#byCache
      .get(cache)
      ?.map(({ at, ...stale }) => ({ ...stale, ago: Math.round(this.clock.now() - at) }))
  }
}
