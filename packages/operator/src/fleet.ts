import type { CacheStats, Health } from '@tiercache/core'
import {
  type Activity,
  addFigures,
  type CacheReport,
  type FollowerReport,
  Histogram,
  type LoadTime,
  type NodeReport,
  RECENT,
  REPORT_EVERY,
  type Recent,
  type ServerMemory,
  type StaleKey,
  type Summary,
  sum,
  summarize,
} from './core-internals.ts'
import { type ErrorView, viewErrors } from './errors.ts'
import { type FollowerView, viewFollowers } from './followers.ts'

const SILENT_AFTER = 4 * REPORT_EVERY
const KEYS_SHOWN = 10

/** A report, with what the store knows of it. */
export interface StoredReport extends NodeReport {
  readonly id: string
  readonly age: number
}

/** Figures since each node started, and `current` ones from the last few seconds. */
export interface View extends Summary {
  readonly current: { readonly perSecond: Recent; readonly loadTime: LoadTime }
}

/** One node. Times are milliseconds. */
export interface NodeView
  extends View,
    Pick<StoredReport, 'id' | 'host' | 'pid' | 'uptime' | 'age' | 'redisErrors'> {
  /** It has missed several reports, so it is dead or cut off, and counts in no total. */
  readonly silent: boolean
  readonly health: Health
  readonly followers: readonly FollowerReport[]
}

/** One cache, over the nodes that report its figures. */
export interface CacheView extends View, Pick<CacheStats, 'hotKeys' | 'bigKeys'> {
  readonly name: string
  readonly nodes: number
  /** As the youngest node has them. */
  readonly options: CacheReport['options']
  /** The paths of the options on which nodes disagree. */
  readonly differing: readonly string[]
  /** The latest first. */
  readonly staleKeys: readonly StaleKey[]
}

/** A namespace, as its nodes report it. */
export interface FleetView {
  readonly namespace: string
  readonly totals: View
  readonly nodes: readonly NodeView[]
  readonly caches: readonly CacheView[]
  readonly followers: readonly FollowerView[]
  /** By kind, the latest first. */
  readonly errors: readonly ErrorView[]
}

/** A fleet, and the memory of its store. */
export interface FleetStatus extends FleetView {
  readonly memory: readonly ServerMemory[]
}

type Timed<T> = T & Pick<StoredReport, 'period' | 'age'>

/** Puts the nodes' reports together. */
export function viewFleet(namespace: string, reports: readonly StoredReport[]): FleetView {
  const live = reports.filter((report) => !isSilent(report)).sort((a, b) => a.uptime - b.uptime)
  const byName = new Map<string, Timed<CacheReport>[]>()
  for (const { name } of reports.flatMap((report) => report.terms)) byName.set(name, [])
  for (const { caches, period, age } of live) {
    for (const cache of caches) byName.get(cache.name)?.push({ ...cache, period, age })
  }
  const caches = [...byName].map(([name, all]) => viewCache(name, all))
  const healths = live.map((report) => report.health)
  const nodes = reports
    .map(viewNode)
    .sort((a, b) => compare(`${a.host} ${a.pid} ${a.id}`, `${b.host} ${b.pid} ${b.id}`))
  return {
    namespace,
    totals: {
      ...viewOf(live),
      ...sum(['queuedEvictions'], healths),
      ...sum(['queuedWrites', 'parkedWrites'], caches),
    },
    nodes,
    caches: caches.sort((a, b) => compare(a.name, b.name)),
    followers: viewFollowers(nodes),
    errors: viewErrors(reports),
  }
}

const compare: (a: string, b: string) => number = (a, b) => a.localeCompare(b, 'en', { numeric: true })

function isSilent({ age, idleFor = 0 }: StoredReport): boolean {
  return age > idleFor + SILENT_AFTER
}

function viewNode(report: StoredReport): NodeView {
  const { id, host, pid, uptime, age, health, redisErrors, followers = [] } = report
  const view = { ...viewOf([report]), queuedEvictions: health.queuedEvictions }
  return { id, host, pid, uptime, age, silent: isSilent(report), health, redisErrors, followers, ...view }
}

function viewCache(name: string, all: readonly Timed<CacheReport>[]): CacheView {
  const options = all[0]?.options ?? {}
  const paths = new Set(all.flatMap((one) => Object.keys(one.options)))
  const reads = new Map<string, number>()
  const bytes = new Map<string, number>()
  for (const { hotKeys, bigKeys } of all) {
    for (const hot of hotKeys) reads.set(hot.key, (reads.get(hot.key) ?? 0) + hot.reads)
    for (const big of bigKeys) bytes.set(big.key, Math.max(bytes.get(big.key) ?? 0, big.bytes))
  }
  return {
    name,
    nodes: all.length,
    options,
    differing: [...paths].filter((path) => all.some((one) => one.options[path] !== options[path])),
    ...viewOf(all),
    // Each node sees the whole of a write-behind queue.
    queuedWrites: Math.max(0, ...all.map(({ figures }) => figures.queuedWrites)),
    parkedWrites: Math.max(0, ...all.map(({ figures }) => figures.parkedWrites)),
    hotKeys: top(reads).map(([key, reads]) => ({ key, reads })),
    bigKeys: top(bytes).map(([key, bytes]) => ({ key, bytes })),
    staleKeys: latestStale(all),
  }
}

function latestStale(all: readonly Timed<CacheReport>[]): StaleKey[] {
  const found = all.flatMap(({ staleKeys = [], age }) =>
    staleKeys.map((one) => ({ ...one, ago: one.ago + age })),
  )
  const latest = new Map<string, StaleKey>()
  for (const one of found.sort((a, b) => a.ago - b.ago)) if (!latest.has(one.key)) latest.set(one.key, one)
  return [...latest.values()].slice(0, KEYS_SHOWN)
}

function top(amounts: Map<string, number>): [string, number][] {
  return [...amounts].sort(([, a], [, b]) => b - a).slice(0, KEYS_SHOWN)
}

function viewOf(all: readonly Timed<Activity>[]): View {
  const perSecond = sum(RECENT, [])
  for (const { recent, period } of all) {
    for (const name of RECENT) perSecond[name] += (recent[name] * 1000) / period
  }
  const loadTime = Histogram.of(all.map((one) => one.recentLoadTimes)).percentiles()
  const figures = addFigures(all.map((one) => one.figures))
  return {
    ...summarize(figures, Histogram.of(all.map((one) => one.loadTimes))),
    current: { perSecond, loadTime },
  }
}
