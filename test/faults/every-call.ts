import { setTimeout as sleep } from 'node:timers/promises'
import { nodeOf, Operator, seatOn } from '@tiercache/core/adapter'
import { expect } from 'vitest'
import { until } from '../rigs/index.ts'
import { expectInStep, keysOf, type Scene, type TestNode } from './scene.ts'

const LEASE_RENEWAL = 1000

/** Checks that every feature that talks to Redis works between two nodes with this `redis`, unlogged. */
export async function expectEveryCallToWork(scene: Scene, redis) {
  const options = { maxTagMarkers: 2 }
  const [a, b] = await Promise.all([scene.node(redis, options), scene.node(redis, options)])
  await expectInStep(a, b)
  await Promise.all(Object.entries(FEATURES).map(([name, use]) => use(...onBoth(name, a, b))))
  await markers(a, b)
  for (const { manager, events, lines } of [a, b]) {
    expect(await manager.close()).toEqual({ keys: [], caches: [], tags: [] })
    expect(events.error).toEqual([])
    expect(lines.filter((line) => !line.includes('maxTagMarkers'))).toEqual([])
  }
}

function onBoth(name: string, ...nodes: TestNode[]) {
  return [(options?) => nodes.map(({ manager }) => manager.getCache(name, options)), nodes] as const
}

const FEATURES = {
  async writes(open) {
    const [a, b] = open({ replicaLag: 10 })
    const keys = keysOf(20)
    expect(await a.putMany(keys.map((key) => [key, key]))).toBe('done')
    expect(await b.getMany(keys)).toEqual(keys)
    expect(await b.putIfAbsent('k0', 'second')).toBe(false)
    expect(await b.putIfAbsent('fresh', 'first')).toBe(true)
    expect(await a.evictMany(keys)).toBe('done')
    await until(() => keys.every((key) => b.peek(key) === undefined))
  },
  async leases(open) {
    const [a, b] = open()
    let loads = 0
    const load = () => sleep(LEASE_RENEWAL + 200, ++loads)
    expect(await Promise.all([a.get('k', load), b.get('k', load)])).toEqual([1, 1])
    await expect(a.get('failing', () => Promise.reject(new Error('down')))).rejects.toThrow('down')
  },
  async preload(open) {
    const [a, b] = open({ jitter: 0, l2: { ttl: 60_000, preload: 59_950 } })
    await a.put('k', 'old')
    await until(async () => (await b.get('k', () => 'new')) === 'new')
    await until(async () => (await a.get('k')) === 'new')
  },
  async bloom(open) {
    const [a, b] = open({ bloom: { keys: () => ['present'], capacity: 1000 }, loader: () => 'loaded' })
    await a.bloom.rebuild()
    expect(await b.getMany(['present', 'absent'])).toEqual(['loaded', undefined])
    expect(await a.evict('inserted')).toBe('done')
    expect(await b.get('inserted')).toBe('loaded')
  },
  async reports(_, [{ manager }]) {
    const operator = new Operator(seatOn(nodeOf(manager)))
    await until(async () => (await operator.fleet()).nodes.length === 2)
  },
}

/** These cover every tagged entry, so they run by themselves. */
async function markers(a: TestNode, b: TestNode) {
  await b.cache.put('tagged', 'put', { tags: ['t0'] })
  expect(await a.manager.evictTags(keysOf(3, 't'))).toBe('done')
  await until(async () => (await b.cache.get('tagged')) === 'old')
  expect(await a.cache.clear({ purge: true })).toBe('done')
  await until(() => b.cache.peek('tagged') === undefined)
}
