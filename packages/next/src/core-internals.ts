// All that this package takes from behind core's public API.
import type { Cache, CacheManager } from '@tiercache/core'
import {
  CacheError,
  cacheInternalsOf,
  cacheMarker,
  invalid,
  keyId,
  nodeOf,
  tagMarker,
} from '@tiercache/core/adapter'

export { checkFields, checkName, detached, parseTimer } from '@tiercache/core/adapter'

/** The options by which a cache looks at its keys and values, or answers in a caller's place. */
const DATA_OPTIONS = ['loader', 'batchLoader', 'writer', 'bloom', 'schema', 'grace', 'derived'] as const

/** What the store knows of some tags. All of it is in ticks, which are microseconds on the store's clock. */
export interface Evictions {
  /** Each tag's last eviction, or 0. */
  readonly ticks: readonly number[]
  /** Up to here any tag may have been evicted: the store has forgotten, or the cache was cleared. */
  readonly unknownUntil: number
  /** When the namespace began, or Redis last lost data. */
  readonly floor: number
  /** The namespace's latest tick. */
  readonly latest: number
  readonly now: number
}

/** A cache's view of its namespace's markers, which say when each tag was last evicted. */
export interface Markers {
  /** The latest tick that this node knows of. */
  tick(): number
  /** The latest floor that this node knows of, or 0 before it has heard from the store. */
  floor(): number
  /** Whether this node is sure that nothing has evicted an entry with these tags since `tick`. */
  admits(tick: number, tags: readonly string[]): boolean
  /** Asks the store, and gives nothing if it does not answer. */
  lookUp(tags: readonly string[]): Promise<Evictions | undefined>
}

/** What the handlers need of a cache, beside its public methods. */
export interface CacheInternals {
  readonly nodeId: string
  /** In milliseconds. */
  readonly ttl: number
  readonly markers: Markers
  /** False while the store is away or refuses writes, so that no lease on the key can be had from it. */
  grantsLease(key: string): boolean
  /** Emits the manager's `error` event, and logs the first error of each kind. */
  report(error: unknown): void
}

export function checkManager(manager: unknown): void {
  if (nodeOf(manager) === undefined) throw invalid('manager', manager, 'a CacheManager')
}

/** The internals of a cache that can hold Next.js's entries. It throws for any other. */
export function internalsOf(manager: CacheManager, cache: Cache): CacheInternals {
  const node = nodeOf(manager) as NonNullable<ReturnType<typeof nodeOf>>
  const behind = cacheInternalsOf(cache) as NonNullable<ReturnType<typeof cacheInternalsOf>>
  const { name } = cache
  const { policy } = behind
  const unfit =
    typeof policy.tags === 'function' ? 'a tags function' : DATA_OPTIONS.find((option) => policy[option])
  if (unfit !== undefined) {
    throw new CacheError(
      'INVALID_OPTION',
      `cache ${name}: ${unfit} cannot work on Next.js's entries; take it off`,
    )
  }
  if (!holdsBytesAndMaps(behind)) {
    const message = `cache ${name}: its codec loses Buffers or Maps, which pages are made of; give it msgpack()`
    throw new CacheError('INVALID_OPTION', message)
  }

  const { markerSync, markerWrites, events, link, store } = node
  const records = store.records(name)
  const mirror = markerSync.markers
  const markers: Markers = {
    tick: () => mirror.tick,
    // No cache has the empty name, so none of its clears count.
    floor: () => mirror.clearedAt(''),
    admits: (tick, tags) => mirror.admits(name, tick, tags),
    async lookUp(tags) {
      await markerWrites.settled()
      const names = tags.map(tagMarker)
      const reply = await markerSync.lookUp([cacheMarker(name), ...names])
      // The store does not know of an eviction that this node has yet to deliver.
      if (!reply?.answers || mirror.isClearing(name) || names.some((own) => mirror.isOwn(own)))
        return undefined
      const { floor, tagFloor, cursor, now } = reply
      const [cleared = 0, ...ticks] = reply.answers
      return { ticks, unknownUntil: Math.max(tagFloor, cleared), floor, latest: cursor, now }
    },
  }
  return {
    nodeId: node.id,
    ttl: policy.ttl,
    markers,
    grantsLease: (key) => !link.refusing && records.reaches(keyId(key)),
    report(error) {
      const { code = 'an error' } = Object(error)
      events.emit('error', { cache: name, error })
      events.warnOnce(
        `cache ${name}: Next.js goes without an entry, for ${code}; the 'error' event has each cause`,
      )
    },
  }
}

function holdsBytesAndMaps({ values }: NonNullable<ReturnType<typeof cacheInternalsOf>>): boolean {
  try {
    const { value } = values.encode('probe', new Map([['bytes', Buffer.of(0xff)]]))
    return Buffer.isBuffer((value as Map<string, unknown>).get('bytes'))
  } catch {
    return false
  }
}
