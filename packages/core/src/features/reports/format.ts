import type { Settings } from '../../base/options/policy.ts'
import type { Health } from '../../node/health.ts'
import type { BigKey } from '../../node/stats/big-keys.ts'
import type { Figures } from '../../node/stats/figures.ts'
import type { Buckets } from '../../node/stats/histogram.ts'
import type { HotKey } from '../../node/stats/hot-keys.ts'

// A report is JSON. Releases run side by side, so fields may be added, but none may change or leave.
export const REPORT_VERSION = 1

/** The most bytes that a report has, however many caches its node has. */
export const MAX_REPORT_BYTES = 128 * 1024

/** The counts that reports also give for their last period alone. */
export const RECENT = ['l1Hits', 'l2Hits', 'misses', 'loads', 'loadErrors'] as const

/** A number for each of them. */
export type Recent = Readonly<Record<(typeof RECENT)[number], number>>

/** What a cache, or a whole node, has done. */
export interface Activity {
  readonly figures: Figures
  readonly loadTimes: Buckets
  readonly recent: Recent
  readonly recentLoadTimes: Buckets
}

/** What it takes to evict from a cache as its nodes would. What is off is left out. */
export interface CacheTerms {
  readonly name: string
  readonly replicaLag?: number
  readonly bloom?: boolean
}

/** A key whose entry the audit has found stale. Times are milliseconds. */
export interface StaleKey {
  readonly key: string
  /** How old the entry was. */
  readonly age: number
  readonly ago: number
}

/** One cache on one node. */
export interface CacheReport extends Activity {
  readonly name: string
  /** By their paths, such as `l1.ttl`. */
  readonly options: Readonly<Record<string, string | number | boolean>>
  readonly hotKeys: readonly HotKey[]
  readonly bigKeys: readonly BigKey[]
  /** The latest first. Left out in a cache without any. */
  readonly staleKeys?: readonly StaleKey[] | undefined
}

/** How a follower of a database stands on one node. */
export interface FollowerReport {
  /** `postgres` or `mysql`. */
  readonly kind: string
  /** Its `name` option, or empty. */
  readonly name: string
  /** The rest is as its `health()` gives it. */
  readonly status: string
  readonly lag?: number | undefined
  readonly clears: number
  readonly cause?: string | undefined
}

/** The errors of one kind on one node. It holds no message, since that may quote a value or a secret. */
export interface ErrorReport {
  /** `load`, `background`, `discard` or `redis`. Later releases may add others. */
  readonly source: string
  readonly cache?: string | undefined
  /** The error's class, or the `typeof` of what is no error. */
  readonly type: string
  readonly code?: string | undefined
  readonly count: number
  /** Milliseconds since the last of them. */
  readonly ago: number
}

/** What a node says of itself. Its activity is that of all its caches. Times are milliseconds. */
export interface NodeReport extends Activity {
  readonly host: string
  readonly pid: number
  readonly uptime: number
  /** The time that `recent` covers. */
  readonly period: number
  /** The node is idle, and unless it is called its next report comes after this time. */
  readonly idleFor?: number | undefined
  readonly health: Health
  readonly redisErrors: number
  readonly settings: Pick<Settings, 'onFailover' | 'maxTagMarkers'>
  /** Left out on a node without any. */
  readonly followers?: readonly FollowerReport[]
  /** The latest first. Left out on a node without any. */
  readonly errors?: readonly ErrorReport[]
  /** How many caches the node has. The lists below hold as many as fit, the busiest first. */
  readonly cacheCount: number
  readonly terms: readonly CacheTerms[]
  readonly caches: readonly CacheReport[]
}

export function encodeReport(report: NodeReport): string {
  return JSON.stringify({ version: REPORT_VERSION, ...report })
}
