// A fleet and a cache as text for a person.
import type { CacheView, ErrorView, FleetStatus, FollowerView, NodeView, View } from '@tiercache/operator'
import {
  showAgo,
  showBytes,
  showCount,
  showCountOf,
  showRough,
  showShare,
  showTime,
} from '../../packages/console/src/amounts.ts'
import {
  countsOf,
  type Fact,
  isAudited,
  memoryNoteOf,
  memoryUseOf,
  optionsOf,
  staleShareOf,
  whenStale,
} from '../../packages/console/src/facts.ts'
import {
  nameOfError,
  nameOfFollower,
  nameOfNode,
  stateOfNode,
  summaryOf,
  type Trouble,
  troublesOf,
} from '../../packages/console/src/troubles.ts'
import { columns } from './terminal.ts'

const ERRORS_SHOWN = 20
const CACHE_HEAD = [
  'CACHE',
  'HIT RATIO',
  'L1 HITS',
  'L2 HITS',
  'MISSES',
  'LOADS',
  'FAILED',
  'LOAD P95',
  'L1 SIZE',
]
const NODE_HEAD = ['NODE', 'STATE', 'UPTIME', 'HIT RATIO', 'REDIS ERRORS', 'QUEUED']
const FOLLOWER_HEAD = ['FOLLOWER', 'STATE', 'NODE', 'LAG', 'STANDBYS', 'CLEARS']
const ERROR_HEAD = ['ERROR', 'IN', 'CACHE', 'COUNT', 'NODES', 'LATEST']

export function fleetLines(fleet: FleetStatus): string[] {
  const { namespace, caches, nodes, followers, errors, memory } = fleet
  const servers = memory.map((one) => [one.server, memoryUseOf(one), memoryNoteOf(one)])
  return [
    `Namespace ${namespace}: ${summaryOf(fleet)}. Counts run from each node's start.`,
    ...troubleLines(troublesOf(fleet)),
    ...cacheTable(caches),
    ...table(NODE_HEAD, nodes.map(nodeRow), 2),
    ...table(FOLLOWER_HEAD, followers.map(followerRow), 3),
    ...errorLines(errors),
    ...table(['STORE', 'MEMORY', ''], servers, 3),
  ]
}

export function cacheLines(cache: CacheView, fleet: FleetStatus): string[] {
  const isOwn = (item: Trouble | ErrorView): boolean => item.cache === cache.name
  const hot = cache.hotKeys.map(({ key, reads }): Fact => [key, showRough(reads)])
  const stale = cache.staleKeys.map((found): Fact => [found.key, whenStale(found)])
  const big = cache.bigKeys.map(({ key, bytes }): Fact => [key, showBytes(bytes)])
  return [
    `Cache ${cache.name}, on ${showCountOf(cache.nodes, 'node')}.`,
    ...troubleLines(troublesOf(fleet).filter(isOwn)),
    ...errorLines(fleet.errors.filter(isOwn)),
    ...section("Counts, from each node's start", countsOf(cache)),
    ...(isAudited(cache) ? section('Latest stale keys', stale) : []),
    ...section('Hot keys, by recent reads', hot),
    ...section('Big keys', big),
    ...section('Options', optionsOf(cache)),
  ]
}

function troubleLines(troubles: readonly Trouble[]): string[] {
  const lines = troubles.map(
    ({ tone, title, detail }) => `${tone === 'bad' ? '!!' : ' !'} ${title}. ${detail}`,
  )
  return lines.length > 0 ? ['', ...lines] : []
}

function cacheTable(caches: readonly CacheView[]): string[] {
  if (!caches.some(isAudited)) return table(CACHE_HEAD, caches.map(cacheRow), 1)
  const rows = caches.map((cache) => [...cacheRow(cache), staleShareOf(cache) ?? '-'])
  return table([...CACHE_HEAD, 'STALE OF AUDITED'], rows, 1)
}

function errorLines(errors: readonly ErrorView[]): string[] {
  const more = errors.length - ERRORS_SHOWN
  return [
    ...table(ERROR_HEAD, errors.slice(0, ERRORS_SHOWN).map(errorRow), 3),
    ...(more > 0 ? [`--json gives ${showCountOf(more, 'more kind')}.`] : []),
  ]
}

function table(head: string[], rows: string[][], left: number): string[] {
  return rows.length > 0 ? ['', ...columns([head, ...rows], left)] : []
}

function section(title: string, facts: readonly Fact[]): string[] {
  const lines = facts.length > 0 ? columns(facts) : ['none']
  return ['', title, ...lines.map((line) => `  ${line}`)]
}

function cacheRow(cache: CacheView): string[] {
  const counts = [cache.l1Hits, cache.l2Hits, cache.misses, cache.loads, cache.loadErrors].map(showCount)
  const loadTime = cache.loads > 0 ? showTime(cache.loadTime.p95) : '-'
  return [cache.name, ratioOf(cache), ...counts, loadTime, showBytes(cache.l1Bytes)]
}

function nodeRow(node: NodeView): string[] {
  const state = node.silent ? `silent for ${showTime(node.age)}` : stateOfNode(node)
  const troubles = [node.redisErrors, node.queuedEvictions].map(showCount)
  return [nameOfNode(node), state, showTime(node.uptime), ratioOf(node), ...troubles]
}

function followerRow(follower: FollowerView): string[] {
  const { status, lag, standbys, clears } = follower
  const figures = [lag === undefined ? '-' : showTime(lag), showCount(standbys), showCount(clears)]
  return [nameOfFollower(follower), status, nameOfNode(follower), ...figures]
}

function errorRow(error: ErrorView): string[] {
  const { source, cache = '-', count, nodes, ago } = error
  return [nameOfError(error), source, cache, showCount(count), showCount(nodes), showAgo(ago)]
}

function ratioOf({ hitRatio, misses }: View): string {
  return hitRatio === 0 && misses === 0 ? '-' : showShare(hitRatio)
}
