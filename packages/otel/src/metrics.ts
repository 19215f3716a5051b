import type { Attributes } from '@opentelemetry/api'
import type { CacheStats, Health, ManagerStats } from '@tiercache/core'

/** What a node's metrics are read from, at each collection. */
export interface Snapshot {
  readonly stats: ManagerStats
  readonly health: Health
  /** How often each of `COUNTED_EVENTS` has come. */
  readonly events: Readonly<Record<string, number>>
}

type Point = readonly [value: number, attributes?: Attributes]

/** A metric that is read rather than recorded, so that an L1 hit pays nothing for it. */
export interface Metric {
  readonly name: string
  /** A `count` only grows; a `level` goes up and down. */
  readonly kind: 'count' | 'level'
  readonly unit: string
  readonly description: string
  read(snapshot: Snapshot): Point[]
}

/** The events that an operator alerts on, and that `stats()` does not count. */
export const COUNTED_EVENTS = ['reset', 'discard', 'error', 'parked', 'overflow', 'markersDropped'] as const

/** Every such metric. Dashboards depend on these names. */
export const METRICS: readonly Metric[] = [
  {
    name: 'tiercache.reads',
    kind: 'count',
    unit: '{read}',
    description: 'Reads, by the tier that answered.',
    read: perCache(({ l1Hits, l2Hits, misses }) =>
      by('tiercache.result', { l1_hit: l1Hits, l2_hit: l2Hits, miss: misses }),
    ),
  },
  cacheCount('tiercache.loads', 'loads', '{load}', 'Loader calls that have ended.'),
  cacheCount('tiercache.load.errors', 'loadErrors', '{load}', 'Loader calls that threw or timed out.'),
  cacheCount('tiercache.joined_loads', 'joinedLoads', '{read}', 'Misses that shared a load on this node.'),
  cacheCount('tiercache.refreshes', 'refreshes', '{key}', 'Keys loaded in the background.'),
  cacheCount('tiercache.refused_fills', 'refusedFills', '{fill}', 'Loaded values that a write overtook.'),
  cacheCount('tiercache.grace_answers', 'graceAnswers', '{load}', 'Failed or slow loads that grace covered.'),
  cacheCount('tiercache.bloom_answers', 'bloomAnswers', '{read}', 'Misses that the Bloom filter answered.'),
  cacheCount('tiercache.audited_hits', 'auditedHits', '{read}', 'Hits that were compared with the source.'),
  cacheCount('tiercache.stale_hits', 'staleHits', '{read}', 'Audited hits that had missed an eviction.'),
  {
    name: 'tiercache.l1.evictions',
    kind: 'count',
    unit: '{entry}',
    description: 'Entries that left L1, by cause.',
    read: perCache(({ evictions }) => by('tiercache.cause', evictions)),
  },
  cacheLevel('tiercache.l1.entries', 'l1Entries', '{entry}', 'Entries in L1.'),
  cacheLevel('tiercache.l1.size', 'l1Bytes', 'By', 'The size of L1, as l1.maxBytes counts it.'),
  cacheLevel('tiercache.queued_writes', 'queuedWrites', '{write}', 'Changes that wait for the writer.'),
  cacheLevel('tiercache.parked_writes', 'parkedWrites', '{write}', 'Changes that the writer kept refusing.'),
  {
    name: 'tiercache.queued_evictions',
    kind: 'level',
    unit: '{eviction}',
    description: 'Writes that Redis has not confirmed.',
    read: ({ stats }) => [[stats.queuedEvictions]],
  },
  {
    name: 'tiercache.redis.errors',
    kind: 'count',
    unit: '{error}',
    description: 'Trips to Redis that failed.',
    read: ({ stats }) => [[stats.redis.errors]],
  },
  {
    name: 'tiercache.redis.state',
    kind: 'level',
    unit: '{node}',
    description: '1 for the state of the link to Redis, 0 for the others.',
    read: stateOf('redis', ['up', 'down', 'refusing']),
  },
  {
    name: 'tiercache.bus.state',
    kind: 'level',
    unit: '{node}',
    description: '1 for the state of the subscription, 0 for the other.',
    read: stateOf('bus', ['up', 'down']),
  },
  {
    name: 'tiercache.events',
    kind: 'count',
    unit: '{event}',
    description: 'Events that point to trouble.',
    read: ({ events }) => by('tiercache.event', events),
  },
]

type Figure = { [Name in keyof CacheStats]: CacheStats[Name] extends number ? Name : never }[keyof CacheStats]

function cacheCount(name: string, figure: Figure, unit: string, description: string): Metric {
  return { name, kind: 'count', unit, description, read: perCache((stats) => [[stats[figure]]]) }
}

function cacheLevel(...args: Parameters<typeof cacheCount>): Metric {
  return { ...cacheCount(...args), kind: 'level' }
}

function perCache(read: (stats: CacheStats) => Point[]): Metric['read'] {
  return ({ stats }) =>
    Object.entries(stats.caches).flatMap(([name, own]) =>
      read(own).map(([value, attributes]): Point => [value, { 'tiercache.cache': name, ...attributes }]),
    )
}

function by(attribute: string, values: Readonly<Record<string, number>>): Point[] {
  return Object.entries(values).map(([label, value]) => [value, { [attribute]: label }])
}

/** A node that was closed has no state: it is not down in a way that anyone should be woken for. */
function stateOf<Part extends 'redis' | 'bus'>(part: Part, states: readonly Health[Part][]): Metric['read'] {
  return ({ health }) =>
    states.map((state) => [
      Number(health.status !== 'closed' && health[part] === state),
      { 'tiercache.state': state },
    ])
}
