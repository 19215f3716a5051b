import { hostname } from 'node:os'
import type { Settings } from '../../base/options/policy.ts'
import type { Link } from '../../node/link.ts'
import { addFigures, sum } from '../../node/stats/figures.ts'
import { type Buckets, Histogram } from '../../node/stats/histogram.ts'
import type { Measured } from '../../node/stats/stats.ts'
import type { ErrorLog } from './error-log.ts'
import {
  type Activity,
  type CacheReport,
  encodeReport,
  type FollowerReport,
  MAX_REPORT_BYTES,
  RECENT,
} from './format.ts'
import { optionsOf, termsOf } from './options.ts'
import type { StaleKeys } from './stale-keys.ts'

const NO_LOADS: Buckets = []
/** These keep followers from crowding the caches out of a report. */
const MAX_FOLLOWERS = 16
const MAX_CAUSE_LENGTH = 500

/** Writes a node's reports, each with what has happened since the one before. */
export class Composer {
  readonly #startedAt: number
  readonly #previous = new Map<Measured, Activity>()
  #previousAt: number

  constructor(
    private readonly settings: Settings,
    private readonly link: Link,
    private readonly errorLog: ErrorLog,
    private readonly staleKeys: StaleKeys,
  ) {
    this.#startedAt = link.clock.now()
    this.#previousAt = this.#startedAt
  }

  /** The next report, as it is stored. */
  compose(
    caches: readonly Measured[],
    followers: readonly FollowerReport[],
    idleFor: number | undefined,
  ): string {
    const { link, settings } = this
    const now = link.clock.now()
    const all = caches.map((measured) => ({ measured, activity: this.#activityOf(measured) }))
    all.sort((a, b) => readsOf(b.activity) - readsOf(a.activity))
    const errors = this.errorLog.latest()
    const head = {
      host: hostname(),
      pid: process.pid,
      uptime: Math.round(now - this.#startedAt),
      period: Math.max(1, Math.round(now - this.#previousAt)),
      idleFor,
      health: link.health(),
      redisErrors: link.errors,
      settings: { onFailover: settings.onFailover, maxTagMarkers: settings.maxTagMarkers },
      ...addActivities(all.map(({ activity }) => activity)),
      ...(followers.length > 0 && { followers: followers.slice(0, MAX_FOLLOWERS).map(shorten) }),
      ...(errors.length > 0 && { errors }),
      cacheCount: all.length,
    }
    this.#previousAt = now

    let room = MAX_REPORT_BYTES - Buffer.byteLength(encodeReport({ ...head, terms: [], caches: [] }))
    const asManyAsFit = <T>(describe: (cache: (typeof all)[number]) => T, spare: number): T[] => {
      const items: T[] = []
      for (const cache of all) {
        const item = describe(cache)
        const bytes = Buffer.byteLength(JSON.stringify(item)) + 1
        if (room - bytes < spare) break
        room -= bytes
        items.push(item)
      }
      return items
    }
    // Being able to evict from every cache comes before seeing the figures of every cache.
    const terms = asManyAsFit(({ measured }) => termsOf(measured.policy), MAX_REPORT_BYTES / 4)
    return encodeReport({
      ...head,
      terms,
      caches: asManyAsFit((cache) => this.#detail(cache.measured, cache.activity), 0),
    })
  }

  #detail({ policy, counters }: Measured, activity: Activity): CacheReport {
    const { name } = policy
    const keys = { hotKeys: counters.hotKeys.top(), bigKeys: counters.bigKeys.top() }
    return { name, options: optionsOf(policy), ...activity, ...keys, staleKeys: this.staleKeys.of(name) }
  }

  #activityOf(measured: Measured): Activity {
    const before = this.#previous.get(measured)
    const figures = measured.figures()
    const recent = sum(RECENT, [figures])
    if (before !== undefined) for (const name of RECENT) recent[name] -= before.figures[name]
    const earlier = before?.loadTimes ?? NO_LOADS
    const loadTimes = recent.loads === 0 ? earlier : measured.counters.loadTimes.buckets()
    const recentLoadTimes =
      recent.loads === 0 ? NO_LOADS : new Histogram().merge(loadTimes).merge(earlier, -1).buckets()
    const activity = { figures, loadTimes, recent, recentLoadTimes }
    this.#previous.set(measured, activity)
    return activity
  }
}

function shorten(follower: FollowerReport): FollowerReport {
  return { ...follower, cause: follower.cause?.slice(0, MAX_CAUSE_LENGTH) }
}

function readsOf({ recent }: Activity): number {
  return recent.l1Hits + recent.l2Hits + recent.misses
}

function addActivities(all: readonly Activity[]): Activity {
  return {
    figures: addFigures(all.map((one) => one.figures)),
    loadTimes: Histogram.of(all.map((one) => one.loadTimes)).buckets(),
    recent: sum(
      RECENT,
      all.map((one) => one.recent),
    ),
    recentLoadTimes: Histogram.of(all.map((one) => one.recentLoadTimes)).buckets(),
  }
}
