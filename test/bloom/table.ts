import type { Cache, CacheManager, CacheOptions } from 'tiercache'
import { type Gate, gate, until } from '../rigs/index.ts'

/** `count` keys: `prefix0`, `prefix1` and so on. */
export const range = (prefix: string, count: number) => Array.from({ length: count }, (_, n) => prefix + n)

/** A source of rows, which counts what is asked of it. Each row's value is its key. */
export class Table {
  readonly rows: Set<string>
  readonly loaded: string[] = []
  scans = 0
  /** Builds that have ended well, on the nodes that it watches. */
  builds = 0
  #hold: { reached: Gate<void>; released: Gate<void> } | undefined

  constructor(rows: Iterable<string> = ['a', 'b']) {
    this.rows = new Set(rows)
  }

  /** The options of a guarded cache in front of it. */
  options(bloom = {}): CacheOptions {
    return {
      batchLoader: (keys) => {
        for (const key of keys) this.loaded.push(String(key))
        return new Map(keys.filter((key) => this.rows.has(String(key))).map((key) => [key, key]))
      },
      bloom: { keys: () => this.#scan(), capacity: 1000, errorRate: 1e-6, ...bloom },
    }
  }

  /** The guarded cache `things` on a node. */
  cacheOn(node: CacheManager, bloom = {}, options: CacheOptions = {}) {
    node.on('bloomBuilt', () => this.builds++)
    return Object.assign(node.getCache('things', { ...this.options(bloom), ...options }), { node })
  }

  /** Stops the next scan once it has its snapshot. */
  holdScan() {
    const hold = { reached: gate(), released: gate() }
    this.#hold = hold
    return hold
  }

  /** Resolves once there have been this many builds. */
  async built(count = 1) {
    await until(() => this.builds >= count)
  }

  /** How many of some keys that never existed reach the loader. */
  async passes(cache: Cache, count = 1) {
    const keys = range(`never-${Math.random()}-`, count)
    const before = this.loaded.length
    await cache.getMany(keys)
    return this.loaded.length - before
  }

  async *#scan() {
    const snapshot = [...this.rows]
    const hold = this.#hold
    this.#hold = undefined
    this.scans++
    hold?.reached.open()
    await hold?.released
    yield* snapshot
  }
}
