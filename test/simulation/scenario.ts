import type { CacheOptions, ManagerOptions } from '@tiercache/core'
import { CALLS, type CallKind, FAULTS, type FaultKind } from './kinds.ts'
import type { Random } from './random.ts'

/** The options of one cache, with every time a number. */
export type CachePlan = ReturnType<typeof drawCache>

/** What a seed decides before anything runs. */
export type Scenario = ReturnType<typeof drawScenario>

/**
 * Each run uses only some kinds of call and fault, on very few keys. A race needs a few particular
 * things to meet, and they meet more often in such a run than in one that has a little of everything.
 */
export function drawScenario(random: Random) {
  const calm = random.chance(0.25)
  const faults = calm ? [] : random.chance(0.3) ? [random.pick(FAULTS)] : random.some(FAULTS)
  const settings = {
    redisTimeout: random.pick([50, 200, 1000]),
    maxTagMarkers: random.pick([1, 2, 1000, 1000]),
    maxQueuedEvictions: random.pick([1, 2, 1000, 1000]),
  } satisfies ManagerOptions
  const caches: Record<string, CachePlan> = { a: drawCache(random) }
  if (random.chance(0.3)) caches.b = drawCache(random)
  return {
    nodes: random.pick([2, 2, 3, 4]),
    duration: random.pick([300, 1500, 5000]),
    settings,
    caches,
    keys: ['x', 'y', 'z', 'w'].slice(0, random.pick([1, 2, 2, 4])),
    tags: ['red', 'green', 'blue'].slice(0, random.pick([1, 3])),
    calls: ['load', 'load', 'get', ...random.some(CALLS)] as CallKind[],
    /** The share of calls that may write. With few writes, an old value lives long enough to be seen. */
    writing: random.pick([0.15, 0.4, 1]),
    slowestLoad: random.pick([5, 100, 1500, 5000]),
    /** The share of loaders that read another key. */
    nesting: random.pick([0, 0, 0.3]),
    failingLoads: random.pick([0, 0.1, 0.5]),
    faults: faults as FaultKind[],
    slowSchema: random.chance(0.15),
    storeEntries: !calm && random.chance(0.1) ? 2 : undefined,
    /** Calls and faults come a second time, once the nodes have become idle. */
    idles: random.chance(0.2),
    /** With a tiny window, nodes skip and forget markers, and have to ask the store about entries. */
    markerWindow: random.pick([1, 1, 2, 1000]),
  }
}

/** The options of one cache. */
export function drawCache(random: Random) {
  const ttl = random.pick([200, 1000, 60_000, 60_000])
  const tiers = random.pick(['both', 'both', 'both', 'l1', 'l2'])
  const sometimes = (...choices: number[]) => (random.chance(0.3) ? random.pick(choices) : 0)
  const l1 = {
    ttl: tiers === 'l1' ? ttl : random.pick([100, 60_000, 60_000]),
    maxEntries: random.pick([1, 100, 100]),
    expireAfter: random.pick(['write', 'write', 'access'] as const),
  }
  const l2 = {
    preload: sometimes(ttl / 2, ttl - 100),
    onPreload: random.pick(['reload', 'extend'] as const),
    maxAge: 3 * ttl,
  }
  const every = sometimes(150, 600)
  const timeout = random.pick([300, 4000, 30_000])
  return {
    ttl,
    l1: tiers !== 'l2' && l1,
    l2: tiers !== 'l1' && l2,
    nulls: random.chance(0.8) && { ttl: random.pick([150, 30_000]) },
    jitter: random.pick([0, 0.1]),
    values: random.pick(['frozen', 'frozen', 'copy'] as const),
    maxStaleness: random.pick([100, 300, 300, 1000, 3000]),
    grace: sometimes(500, 60_000),
    replicaLag: sometimes(50, 500),
    refresh: every > 0 && { every, stopAfterIdle: 2 * every },
    load: {
      timeout,
      wait: random.pick([100, timeout, timeout]),
      concurrency: random.pick([1, 2, Infinity, Infinity, Infinity, Infinity]),
      softTimeout: random.pick([0, 40, Infinity]),
      backoff: random.pick([0, 0, 150, 2000]),
    },
    enabled: random.chance(0.97),
  } satisfies CacheOptions
}
