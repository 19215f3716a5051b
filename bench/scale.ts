// How tiercache's costs grow with tags, batches, bursts, lock holders, values, entries and nodes.
import { execFileSync } from 'node:child_process'
import { mkdtempSync, readdirSync, rmSync, statSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { fileURLToPath } from 'node:url'
import { startRedis } from '../test/rigs/index.ts'
import { Child, inChild } from './child.ts'
import { available, LIBRARIES } from './libraries.ts'
import { figure, median, percentile, printMachine, printTable } from './report.ts'
import { GROUPS, printGrowth } from './scale-growth.ts'
import type { ScaleJob } from './scale-worker.ts'
import { printZipf } from './scale-zipf.ts'
import { BUILD, createCacheManager } from './subjects/tiercache.ts'

const WORKER = 'scale-worker.ts'
const redis = await startRedis()
const { port } = redis

async function measure<T>(name: ScaleJob, count: number): Promise<T> {
  await redis.client.flushall()
  return inChild<T>(WORKER, { name, port, count }, ['--expose-gc'])
}

async function table(
  title: string,
  head: string[],
  counts: number[],
  row: (count: number) => Promise<number[]>,
): Promise<void> {
  const rows: string[][] = []
  for (const count of counts) rows.push([count, ...(await row(count))].map(figure))
  printTable(title, head, rows)
}

async function withNodes<T>(count: number, first: object, use: (nodes: Child[]) => Promise<T>): Promise<T> {
  await redis.client.flushall()
  const nodes: Child[] = []
  try {
    while (nodes.length < count) {
      nodes.push(new Child(WORKER))
      await nodes.at(-1)?.ask({ port, index: nodes.length - 1, ...first })
    }
    return await use(nodes)
  } finally {
    await Promise.all(nodes.map((node) => node.stop()))
  }
}

/** p50 and p99 from `evict` until the last other node has dropped the key; then those of a bare PUBLISH. */
function propagation(count: number): Promise<number[]> {
  const warmUp = count > 16 ? 600 : 5000
  const messages = warmUp + (count > 16 ? 1000 : 3000)
  return withNodes(count - 1, { name: 'listen', count: messages }, async (nodes) => {
    await using manager = createCacheManager({ redis: redis.url })
    await manager.ready()
    const cache = manager.getCache('rows')
    const reports = Promise.all(nodes.map((node) => node.next<number[]>()))
    const sent: number[] = []
    while (sent.length < messages) {
      const odd = sent.push(Number(process.hrtime.bigint()) / 1e6) % 2 === 1
      await (odd ? cache.evict(sent.length) : redis.client.publish('bare', 'key'))
      await sleep(sent.length < warmUp ? count / 8 : 5 + count / 2)
    }
    const received = await reports
    const delays = sent.map((at, index) => Math.max(...received.map((times) => times[index] ?? 0)) - at)
    return [0, 1].flatMap((kind) => {
      const own = delays.slice(warmUp).filter((_, index) => index % 2 === kind)
      return [percentile(own, 0.5), percentile(own, 0.99)]
    })
  })
}

function bytesUnder(dir: string): number {
  const files = readdirSync(dir, { recursive: true, encoding: 'utf8' }).map((file) =>
    statSync(join(dir, file)),
  )
  return files.reduce((sum, file) => sum + (file.isFile() ? file.size : 0), 0)
}

const SECTIONS: Record<string, () => Promise<void>> = {
  ...Object.fromEntries(GROUPS.map((group) => [group, () => printGrowth(group, redis)])),
  getMany: () =>
    table('getMany of L2 hits', ['keys', 'ms', 'µs a key'], [100, 100_000], async (count) => {
      const ms = await measure<number>('getMany', count)
      return [ms, (1000 * ms) / count]
    }),
  heap: () =>
    table('Heap beyond key and value', ['L1 entries', 'bytes each'], [1e5, 1e6], async (count) => [
      await measure('heap', count),
    ]),
  clear: () =>
    table('Evicting everything', ['entries', 'by tag, ms', 'clear, ms'], [1e4, 1e6], (count) =>
      measure('clear', count),
    ),
  propagation: () =>
    table(
      'From an eviction to the last node',
      ['nodes', 'p50 ms', 'p99 ms', 'bare p50', 'bare p99'],
      [2, 16, 64],
      propagation,
    ),

  async statistics() {
    const costs: number[] = []
    for (let trial = 0; trial < 7; trial++) {
      await withNodes(2, { name: 'prepareHits' }, async (pair) => {
        for (let round = 0; round < 30; round++) {
          const [off = 0, on = 0] = [
            await pair[0]?.ask<number>({ name: 'timeHits' }),
            await pair[1]?.ask<number>({ name: 'timeHits' }),
          ]
          if (round >= 10) costs.push(100 * (on / off - 1))
        }
      })
    }
    const row = [0.5, 0.25, 0.75].map((share) => `${percentile(costs, share).toFixed(1)}%`)
    printTable('What statistics add to an L1 hit', ['median', 'lower quartile', 'upper quartile'], [row])
  },

  zipf: () => printZipf(WORKER, available([...LIBRARIES, 'release'])),

  async footprint() {
    const script = `const t = performance.now(); await import('${BUILD}'); console.log(performance.now() - t)`
    const importOnce = (): number =>
      Number(execFileSync(process.execPath, ['--input-type=module', '-e', script]))
    const dir = mkdtempSync(join(tmpdir(), 'tiercache-size-'))
    try {
      const npm = (...args: string[]): string =>
        String(execFileSync('npm', [...args, '--silent'], { cwd: dir }))
      const tarball = npm('pack', '--ignore-scripts', fileURLToPath(new URL('..', import.meta.url)))
        .trim()
        .split('\n')
        .at(-1)
      npm('install', '--prefix', dir, `./${tarball}`)
      const sizes = ['node_modules/tiercache', 'node_modules'].map(
        (path) => bytesUnder(join(dir, path)) / 1e6,
      )
      const row = [median(Array.from({ length: 15 }, importOnce)), ...sizes].map(figure)
      printTable('Footprint', ['import, ms', 'package, MB', 'with dependencies, MB'], [row])
    } finally {
      rmSync(dir, { recursive: true, force: true })
    }
  },
}

try {
  await printMachine(redis.client)
  for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SECTIONS)) {
    const section = SECTIONS[name]
    if (section === undefined)
      throw new Error(`Unknown section ${name}; choose from ${Object.keys(SECTIONS).join(', ')}`)
    await section()
  }
} finally {
  await redis.stop()
}
