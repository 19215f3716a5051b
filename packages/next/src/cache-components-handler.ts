import { randomUUID } from 'node:crypto'
import { buffer } from 'node:stream/consumers'
import type { CacheManager } from '@tiercache/core'
import { detached } from './core-internals.ts'
import { type UseCacheEntry, useCacheKey } from './format.ts'
import type { CacheComponentsHandler, ComponentEntry } from './next-types.ts'
import { now } from './render-ticks.ts'
import type { State } from './revalidations.ts'
import { type NextHandlerOptions, storageOf } from './storage.ts'

/** Makes the object for `cacheHandlers` in next.config.js, which holds the results of `'use cache'`. */
export function cacheComponentsHandler(
  manager: CacheManager,
  options?: NextHandlerOptions,
): CacheComponentsHandler {
  const { entries, revalidations, app } = storageOf(manager, options)
  const { ticks } = app
  const keyOf = (key: string): string => useCacheKey(app.buildId, key)
  const pendingSets = new Map<string, Promise<void>>()

  async function stateOf(entry: UseCacheEntry, softTags: string[]): Promise<State> {
    // Next.js finds out by itself that an entry is past `revalidate`.
    if (now() > entry.startedAt + entry.expire * 1000) return 'expired'
    return revalidations.stateOf(entry.tick, [...entry.tags, ...softTags])
  }

  async function store(key: string, pending: Promise<ComponentEntry>): Promise<void> {
    let result: ComponentEntry
    let body: Buffer
    try {
      result = await pending
      body = await buffer(result.value)
    } catch {
      // The render has failed, which Next.js reports.
      return entries.release(key)
    }
    const { timestamp: startedAt, tags, stale, revalidate, expire } = result
    const tick = ticks.tickOf(startedAt)
    const entry: UseCacheEntry = { id: randomUUID(), tick, startedAt, tags, body, stale, revalidate, expire }
    await entries.store(key, entry, expire)
    ticks.endShared(startedAt)
  }

  return {
    async get(nextKey, softTags) {
      const key = keyOf(nextKey)
      const pending = pendingSets.get(key)
      if (pending !== undefined) await entries.waitFor(pending)
      const found = await entries.find<UseCacheEntry>({
        key,
        stateOf: (entry) => stateOf(entry, softTags),
        // A page that is being rendered for the cache has to know that this is stale, or it would keep it.
        oneRefresh: false,
        waitsForOwn: false,
      })
      ticks.sample()
      if (found === undefined) return undefined
      const { startedAt, tags, body, stale, revalidate, expire } = found.entry
      return {
        value: streamOf(body),
        tags: [...tags],
        timestamp: startedAt,
        stale,
        revalidate: found.state === 'fresh' ? revalidate : -1,
        expire,
      }
    },

    async set(nextKey, pending) {
      const key = keyOf(nextKey)
      const stored = detached(() => store(key, pending))
      pendingSets.set(key, stored)
      await stored
      if (pendingSets.get(key) === stored) pendingSets.delete(key)
    },

    // Revalidations arrive by themselves. A request that skips `get` still comes by here before it renders.
    refreshTags: async () => void ticks.sample(),
    // This has Next.js leave the soft tags to `get`.
    getExpiration: async () => Infinity,
    updateTags: (tags, durations) => detached(() => revalidations.revalidate(tags, durations)),
  }
}

function streamOf(body: Uint8Array): ReadableStream<Uint8Array> {
  return new ReadableStream({
    start(controller) {
      // A reader may transfer the chunk's memory, which would empty the entry in L1.
      controller.enqueue(new Uint8Array(body))
      controller.close()
    },
  })
}
