import type { Policy } from '../../base/options/policy.ts'
import type { Health, Waiting } from '../health.ts'
import type { L1Budget, L1BudgetStats } from '../l1-budget.ts'
import type { Link } from '../link.ts'
import type { BigKey } from './big-keys.ts'
import type { Counters } from './counters.ts'
import { addFigures, type Figures } from './figures.ts'
import { Histogram, type LoadTime } from './histogram.ts'
import type { HotKey } from './hot-keys.ts'

/** Figures, and what follows from them. */
export interface Summary extends Figures {
  /** The share of reads that either tier answered, from 0 to 1. */
  readonly hitRatio: number
  readonly loadTime: LoadTime
}

/** One cache's figures on this node, since it was created. */
export interface CacheStats extends Summary {
  readonly waiting: Waiting
  /** Up to ten of the keys that are read most at present, found by sampling. */
  readonly hotKeys: readonly HotKey[]
  /** Up to ten of the largest entries that were loaded, put or read from L2 in the last ten minutes. */
  readonly bigKeys: readonly BigKey[]
}

/** A node's figures: the totals of its caches, its link to Redis, and each cache by name. */
export interface ManagerStats extends Summary {
  readonly waiting: Health['waiting']
  readonly redis: {
    readonly state: Health['redis']
    /** Calls to Redis that failed. */
    readonly errors: number
  }
  /** The limit that all caches share, `maxL1Bytes`. */
  readonly l1Budget: L1BudgetStats
  readonly caches: Record<string, CacheStats>
}

/** A cache, as statistics and reports see it. */
export interface Measured {
  readonly policy: Policy
  readonly counters: Counters
  figures(): Figures
  waiting(): Waiting
}

/** A snapshot of a cache's figures. */
export function statsOf({ counters, figures, waiting }: Measured): CacheStats {
  const { loadTimes, hotKeys, bigKeys } = counters
  return {
    ...summarize(figures(), loadTimes),
    waiting: waiting(),
    hotKeys: hotKeys.top(),
    bigKeys: bigKeys.top(),
  }
}

/** A snapshot of a node's figures. */
export function managerStatsOf(all: readonly Measured[], link: Link, budget: L1Budget): ManagerStats {
  const caches = Object.fromEntries(all.map((cache) => [cache.policy.name, statsOf(cache)]))
  const loadTimes = Histogram.of(all.map(({ counters }) => counters.loadTimes.buckets()))
  const { redis, queuedEvictions, waiting } = link.health()
  return {
    ...summarize(addFigures(Object.values(caches)), loadTimes),
    // Queued clears and tag evictions belong to no cache.
    queuedEvictions,
    waiting,
    redis: { state: redis, errors: link.errors },
    l1Budget: budget.stats(),
    caches,
  }
}

/** Adds the ratio, which is 0 before the first read, and the percentiles. */
export function summarize(figures: Figures, loadTimes: Histogram): Summary {
  const hits = figures.l1Hits + figures.l2Hits
  const hitRatio = hits === 0 ? 0 : hits / (hits + figures.misses)
  return { ...figures, hitRatio, loadTime: loadTimes.percentiles() }
}
