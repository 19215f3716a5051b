import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest'
import { type RedisRig, startRedis } from '../rigs/index.ts'
import format from './format-1.json'
import { filterKey, startNode } from './nodes.ts'
import { Table } from './table.ts'

let redis: RedisRig
beforeAll(async () => {
  redis = await startRedis()
})
beforeEach(() => redis.client.flushall())
afterAll(() => redis.stop())

async function guarded(table: Table, bloom = {}) {
  const cache = table.cacheOn(await startNode(redis.url), bloom)
  await table.built()
  return { table, cache }
}

const key = filterKey(format.partition)
/** Where the header has what differs from run to run: the origin, each build's tick and start, the token. */
const VARYING = [
  [1, 9],
  [14, 30],
  [35, 59],
]

async function stored() {
  const bytes = await redis.client.getBuffer(key)
  for (const [start, end] of VARYING) bytes.fill(0, start, end)
  return bytes.toString('hex')
}

test('format 1 is what a build and a write store', async () => {
  const { table, cache } = await guarded(new Table(format.built), format.options)
  expect(await stored()).toBe(format.afterBuild)
  const scan = table.holdScan()
  cache.bloom.rebuild().catch(() => {})
  await scan.reached
  await cache.evict(format.admitted)
  expect(await stored()).toBe(format.duringRebuild)
  expect(await redis.client.get(filterKey('turn'))).toMatch(/^1u\d+$/)
})

test('format 1 is read, whatever size this node would choose', async () => {
  const { table, cache } = await guarded(new Table([]))
  const [own, bytes] = [await redis.client.getBuffer(key), Buffer.from(format.duringRebuild, 'hex')]
  for (const [start, end] of VARYING) own.copy(bytes, start, start, end)
  await redis.client.set(key, bytes, 'KEEPTTL')
  await cache.getMany([...format.built, format.admitted, format.absent])
  expect(table.loaded).toEqual([...format.built, format.admitted])
})

test('format 1 is 64 partitions that expire, and an absent key adds nothing', async () => {
  const { table, cache } = await guarded(new Table(), { rebuildEvery: '1m' })
  expect(await table.passes(cache, 100)).toBe(0)
  expect(await redis.client.keys('shop:things:*')).toEqual([])
  const partitions = await redis.client.keys(filterKey('[0-9]*'))
  const lives = await Promise.all(partitions.map((name) => redis.client.pttl(name)))
  expect(lives.filter((life) => life > 60_000 && life <= 120_000)).toHaveLength(64)
})
