// What is wrong with a fleet, as the page and the command say it.
import type {
  CacheView,
  ErrorView,
  FleetStatus,
  FollowerView,
  NodeView,
  ServerMemory,
} from '@tiercache/operator'
import {
  showAgo,
  showBytes,
  showCount,
  showCountOf,
  showRough,
  showSeconds,
  showShare,
  showTime,
} from './amounts.ts'

/** An error is a trouble for this long, so that one between two looks is not missed. */
export const RECENT = 60_000
/** Only a share of the hits is audited, so one stale hit stands for many, and counts for longer. */
const RECENTLY_STALE = 600_000
/** A follower that is further behind is in trouble. */
const LONG_LAG = 10_000
const NEARLY_FULL = 0.9

/** How the summary counts each kind of trouble. */
const KINDS = {
  silent: (count: number) => `${count} silent`,
  degraded: (count: number) => `${count} degraded`,
  loads: (count: number) => `loads failing in ${showCountOf(count, 'cache')}`,
  stale: (count: number) => `stale hits in ${showCountOf(count, 'cache')}`,
  follower: (count: number) => `${showCountOf(count, 'follower')} in trouble`,
  redis: () => 'Redis in trouble',
  parked: () => 'parked writes',
  errors: () => 'recent errors',
}

/** Something that is wrong now. Its texts may hold a user's names as they are. */
export interface Trouble {
  readonly kind: keyof typeof KINDS
  /** `bad`: callers get errors or old values, or a node is gone. */
  readonly tone: 'bad' | 'warn'
  readonly title: string
  readonly detail: string
  readonly cache?: string | undefined
}

/** All that is wrong with a fleet, the gravest first. */
export function troublesOf(fleet: FleetStatus): Trouble[] {
  const { nodes, caches, followers, errors, memory } = fleet
  const all = [
    ...failingLoads(fleet),
    ...nodes.flatMap(nodeTrouble),
    ...followers.flatMap(followerTrouble),
    ...memory.flatMap(memoryTrouble),
    ...caches.flatMap(staleTrouble),
    ...caches.flatMap(parkedTrouble),
    ...errors.flatMap(errorTrouble),
  ]
  return ['bad', 'warn'].flatMap((tone) => all.filter((trouble) => trouble.tone === tone))
}

/** The size and health of a fleet, in a few words. */
export function summaryOf(fleet: FleetStatus): string {
  const troubles = troublesOf(fleet)
  const counted = Object.entries(KINDS).flatMap(([kind, say]) => {
    const count = troubles.filter((trouble) => trouble.kind === kind).length
    return count > 0 ? say(count) : []
  })
  const size = `${showCountOf(fleet.caches.length, 'cache')} on ${showCountOf(fleet.nodes.length, 'node')}`
  return `${size}, ${counted.join(', ') || calmOf(fleet)}`
}

/** An error's class and code. */
export function nameOfError({ type, code }: ErrorView): string {
  return code === undefined ? type : `${type} ${code}`
}

export function nameOfNode({ host, pid }: Pick<NodeView, 'host' | 'pid'>): string {
  return `${host} pid ${pid}`
}

export function nameOfFollower({ kind, name }: FollowerView): string {
  return name === '' ? kind : `${kind} ${name}`
}

/** A node's state in a word or two. Its own health speaks only of Redis. */
export function stateOfNode({ silent, health: { status }, current }: NodeView): string {
  if (silent) return 'silent'
  return status === 'healthy' && current.perSecond.loadErrors > 0 ? 'loads failing' : status
}

export function isLagging({ lag = 0 }: FollowerView): boolean {
  return lag > LONG_LAG
}

/** Whether a server is about to refuse new entries. One that evicts is meant to be full. */
export function isNearlyFull({ used = 0, max = Infinity, policy }: ServerMemory): boolean {
  return policy === 'noeviction' && used >= NEARLY_FULL * max
}

/** A fleet without troubles is not called healthy above failures that it still shows. */
function calmOf({ totals, errors }: FleetStatus): string {
  if (totals.loadErrors > 0) return `no trouble now, ${showCountOf(totals.loadErrors, 'failed load')} earlier`
  if (totals.staleHits > 0) return `no trouble now, ${showCountOf(totals.staleHits, 'stale hit')} earlier`
  return errors.length > 0 ? 'no trouble now, errors earlier' : 'all healthy'
}

