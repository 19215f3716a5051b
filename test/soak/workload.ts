import { setTimeout as sleep } from 'node:timers/promises'
import type { Redis } from 'ioredis'
import type { Cache, CacheManager } from 'tiercache'
import type { Random } from '../simulation/random.ts'
import { now, type Page, type Sighting } from './ledger.ts'

export const NODES = 4
const KEYS = 200
const TAGS = 40
/** Racing puts may land in either order, so each key below this is written by one node alone. */
const OWNED_KEYS = 40
/** Longer than a pause of this node and the takeover of a lease together. */
const HUNG_AFTER = 20_000

/** One node's reads and writes. A row's value is its version, which `database` counts up. */
export class Workload {
  readonly #index: number
  readonly #manager: CacheManager
  readonly #database: Redis
  readonly #random: Random
  readonly #rows: Cache<number, number>
  /** It takes ever new keys, so that anything left behind for a key shows in the heap. */
  readonly #passing: Cache<string, string>
  /** The last version of each key that this node has written. */
  readonly #own: number[] = new Array(KEYS).fill(0)
  readonly #served = new Map<string, Sighting>()
  #queued: [key: number, version: number][] = []
  #page = blankPage()

  constructor(index: number, manager: CacheManager, database: Redis, random: Random) {
    this.#index = index
    this.#manager = manager
    this.#database = database
    this.#random = random
    this.#passing = manager.getCache('passing', { ttl: '5s', l1: { maxEntries: 100 } })
    this.#rows = manager.getCache('rows', {
      async loader(key, context) {
        context.tags = [tagOf(key)]
        const version = Number(await database.get(`${key}`))
        // Now and then a load is slow enough for a write to overtake it.
        if (random.chance(0.05)) await sleep(random.spread(1, 300))
        return version
      },
    })
  }

  async read() {
    const keys = Array.from({ length: this.#random.pick([1, 1, 1, 8]) }, () => this.#below(KEYS))
    const own = keys.map((key) => this.#own[key])
    const start = now()
    try {
      const versions = keys.length > 1 ? await this.#rows.getMany(keys) : [await this.#rows.get(keys[0])]
      for (const [index, key] of keys.entries()) {
        const version = versions[index]
        if (!Number.isInteger(version)) throw new Error(`key ${key} gave ${version}`)
        if (version < own[index])
          this.#page.stale.push(`version ${version} of key ${key}, after its own write of ${own[index]}`)
        const last = this.#served.get(`${key} ${version}`)?.[2] ?? start
        this.#served.set(`${key} ${version}`, [key, version, Math.max(start, last)])
      }
      if (this.#random.chance(0.1)) await this.#passing.get(`${start}`, (key) => key)
      if (now() - start > HUNG_AFTER) throw new Error(`a read took ${Math.round(now() - start)} ms`)
    } catch (error) {
      this.#page.failed.push(String(error))
    }
    this.#page.reads += keys.length
  }

  /** Changes a row, and then tells the cache in one of the four ways. */
  async write() {
    const picked = this.#below(KEYS)
    const key = picked < OWNED_KEYS ? picked - (picked % NODES) + this.#index : picked
    const version = await this.#database.incr(`${key}`)
    this.#own[key] = version
    if ((await this.#tell(key, version)) === 'done') this.#page.written.push([key, version, now()])
    else this.#queued.push([key, version])
    if (this.#manager.health().queuedEvictions > 0) return
    for (const write of this.#queued.splice(0)) this.#page.written.push([...write, now()])
  }

  /** What has happened since the last call. */
  turnPage(): Page {
    const page = { ...this.#page, served: [...this.#served.values()] }
    this.#page = blankPage()
    this.#served.clear()
    return page
  }

  #tell(key: number, version: number) {
    if (key < OWNED_KEYS) return this.#rows.put(key, version, { tags: [tagOf(key)] })
    if (this.#random.chance(0.002)) return this.#rows.clear()
    return this.#random.chance(0.1) ? this.#manager.evictTags([tagOf(key)]) : this.#rows.evict(key)
  }

  #below(limit: number) {
    return Math.floor(this.#random.between(0, limit))
  }
}

function tagOf(key: number) {
  return `t${key % TAGS}`
}

function blankPage(): Page {
  return { reads: 0, served: [], written: [], stale: [], failed: [] }
}
