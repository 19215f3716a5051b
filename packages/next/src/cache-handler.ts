import { randomUUID } from 'node:crypto'
import type { CacheManager } from '@tiercache/core'
import { BuildOutput } from './build-output.ts'
import { detached } from './core-internals.ts'
import type { Found } from './entries.ts'
import { type IncrementalEntry, incrementalKey } from './format.ts'
import type {
  CachedValue,
  CacheHandlerClass,
  CacheHandlerValue,
  Durations,
  GetContext,
  HandlerContext,
  SetContext,
} from './next-types.ts'
import { Prerendered } from './prerendered.ts'
import { RecentMap } from './recent-map.ts'
import { now } from './render-ticks.ts'
import type { State } from './revalidations.ts'
import { type NextHandlerOptions, storageOf } from './storage.ts'

const TAGS_HEADER = 'x-next-cache-tags'
/** The request of a Pages Router's `res.revalidate()` has it. */
const ON_DEMAND_HEADER = 'x-prerender-revalidate'
const PAGE_KINDS = ['APP_PAGE', 'APP_ROUTE', 'PAGES']

/** Makes the class for `cacheHandler` in next.config.js, which holds pages, route handlers' responses and `fetch`. */
export function cacheHandler(manager: CacheManager, options?: NextHandlerOptions): CacheHandlerClass {
  const storage = storageOf(manager, options)
  const { entries, revalidations, app } = storage
  const { ticks } = app
  const keyOf = (key: string): string => incrementalKey(app.buildId, key)
  let build: BuildOutput | undefined
  let prerendered: Prerendered | undefined

  async function stateOf(entry: IncrementalEntry, { tags = [], softTags = [] }: GetContext): Promise<State> {
    const { revalidate = false, expire = Infinity } = entry.cacheControl ?? {}
    const age = (now() - entry.lastModified) / 1000
    if (age > expire) return 'expired'
    const state = await revalidations.stateOf(entry.tick, [...entry.tags, ...tags, ...softTags])
    return state === 'fresh' && revalidate !== false && age > revalidate ? 'stale' : state
  }

  async function fromBuild(
    nextKey: string,
    key: string,
    context: GetContext,
  ): Promise<IncrementalEntry | undefined> {
    const page = PAGE_KINDS.includes(context.kind) ? await build?.read(nextKey, context) : undefined
    if (page === undefined) return undefined
    const { lastModified, value, cacheControl } = page
    const tags = tagsOf(value)
    const tick = await prerendered?.admit(key, tags)
    if (tick === undefined) return undefined
    return { id: randomUUID(), tick, startedAt: lastModified, tags, lastModified, value, cacheControl }
  }

  return class TiercacheHandler {
    readonly #onDemand: boolean
    readonly #createdAt = ticks.sample()
    /** When this request last asked for each key, which is before it rendered it. */
    readonly #askedAt = new RecentMap<number>()

    constructor(context: HandlerContext) {
      this.#onDemand = context._requestHeaders?.[ON_DEMAND_HEADER] !== undefined
      if (!app.built || build !== undefined) return
      build = new BuildOutput(context)
      app.buildId = build.id
      prerendered = new Prerendered(storage.manager, storage.internals.markers, build)
    }

    async get(nextKey: string, context: GetContext): Promise<CacheHandlerValue | null> {
      // The Pages Router cannot render its fallback page again, and that holds no data.
      if (context.kind === 'PAGES' && context.isFallback) return (await build?.read(nextKey, context)) ?? null
      const key = keyOf(nextKey)
      const isFetch = context.kind === 'FETCH'
      const found = await entries.find<IncrementalEntry>({
        key,
        stateOf: (entry) => stateOf(entry, context),
        // A page that is being rendered for the cache has to know that its data is stale, or it would keep it.
        oneRefresh: PAGE_KINDS.includes(context.kind),
        waitsForOwn: isFetch && !this.#askedAt.has(key),
        prerendered: () => fromBuild(nextKey, key, context),
      })
      prerendered?.noteFloor()
      // An earlier render of this request may still be running.
      if (!this.#askedAt.has(key)) this.#askedAt.set(key, ticks.sample())
      if (found === undefined) return null
      return isFetch ? fetchResultOf(found, context) : pageOf(found)
    }

    async set(nextKey: string, given: CachedValue | null, context: SetContext): Promise<void> {
      const key = keyOf(nextKey)
      const { fetchCache, cacheControl } = context
      const startedAt = this.#askedAt.get(key) ?? this.#createdAt
      // The image optimizer keeps one instance for good.
      this.#askedAt.delete(key)
      const entry: IncrementalEntry = {
        id: detached(() => randomUUID()),
        tick: ticks.tickOf(startedAt),
        startedAt,
        tags: fetchCache ? (context.tags ?? []) : tagsOf(given),
        lastModified: now(),
        value: storable(given),
        cacheControl,
      }
      if (!this.#onDemand) return entries.store(key, entry, cacheControl?.expire)
      await entries.replace(key, entry, cacheControl?.expire)
      // If Redis is away, that only evicts the key, and the build's page would take its place.
      if (!fetchCache) await prerendered?.retire(key)
    }

    revalidateTag(tags: string | string[], durations?: Durations): Promise<void> {
      return detached(() => revalidations.revalidate([tags].flat(), durations))
    }

    resetRequestCache(): void {}
  }
}

function tagsOf(value: CachedValue | null): string[] {
  const header = value?.headers?.[TAGS_HEADER]
  return typeof header === 'string' ? header.split(',') : []
}

/** A page's props may hold instances of any class. Browsers get them as JSON. */
function storable(value: CachedValue | null): CachedValue | null {
  return value?.pageData ? { ...value, pageData: JSON.parse(JSON.stringify(value.pageData)) } : value
}

/** Next.js tells a stale page only by its age. A lifetime of one second also keeps a CDN from holding on to it. */
function pageOf({ entry, state }: Found<IncrementalEntry>): CacheHandlerValue {
  const { value, lastModified, cacheControl } = entry
  if (state === 'fresh' || value?.kind === 'IMAGE') return { value, lastModified, cacheControl }
  const brief = { revalidate: 1, expire: cacheControl?.expire }
  return { value, lastModified: state === 'stale' ? now() - 1001 : now(), cacheControl: brief }
}

/** And a stale `fetch` too, by the lifetime that its caller asks for. */
function fetchResultOf({ entry, state }: Found<IncrementalEntry>, context: GetContext): CacheHandlerValue {
  const { value, lastModified } = entry
  const revalidate = context.revalidate || value?.revalidate || 0
  return { value, lastModified: state === 'fresh' ? lastModified : now() - (revalidate + 1) * 1000 }
}
