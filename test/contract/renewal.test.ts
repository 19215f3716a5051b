import { setTimeout as sleep } from 'node:timers/promises'
import { describe, expect, test, vi } from 'vitest'
import { gate, until } from '../rigs/index.ts'
import { onEveryBackend } from './fleet.ts'

// Redis keeps its own time, so these tests let real time pass. `time.test.ts` has the exact bounds.
onEveryBackend('renewal', (fleet) => {
  describe('preload', () => {
    const dueSoon = { l2: { ttl: 60_000, preload: 59_900 } }

    test('readers get the old value at once while one node reloads, and then all get the new one', async () => {
      const caches = await fleet.caches(dueSoon)
      await caches[0].put('k', 'old', { tags: ['t'] })
      await sleep(110)
      const slow = gate<string>()
      const loader = vi.fn(() => slow)
      for (const cache of [...caches, ...caches]) expect(await cache.get('k', loader)).toBe('old')
      await until(() => loader.mock.calls.length > 0)
      await fleet.delivered()
      slow.open('new')
      for (const cache of caches) await until(async () => (await cache.get('k')) === 'new')
      expect(loader).toHaveBeenCalledTimes(1)
      await caches[1].node.evictTags(['t'])
      expect(await caches[1].get('k')).toBeUndefined()
    })

    test('a reload that an eviction overtakes stores nothing', async () => {
      const [a, b] = await fleet.caches(dueSoon)
      await a.put('k', 'old')
      await sleep(110)
      const slow = gate<string>()
      const loader = vi.fn(() => slow)
      await a.get('k', loader)
      await until(() => loader.mock.calls.length > 0)
      await b.evict('k')
      slow.open('stale')
      await until(() => a.stats().refusedFills === 1)
      expect([await b.get('k'), await a.get('k')]).toEqual([undefined, undefined])
    })

    test('extending keeps an entry alive without a load, up to maxAge', async () => {
      const [a, b] = await fleet.caches({ l2: { ttl: 800, preload: 750, onPreload: 'extend', maxAge: 1400 } })
      const start = performance.now()
      await a.put('k', 'value')
      await until(async () => (await a.get('k')) === undefined)
      expect(performance.now() - start).toBeGreaterThan(1100)
      await until(async () => !(await b.has('k')))
    })
  })

  test('timed refresh loads a key once a period over all nodes, and their L1 picks it up', async () => {
    let loads = 0
    const caches = await fleet.caches({ refresh: { every: 200 }, loader: () => ++loads })
    const start = performance.now()
    for (const cache of caches) await cache.get('k')
    await until(() => caches.every((cache) => (cache.peek('k') as number) >= 3), { interval: 2 })
    expect(loads).toBeLessThanOrEqual(1 + (performance.now() - start) / 190)
  })

  test('another node gets an expired entry under grace when its loader fails', async () => {
    const [a, b] = await fleet.caches({ ttl: 20, grace: '1m' })
    await a.put('k', 'old')
    await sleep(25)
    expect(await b.get('k')).toBeUndefined()
    expect(await b.get('k', () => Promise.reject(new Error('down')))).toBe('old')
    expect(await b.get('k', () => 'new')).toBe('new')
  })

  test.each(['evict', 'clear', 'tag'])(
    'what a new node loads within the replica lag of an %s lives only until the lag is over',
    async (kind) => {
      const [a] = await fleet.caches({ replicaLag: 700, grace: '1m' })
      await (kind === 'evict' ? a.evict('k') : kind === 'clear' ? a.clear() : a.node.evictTags(['t']))
      const [b, c] = await fleet.caches({ replicaLag: 700, grace: '1m' })
      await b.get('k', () => 'from the replica', { tags: ['t'] })
      await until(async () => !(await b.has('k')) && !(await c.has('k')))
      await expect(c.get('k', () => Promise.reject(new Error('down')))).rejects.toThrow('down')
    },
  )
})
