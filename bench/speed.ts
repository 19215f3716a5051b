// Throughput, latency and cost of single operations in a tight loop.
import { compare } from './comparison.ts'
import { ALL_LIBRARIES } from './libraries.ts'
import { median } from './report.ts'
import type { Speed } from './speed-worker.ts'
import { WORKLOADS } from './workloads.ts'

await compare<Speed>({
  workloads: WORKLOADS,
  defaults: { workloads: 'l1,l2,lone,miss,put', libraries: ALL_LIBRARIES, rounds: 10, ms: 250 },
  warmUp: 2,
  worker: () => 'speed-worker.ts',
  unit: 'ops',
  columns: {
    'p50 µs': (rounds) => median(rounds.map(({ p50 }) => p50)),
    'p99 µs': (rounds) => median(rounds.map(({ p99 }) => p99)),
  },
})
