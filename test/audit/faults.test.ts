import { createCacheManager } from 'tiercache'
import { expect, onTestFinished, test } from 'vitest'
import { gate, startProxy, startRedis, until } from '../rigs/index.ts'

test("an audit does not blame another node's eviction whose message is late", async () => {
  const server = await startRedis()
  const proxy = await startProxy(server.port)
  const [node, other] = [proxy.url, server.url].map((redis) =>
    createCacheManager({ redis, logger: false, redisTimeout: '10s' }),
  )
  onTestFinished(async () => {
    await Promise.all([node.close(), other.close()])
    await proxy.stop()
    await server.stop()
  })
  await Promise.all([node.ready(), other.ready()])
  const cache = node.getCache('things', { audit: 1, maxStaleness: '1s' })
  await cache.put('k', 'old')

  const late = gate()
  let looks = 0
  await cache.get('k', async () => {
    if (++looks === 2) {
      proxy.silence({ only: 'subscribers', direction: 'replies' })
      const held = proxy.hold({ only: 'subscribers' })
      await other.getCache('things').evict('k')
      late.open(held)
    }
    return 'new'
  })
  const held = await late
  // By the second heartbeat that goes unanswered, an audit that waited for none would have ended.
  await until(() => held.text().split(/ping/i).length > 2)
  proxy.heal()
  await held.release()
  await until(() => cache.stats().auditedHits === 1)
  expect(cache.stats().staleHits).toBe(0)
})
