import { setImmediate as turn } from 'node:timers/promises'
import { cacheInternalsOf, nodeOf } from '@tiercache/core/adapter'
import { expect, test, vi } from 'vitest'
import { gate, until } from '../rigs/index.ts'
import { onEveryBackend } from './fleet.ts'

/** The calls that the cache `things` makes to the store from now on, each noted when it has its reply. */
function tripsOf(manager) {
  const trips: string[] = []
  nodeOf(manager).link.observer = {
    load: (_cache, _keys, _background, run) => run(),
    trip: (operation, cache, run) => run().finally(() => cache === 'things' && trips.push(operation)),
  }
  return trips
}

/** A real clock that counts the waits for the end of a turn. Once `deaf`, it ends no caller's sleep. */
function watchedClock() {
  const clock = {
    deaf: false,
    turns: 0,
    now: () => performance.now(),
    random: Math.random,
    defer: (task) => process.nextTick(task),
    afterTurn(task) {
      clock.turns++
      setImmediate(task)
    },
    after(ms, task, keepAlive) {
      if (keepAlive && clock.deaf) return () => {}
      const timer = setTimeout(task, ms).unref()
      return () => clearTimeout(timer)
    },
  }
  return clock
}

onEveryBackend('round trips', (fleet) => {
  test('after an eviction, a read takes its lease without a lookup, on any node', async () => {
    const [a, b] = await fleet.caches()
    for (const reader of [a, b]) {
      await a.evict('k')
      await fleet.delivered()
      const trips = tripsOf(reader.node)
      expect(await reader.get('k', () => 'loaded')).toBe('loaded')
      expect(trips).toEqual(['claim', 'fill'])
    }
  })

  test('that read finds the entry if another node was quicker', async () => {
    const [a, b] = await fleet.caches()
    await a.evict('k')
    await fleet.delivered()
    await a.get('k', () => 'first')
    const trips = tripsOf(b.node)
    expect([await b.get('k', () => 'second'), trips]).toEqual(['first', ['claim']])
  })

  test('after a put, or without a loader, a read only looks up', async () => {
    const [a, b] = await fleet.caches()
    await a.evictMany(['put', 'evicted'])
    await a.put('put', 1)
    await fleet.delivered()
    const trips = tripsOf(b.node)
    expect([await b.get('put', () => 2), await b.get('evicted')]).toEqual([1, undefined])
    expect(trips).toEqual(['read', 'read'])
  })

  /** One node loads `k` until `result` opens, and another waits for it without ever polling. */
  async function waitingForLoad({ renewed = false } = {}) {
    const [holder, other] = await fleet.caches()
    const clock = watchedClock()
    const node = await fleet.node({ clock })
    const [started, result] = [gate(), gate<string>()]
    void holder.get('k', () => {
      started.open()
      return result
    })
    await started
    clock.deaf = true
    const trips = tripsOf(node)
    const read = node.getCache('things').get('k', () => 'own')
    await until(() => trips.includes('claim'))
    const holderTrips = tripsOf(holder.node)
    if (renewed) await until(() => holderTrips.includes('renew'))
    return { other, result, read, trips }
  }

  test.each([false, true])('a fill wakes the node that waits for it (renewed: %s)', async (renewed) => {
    const { result, read, trips } = await waitingForLoad({ renewed })
    result.open('shared')
    expect([await read, trips]).toEqual(['shared', ['read', 'claim', 'claim']])
  })

  test('so does a write, which has ended the lease', async () => {
    const { other, result, read } = await waitingForLoad()
    await other.evict('k')
    expect(await read).toBe('own')
    result.open('overtaken')
  })

  test('a fill that nobody waits for is not announced', async () => {
    const [a, b] = await fleet.caches()
    const heard = vi.spyOn(cacheInternalsOf(b).listener, 'onMessage')
    await Promise.all(Array.from({ length: 20 }, async (_, key) => a.get(await turn(key), () => key)))
    await fleet.delivered()
    expect(heard).not.toHaveBeenCalled()
  })

  test('a lone caller never waits for the end of a turn', async () => {
    const clock = watchedClock()
    const cache = (await fleet.node({ clock })).getCache('things')
    for (let key = 0; key < 10; key++) {
      await cache.get(key, () => key)
      await cache.put(key, key)
      await cache.evict(key)
    }
    expect(clock.turns).toBe(0)
  })

  test('on one Redis, the requests of a turn share a command, though each has its own callback', async () => {
    const [cache] = await fleet.caches()
    const trips = tripsOf(cache.node)
    await Promise.all(Array.from({ length: 40 }, async (_, key) => cache.get(await turn(key))))
    // The first finds nothing under way. A Cluster takes one key a command, and the in-process store has no trip.
    const { remote, maxBatch } = nodeOf(cache.node).store
    expect(trips).toHaveLength(remote && maxBatch > 1 ? 2 : 40)
  })
})
