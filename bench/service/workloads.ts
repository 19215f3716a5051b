import type { Topology } from '../deployment.ts'
import type { Round } from '../rounds.ts'
import { rowOf } from '../row.ts'

export const ROWS = 50_000

/** What a service's requests do. */
export interface Mix {
  readonly title: string
  readonly topology?: Topology
  /** Of Zipf's law, by which reads and writes pick their keys. */
  readonly exponent: number
  /** The share of operations that update the database, and then the cache. */
  readonly writes: number
  readonly write: 'put' | 'evict'
  readonly value: (id: number) => object
}

/** One round of a service. */
export interface Served extends Round {
  /** Of a request, in milliseconds. */
  readonly p99: number
  readonly reads: number
  readonly loads: number
  readonly staleReads: number
}

const ROW_BYTES = 400
const [MEDIAN_BYTES, P90_BYTES, MAX_BYTES] = [230, 5000, 50_000]
const ITEMS = Array.from({ length: MAX_BYTES / ROW_BYTES }, (_, id) => rowOf(id))
const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2

/** A value whose size is log-logistic. The sizes are spread evenly over the ranks, and the same in each run. */
function sizedValueOf(id: number): object {
  const quantile = (0.5 + id * GOLDEN_RATIO) % 1
  const shape = Math.log(P90_BYTES / MEDIAN_BYTES) / Math.log(9)
  const bytes = Math.min(MAX_BYTES, MEDIAN_BYTES * (quantile / (1 - quantile)) ** shape)
  const text = 'x'.repeat(
    Math.max(0, (bytes % ROW_BYTES) - '{"id":12345,"text":"","items":[],"version":1}'.length),
  )
  return { id, text, items: ITEMS.slice(0, bytes / ROW_BYTES) }
}

const SERVICE = { exponent: 1, value: rowOf }
const TWITTER = { exponent: 1.2, writes: 0.065, write: 'put', value: sizedValueOf } as const

export const MIXES = {
  reads: { title: 'Service, reads only', ...SERVICE, writes: 0, write: 'put' },
  evict: {
    title: 'Service, 1% writes as database update and evict',
    ...SERVICE,
    writes: 0.01,
    write: 'evict',
  },
  put: { title: 'Service, 5% put', ...SERVICE, writes: 0.05, write: 'put' },
  twitter: { title: 'Twitter mix', ...TWITTER },
  'twitter-1ms': { title: 'Twitter mix, 1 ms added to each round trip', topology: 'distant', ...TWITTER },
  'twitter-cluster': { title: 'Twitter mix, on a Cluster of three masters', topology: 'cluster', ...TWITTER },
} satisfies Record<string, Mix>

export type MixName = keyof typeof MIXES