function failingLoads({ caches, errors, totals }: FleetStatus): Trouble[] {
  const recent = errors.filter(({ source, ago }) => source === 'load' && ago < RECENT)
  const troubles = caches.flatMap(({ name, current }): Trouble[] => {
    const latest = recent.find(({ cache }) => cache === name)
    const rate = failureRateOf(current)
    if (rate === undefined && latest === undefined) return []
    const last = latest && `Latest: ${nameOfError(latest)}, ${showAgo(latest.ago)}.`
    const title = `Loads of ${name} ${rate ? 'are failing' : 'have failed'}`
    const detail = [rate, last].filter(Boolean).join(' ')
    return [{ kind: 'loads', tone: rate ? 'bad' : 'warn', title, detail, cache: name }]
  })
  // A node with very many caches reports the figures of only some.
  const detail = failureRateOf(totals.current)
  if (troubles.length > 0 || detail === undefined) return troubles
  return [{ kind: 'loads', tone: 'bad', title: 'Loads are failing', detail }]
}

function failureRateOf({ perSecond: { loadErrors, loads } }: CacheView['current']): string | undefined {
  if (loadErrors === 0) return undefined
  return `${showShare(loadErrors / loads)} of them fail, ${showRough(loadErrors)} a second.`
}

function nodeTrouble(node: NodeView): Trouble[] {
  const { status, cause = '' } = node.health
  if (node.silent) {
    const detail = `It has not reported for ${showSeconds(node.age)}, so it is dead, stalled or cut off.`
    return [{ kind: 'silent', tone: 'bad', title: `${nameOfNode(node)} is silent`, detail }]
  }
  if (status !== 'degraded') return []
  return [{ kind: 'degraded', tone: 'warn', title: `${nameOfNode(node)} is degraded`, detail: cause }]
}

function followerTrouble(follower: FollowerView): Trouble[] {
  const { status, lag = 0, cause } = follower
  const say = (tone: Trouble['tone'], state: string, detail: string): Trouble[] => [
    {
      kind: 'follower',
      tone,
      title: `The follower ${nameOfFollower(follower)} ${state}`,
      detail: cause ?? detail,
    },
  ]
  const unheard = 'Changes in the database evict nothing for now.'
  if (status === 'failing') return say('bad', `has been failing for ${showSeconds(lag)}`, unheard)
  if (status === 'starting') return say('warn', 'is starting', unheard)
  if (status !== 'following') return say('bad', 'runs on no node', unheard)
  if (isLagging(follower))
    return say('warn', `is ${showTime(lag)} behind`, 'Changed rows are evicted that late.')
  return cause === undefined ? [] : say('warn', 'needs a look', cause)
}

function memoryTrouble(memory: ServerMemory): Trouble[] {
  const { server, reachable, used = 0, max = 0, cause = '' } = memory
  if (!reachable)
    return [{ kind: 'redis', tone: 'bad', title: `Redis at ${server} does not answer`, detail: cause }]
  if (!isNearlyFull(memory)) return []
  const title = `Redis at ${server} is ${used < max ? 'nearly full' : 'full'}`
  const detail = `It uses ${showBytes(used)} of ${showBytes(max)}. Under noeviction, a full Redis takes no new entries.`
  return [{ kind: 'redis', tone: 'warn', title, detail }]
}

function staleTrouble({ name, staleKeys: [latest], staleHits, auditedHits }: CacheView): Trouble[] {
  if (latest === undefined || latest.ago >= RECENTLY_STALE) return []
  const share = `${showCount(staleHits)} of ${showCountOf(auditedHits, 'audited hit')} had missed an eviction.`
  const detail = `${share} Latest: ${latest.key}, ${showAgo(latest.ago)}.`
  return [{ kind: 'stale', tone: 'warn', title: `${name} has served stale entries`, detail, cache: name }]
}

function parkedTrouble({ name, parkedWrites }: CacheView): Trouble[] {
  if (parkedWrites === 0) return []
  const title = `${name} has ${showCountOf(parkedWrites, 'parked write')}`
  return [
    { kind: 'parked', tone: 'warn', title, detail: 'Replay or discard them with cache.parked.', cache: name },
  ]
}

function errorTrouble(error: ErrorView): Trouble[] {
  const { source, cache, count, ago } = error
  if (source === 'load' || ago >= RECENT) return []
  const titles: Record<string, string> = {
    redis: 'Calls to Redis have failed',
    discard: `Entries of ${cache} were discarded`,
  }
  const title = Object.hasOwn(titles, source)
    ? titles[source]
    : `Background work of ${cache ?? 'a node'} has failed`
  const detail = `${nameOfError(error)}: ${showCount(count)} in all, the latest ${showAgo(ago)}.`
  return [{ kind: 'errors', tone: 'warn', title: title as string, detail, cache }]
}
