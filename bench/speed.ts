// Throughput, latency and cost of each library, each in a process of its own, in interleaved rounds.
import { parseArgs } from 'node:util'
import { startRedis } from '../test/rigs/index.ts'
import { inChild } from './child.ts'
import { figure, median, printMachine, printTable } from './report.ts'
import type { Speed } from './speed-worker.ts'
import { LIBRARIES } from './subjects/subject.ts'
import { WORKLOADS, type WorkloadName } from './workloads.ts'

const { values: flags } = parseArgs({
  options: {
    rounds: { type: 'string', default: '5' },
    ms: { type: 'string', default: '1000' },
    workloads: { type: 'string', default: 'l1,l2,lone,miss,put' },
    libraries: { type: 'string', default: [...LIBRARIES, 'baseline'].join() },
  },
})
const libraries = chosen(flags.libraries, [...LIBRARIES, 'baseline'])
const workloads = chosen(flags.workloads, Object.keys(WORKLOADS) as WorkloadName[])

function chosen<T extends string>(list: string, known: readonly T[]): T[] {
  const names = list.split(',') as T[]
  const unknown = names.find((name) => !known.includes(name))
  if (unknown !== undefined) throw new Error(`Unknown name ${unknown}; choose from ${known.join(', ')}`)
  return names
}

function rowOf(library: string, rounds: readonly Speed[], ours: number): string[] {
  const of = (measure: keyof Speed): number => median(rounds.map((round) => round[measure]))
  const rates = rounds.map((round) => round.perSecond)
  const spread = (Math.max(...rates) - Math.min(...rates)) / of('perSecond') / 2
  const costs = (['p50', 'p99', 'nodeCpu', 'redisCpu'] as const).map((measure) => figure(of(measure)))
  const ratio = `${(ours / of('perSecond')).toFixed(2)}x`
  return [
    library,
    figure(of('perSecond')),
    `±${Math.round(100 * spread)}%`,
    ratio,
    ...costs,
    of('commands').toFixed(2),
  ]
}

const redis = await startRedis()
try {
  await printMachine(redis.client)
  for (const workload of workloads) {
    const results = new Map<string, Speed[]>(libraries.map((library) => [library, []]))
    for (let round = 0; round < Number(flags.rounds); round++) {
      // Each round starts with another library, so that none always runs after the same one.
      const first = round % libraries.length
      for (const library of [...libraries.slice(first), ...libraries.slice(0, first)]) {
        await redis.client.flushall()
        const job = { library, workload, port: redis.port, ms: Number(flags.ms) }
        results.get(library)?.push(await inChild<Speed>('speed-worker.ts', job))
      }
    }
    const ours = median(results.get('tiercache')?.map((round) => round.perSecond) ?? [])
    printTable(
      WORKLOADS[workload].title,
      ['library', 'ops/s', 'spread', 'tiercache is', 'p50 µs', 'p99 µs', 'Node µs', 'Redis µs', 'commands'],
      [...results].map(([library, rounds]) => rowOf(library, rounds, ours)),
    )
  }
} finally {
  await redis.stop()
}
