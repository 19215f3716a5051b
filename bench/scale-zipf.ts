// Four node processes for each library, on a Redis that starts empty. The libraries take turns.
import { startRedis } from '../test/rigs/index.ts'
import { Child } from './child.ts'
import { figure, median, printTable, speedRatio } from './report.ts'

const NODES = 4
const TURNS = 30
const TURN_MS = 1000
/** The turns in which Redis is still cold and V8 still compiles, and those after that. */
const COLD = [2, 4] as const
const WARM = [20, TURNS] as const

/** Runs the Zipf mix of `worker`, and prints each library's rate beside that of the first. */
export async function printZipf(worker: string, libraries: readonly string[]): Promise<void> {
  const started: { stop(): Promise<unknown> }[] = []
  const fleets: { nodes: Child[]; rates: number[] }[] = []
  try {
    for (const library of libraries) {
      const redis = await startRedis()
      const nodes = Array.from({ length: NODES }, () => new Child(worker))
      started.push(redis, ...nodes)
      await Promise.all(nodes.map((node) => node.ask({ name: 'openSubject', library, port: redis.port })))
      fleets.push({ nodes, rates: [] })
    }
    for (let turn = 0; turn < TURNS; turn++) {
      for (const { nodes, rates } of turn % 2 === 0 ? fleets : fleets.toReversed()) {
        const own = await Promise.all(nodes.map((node) => node.ask<number>({ name: 'zipf', count: TURN_MS })))
        rates.push(own.reduce((sum, rate) => sum + rate))
      }
    }
  } finally {
    for (const one of started.reverse()) await one.stop()
  }

  const warm = fleets.map(({ rates }) => rates.slice(...WARM))
  const rows = fleets.map(({ rates }, index) => [
    libraries[index] as string,
    figure(median(rates.slice(...COLD))),
    figure(median(warm[index] as number[])),
    index === 0 ? '' : speedRatio(warm[0] as number[], warm[index] as number[]),
  ])
  const head = ['library', 'ops/s after 2 s', 'ops/s after 20 s', `${libraries[0]} is`]
  printTable('Zipf mix with 5% puts, four node processes', head, rows)
}
