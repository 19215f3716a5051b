import { CacheManager, createCacheManager, memoryHub } from 'tiercache'
import { memoryStore } from 'tiercache/memory'
import { expect, onTestFinished, test } from 'vitest'
import { startRedis } from './rigs/index.ts'

test('without Redis, leases are granted and shared on the node, and a fill says that it did not store', async () => {
  const server = await startRedis()
  onTestFinished(() => server.stop())
  await using manager = createCacheManager({ redis: server.url, logger: false })
  await manager.ready()
  const cache = manager.getCache('things')
  const before = await cache.lease('before')
  await server.stop()

  const during = await cache.lease('during')
  const waiting = [cache.lease('during'), cache.lease('during')]
  await during.release()
  expect(await (await waiting[0]).fill('second')).toBe(false)
  expect(await waiting[1]).toMatchObject({ hit: true, value: 'second' })
  expect(await before.fill('v')).toBe(false)
})

test.each([
  ['tag eviction', (manager) => manager.evictTags(['t'])],
  ['clear', (manager) => manager.getCache('things').clear()],
])('a fill knows of a %s whose message has not arrived', async (_, write) => {
  const hub = memoryHub()
  const bus = { open: (context) => hub.bus.open({ ...context, onMessage() {} }) }
  await using deaf = new CacheManager({ local: memoryStore(), shared: hub.shared, bus, logger: false })
  await using writer = createCacheManager({ redis: hub, logger: false })
  const cache = deaf.getCache('things')
  const lease = await cache.lease('k')
  await write(writer)
  expect(await lease.fill('old', { tags: ['t'] })).toBe(false)
  expect(cache.peek('k')).toBeUndefined()
})
