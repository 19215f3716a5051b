import { type Cache, CacheManager, type CacheOptions, type Duration } from '@tiercache/core'
import { memoryHub, memoryStore } from '@tiercache/memory'
import {
  type CacheInternals,
  checkFields,
  checkManager,
  checkName,
  internalsOf,
  parseTimer,
} from './core-internals.ts'
import { Entries } from './entries.ts'
import type { Entry } from './format.ts'
import { RenderTicks } from './render-ticks.ts'
import { Revalidations } from './revalidations.ts'

/** Options of `cacheHandler` and `cacheComponentsHandler`. */
export interface NextHandlerOptions {
  /** The name of the cache that holds the entries, which the manager's `caches` can configure. Default `'next'`. */
  cache?: string
  /** How long a request waits for another's render before it renders by itself. Default `'3s'`. */
  wait?: Duration
}

/** What both handlers are made of. */
export interface Storage {
  readonly manager: CacheManager
  readonly internals: CacheInternals
  readonly entries: Entries
  readonly revalidations: Revalidations
  readonly app: App
}

/** What the handlers of one manager know of the app together. */
interface App {
  readonly ticks: RenderTicks
  /** False in `next build` and `next dev`, where the process stands for the build. */
  readonly built: boolean
  /** Keeps the entries of builds apart. Next.js tells only `cacheHandler` where the build is, before each render. */
  buildId: string
}

const CACHE_OPTIONS: CacheOptions = {
  // Next.js's own lifetimes decide. This is for entries that have none, and for those of earlier builds.
  ttl: '7d',
  jitter: 0,
  // Next.js shares these objects between requests in its own cache too, and does not expect them frozen.
  values: 'shared',
  // A render inside another would wait for the outer one's place.
  load: { concurrency: Infinity },
  audit: false,
  derived: false,
  grace: 0,
  refresh: false,
  bloom: false,
  writer: false,
}

const revalidationsOf = new WeakMap<Cache, Revalidations>()
const apps = new WeakMap<CacheManager, App>()
let buildManager: CacheManager | undefined

/** Checks a handler's arguments, and gives its parts. */
export function storageOf(given: CacheManager, options: NextHandlerOptions = {}): Storage {
  checkManager(given)
  checkFields(options, 'options', ['cache', 'wait'])
  const name = checkName(options.cache ?? 'next', 'options.cache')
  const wait = parseTimer(options.wait ?? '3s', 'options.wait')

  // A build must neither need the running fleet's Redis, nor bake its entries into pages.
  const building = process.env.NEXT_PHASE === 'phase-production-build'
  if (building) buildManager ??= new CacheManager({ local: memoryStore(), ...memoryHub() })
  const manager = building ? (buildManager as CacheManager) : given

  const cache = manager.getCache(name, CACHE_OPTIONS)
  const internals = internalsOf(manager, cache)
  const revalidations = revalidationsOf.get(cache) ?? new Revalidations(manager, cache, internals)
  const built = !building && process.env.NODE_ENV !== 'development'
  const app = apps.get(manager) ?? {
    ticks: new RenderTicks(internals.markers),
    built,
    buildId: built ? '' : internals.nodeId,
  }
  revalidationsOf.set(cache, revalidations)
  apps.set(manager, app)
  return {
    manager,
    internals,
    entries: new Entries(cache as Cache<Entry>, internals, wait),
    revalidations,
    app,
  }
}
