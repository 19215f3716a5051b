// Throughput, latency and cost of each library, each in a process of its own, in interleaved rounds.
import { parseArgs } from 'node:util'
import { startRedis } from '../test/rigs/index.ts'
import { Child } from './child.ts'
import { figure, median, percentile, printMachine, printTable } from './report.ts'
import type { Speed } from './speed-worker.ts'
import { LIBRARIES } from './subjects/subject.ts'
import { WORKLOADS, type WorkloadName } from './workloads.ts'

const { values: flags } = parseArgs({
  options: {
    sittings: { type: 'string', default: '3' },
    rounds: { type: 'string', default: '10' },
    ms: { type: 'string', default: '250' },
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

function rowOf(library: string, rounds: readonly Speed[], ours: readonly Speed[]): string[] {
  const of = (measure: keyof Speed): number => median(rounds.map((round) => round[measure]))
  const rates = rounds.map((round) => round.perSecond)
  const spread = (percentile(rates, 0.75) - percentile(rates, 0.25)) / of('perSecond') / 2
  const costs = (['p50', 'p99', 'nodeCpu', 'redisCpu'] as const).map((measure) => figure(of(measure)))
  const ratios = ours.map(({ perSecond }, round) => perSecond / (rates[round] as number))
  const ratio = `${median(ratios).toFixed(2)}x`
  return [
    library,
    figure(of('perSecond')),
    `±${Math.round(100 * spread)}%`,
    ratio,
    ...costs,
    of('commands').toFixed(2),
  ]
}

/** Starts a process for each library, and lets them take short turns, so that a noisy moment hits them all. */
async function sitting(workload: WorkloadName, results: Map<string, Speed[]>): Promise<void> {
  await redis.client.flushall()
  const children = libraries.map((library) => ({ library, child: new Child('speed-worker.ts') }))
  try {
    for (const [index, { library, child }] of children.entries()) {
      await child.ask({ library, workload, port: redis.port, prefix: `row${index}` })
    }
    for (let round = 0; round < Number(flags.rounds); round++) {
      for (const { library, child } of round % 2 === 0 ? children : [...children].reverse()) {
        results.get(library)?.push(await child.ask<Speed>({ ms: Number(flags.ms) }))
      }
    }
  } finally {
    await Promise.all(children.map(({ child }) => child.stop()))
  }
}

const redis = await startRedis()
try {
  await printMachine(redis.client)
  for (const workload of workloads) {
    const results = new Map<string, Speed[]>(libraries.map((library) => [library, []]))
    for (let count = 0; count < Number(flags.sittings); count++) await sitting(workload, results)
    printTable(
      WORKLOADS[workload].title,
      ['library', 'ops/s', 'spread', 'tiercache is', 'p50 µs', 'p99 µs', 'Node µs', 'Redis µs', 'commands'],
      [...results].map(([library, rounds]) => rowOf(library, rounds, results.get('tiercache') ?? [])),
    )
  }
} finally {
  await redis.stop()
}
