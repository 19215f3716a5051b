import { rowOf, rowsOf } from './row.ts'

/** What callers do, over and over. */
export interface Workload {
  readonly title: string
  readonly callers: number
  /** `hit` reads keys that were put beforehand, in a cycle; `miss` reads new ones. */
  readonly action: 'hit' | 'miss' | 'put'
  readonly keys: number
  /** Smaller than `keys`, it turns every hit into an L2 hit. */
  readonly l1Entries: number
  readonly value: (id: number) => object
}

const L2 = { keys: 20_000, l1Entries: 1000, value: rowOf }
const large = (bytes: number): Pick<Workload, 'keys' | 'l1Entries' | 'value'> => {
  const rows = (): object => rowsOf(bytes)
  return { keys: 20, l1Entries: 2, value: rows }
}

export const WORKLOADS = {
  l1: { title: 'L1 hit', callers: 1, action: 'hit', keys: 1000, l1Entries: 10_000, value: rowOf },
  l2: { title: 'L2 hit, 100 callers', callers: 100, action: 'hit', ...L2 },
  lone: { title: 'L2 hit, one caller', callers: 1, action: 'hit', ...L2 },
  miss: { title: 'miss, load and fill, 100 callers', callers: 100, action: 'miss', ...L2 },
  put: { title: 'put, 100 callers', callers: 100, action: 'put', ...L2 },
  date: {
    title: 'L2 hit, 100 callers, row with a Date',
    callers: 100,
    action: 'hit',
    ...L2,
    value: (id) => ({ ...rowOf(id), updatedAt: new Date(1_773_480_413_589) }),
  },
  'get-100k': { title: 'L2 hit of 100 KB', callers: 1, action: 'hit', ...large(100_000) },
  'put-100k': { title: 'put of 100 KB', callers: 1, action: 'put', ...large(100_000) },
  'get-1m': { title: 'L2 hit of 1 MB', callers: 1, action: 'hit', ...large(1_000_000) },
  'put-1m': { title: 'put of 1 MB', callers: 1, action: 'put', ...large(1_000_000) },
} satisfies Record<string, Workload>

export type WorkloadName = keyof typeof WORKLOADS
