// Requests as a server gets them, each in a callback of its own.
import { compare } from './comparison.ts'
import { ALL_LIBRARIES } from './libraries.ts'
import { median } from './report.ts'
import { MIXES, type Served } from './service/workloads.ts'

/** The others do not sync their nodes. */
const SYNCED = ALL_LIBRARIES.filter((library) => library !== 'cache-manager' && library !== 'baseline')

function perMillionReads(rounds: readonly Served[], measure: 'loads' | 'staleReads'): number {
  const total = (name: keyof Served): number => rounds.reduce((sum, round) => sum + round[name], 0)
  return (1e6 * total(measure)) / total('reads')
}

await compare<Served>({
  workloads: { http: { title: 'node:http under wrk, 100 connections, one L2 hit a request' }, ...MIXES },
  defaults: { workloads: 'all', libraries: SYNCED, rounds: 6, ms: 500 },
  // With both cores busy, V8 takes several seconds to compile a library.
  warmUp: 7,
  worker: (workload) => (workload === 'http' ? 'service/http-worker.ts' : 'service/mix-worker.ts'),
  unit: 'requests',
  columns: {
    'p99 ms': (rounds) => median(rounds.map(({ p99 }) => p99)),
    loads: (rounds) => perMillionReads(rounds, 'loads'),
    'stale reads': (rounds) => perMillionReads(rounds, 'staleReads'),
  },
})
