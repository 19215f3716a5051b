// Compares libraries in interleaved rounds, each in a process of its own and on a Redis of its own.
import { parseArgs } from 'node:util'
import { Child } from './child.ts'
import { type Deployment, deploy, type Topology } from './deployment.ts'
import { ALL_LIBRARIES, available, nodeFor } from './libraries.ts'
import { figure, median, percentile, printMachine, printTable, speedRatio } from './report.ts'
import type { Round } from './rounds.ts'

/** A set of workloads, and how to show their results. */
export interface Benchmark<Result extends Round> {
  readonly workloads: Readonly<Record<string, { readonly title: string; readonly topology?: Topology }>>
  readonly defaults: { workloads: string; libraries: readonly string[]; rounds: number; ms: number }
  /** For how many seconds each library runs before it is measured. */
  readonly warmUp: number
  /** The file that runs a workload. */
  worker(workload: string): string
  /** What a round counts. */
  readonly unit: string
  /** The columns between those of the rate and those of the cost. */
  readonly columns: Readonly<Record<string, (rounds: readonly Result[]) => number>>
}

type Measured<Result> = Result & { readonly redisCpu: number; readonly commands: number }

interface Plan {
  readonly workloads: readonly string[]
  readonly libraries: readonly string[]
  readonly sittings: number
  readonly rounds: number
  readonly ms: number
  readonly node22: boolean
}

/** Runs a benchmark as the command line asks, and prints a table for each workload. */
export async function compare<Result extends Round>(benchmark: Benchmark<Result>): Promise<void> {
  const plan = planOf(benchmark)
  for (const workload of plan.workloads) {
    const results = plan.libraries.map((): Measured<Result>[] => [])
    let remark = ''
    for (let sitting = 0; sitting < plan.sittings; sitting++) {
      await withParticipants(benchmark, plan, workload, async (participants) => {
        const { deployment } = participants[0] as Participant
        if (workload === plan.workloads[0] && sitting === 0)
          await printMachine(deployment.client, nodeFor('tiercache', plan.node22))
        remark = await deployment.remark()
        // In turns, since V8 shrinks the heap of a process that waits long for the others, and discards its code.
        for (let second = 0; second < benchmark.warmUp; second++) {
          for (const participant of participants) await measure(participant, 1000)
        }
        // Short turns in changing order let a noisy moment hit every library.
        for (let round = 0; round < plan.rounds; round++) {
          const order = [...participants.entries()]
          for (const [index, participant] of round % 2 === 0 ? order : order.reverse()) {
            results[index]?.push(await measure<Result>(participant, plan.ms))
          }
        }
      })
    }
    print(benchmark, `${benchmark.workloads[workload]?.title}${remark}`, plan.libraries, results)
  }
}

function planOf({ workloads, defaults }: Pick<Benchmark<Round>, 'workloads' | 'defaults'>): Plan {
  const { values: flags } = parseArgs({
    options: {
      workloads: { type: 'string', default: defaults.workloads },
      libraries: { type: 'string' },
      sittings: { type: 'string', default: '3' },
      rounds: { type: 'string', default: `${defaults.rounds}` },
      ms: { type: 'string', default: `${defaults.ms}` },
      node22: { type: 'boolean', default: false },
    },
  })
  const count = (name: 'sittings' | 'rounds' | 'ms'): number => {
    if (!/^[1-9]\d*$/.test(flags[name])) throw new Error(`--${name}: expected a whole number above 0`)
    return Number(flags[name])
  }
  return {
    workloads: chosen(flags.workloads, Object.keys(workloads)),
    libraries: flags.libraries ? chosen(flags.libraries, ALL_LIBRARIES) : available(defaults.libraries),
    sittings: count('sittings'),
    rounds: count('rounds'),
    ms: count('ms'),
    node22: flags.node22,
  }
}

function chosen(list: string, known: readonly string[]): readonly string[] {
  const names = list === 'all' ? known : list.split(',')
  const unknown = names.find((name) => !known.includes(name))
  if (unknown !== undefined)
    throw new Error(`Unknown name ${unknown}; choose from ${known.join(', ')}, or all`)
  return names
}

/** One library's process, and its Redis. */
interface Participant {
  readonly child: Child
  readonly deployment: Deployment
}

async function withParticipants(
  { workloads, worker }: Pick<Benchmark<Round>, 'workloads' | 'worker'>,
  { libraries, node22 }: Plan,
  workload: string,
  use: (participants: readonly Participant[]) => Promise<void>,
): Promise<void> {
  const started: { stop(): Promise<unknown> }[] = []
  const participants: Participant[] = []
  try {
    for (const library of libraries) {
      const execPath = nodeFor(library, node22)
      const deployment = await deploy(workloads[workload]?.topology ?? 'standalone')
      const child = new Child(worker(workload), [], execPath)
      started.push(deployment, child)
      await child.ask({ library, workload, port: deployment.port, cluster: deployment.cluster })
      participants.push({ child, deployment })
    }
    await use(participants)
  } finally {
    for (const one of started.reverse()) await one.stop()
  }
}

async function measure<Result extends Round>(
  { child, deployment }: Participant,
  ms: number,
): Promise<Measured<Result>> {
  const before = await deployment.usage()
  const result = await child.ask<Result>({ ms })
  const after = await deployment.usage()
  return { ...result, redisCpu: after.cpu - before.cpu, commands: after.commands - before.commands }
}

function print<Result extends Round>(
  { unit, columns }: Benchmark<Result>,
  title: string,
  libraries: readonly string[],
  results: readonly (readonly Measured<Result>[])[],
): void {
  const ratesOf = (rounds: readonly Round[] = []): number[] =>
    rounds.map(({ count, elapsed }) => (1000 * count) / elapsed)
  const reference = Math.max(0, libraries.indexOf('tiercache'))
  const rows = results.map((rounds, index) => {
    const rates = ratesOf(rounds)
    const spread = (percentile(rates, 0.75) - percentile(rates, 0.25)) / median(rates) / 2
    const cost = (name: 'nodeCpu' | 'redisCpu' | 'commands'): number =>
      median(rounds.map((round) => round[name] / round.count))
    return [
      libraries[index] as string,
      figure(median(rates)),
      `±${Math.round(100 * spread)}%`,
      index === reference ? '' : speedRatio(ratesOf(results[reference]), rates),
      ...[...Object.values(columns).map((column) => column(rounds)), cost('nodeCpu'), cost('redisCpu')].map(
        figure,
      ),
      cost('commands').toFixed(2),
    ]
  })
  const rate = [`${unit}/s`, 'spread', `${libraries[reference]} is`]
  printTable(title, ['library', ...rate, ...Object.keys(columns), 'Node µs', 'Redis µs', 'commands'], rows)
}
