import { createCacheManager } from 'tiercache'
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
