import { setTimeout as sleep } from 'node:timers/promises'
import { expect, test, vi } from 'vitest'
import { gate, until } from '../rigs/index.ts'
import { onEveryBackend } from './fleet.ts'

onEveryBackend('transactions', (fleet) => {
  test.each(['commits', 'rolls back'])('every write becomes an eviction when it %s', async (ending) => {
    const [a, b] = await fleet.caches()
    const other = a.node.getCache('other')
    await other.put('k', 'old')
    await a.putMany(['put', 'evicted', 'untouched'].map((key) => [key, 'old']))
    await a.put('tagged', 'old', { tags: ['t'] })
    const keys = ['put', 'evicted', 'tagged', 'untouched']
    const outcome = a.node.transaction(async () => {
      const writes = [a.put('put', 'new'), a.evict('evicted'), a.node.evictTags(['t']), other.clear()]
      expect(await Promise.all(writes)).toEqual(Array(4).fill('queued'))
      expect(await b.getMany(keys)).toEqual(Array(4).fill('old'))
      if (ending === 'rolls back') throw new Error('rollback')
      return 'result'
    })
    if (ending === 'commits') expect(await outcome).toBe('result')
    else await expect(outcome).rejects.toThrow('rollback')
    await fleet.delivered()
    for (const cache of [a, b])
      expect(await cache.getMany(keys)).toEqual([undefined, undefined, undefined, 'old'])
    expect(await other.get('k')).toBeUndefined()
  })

  test('what it has written is not answered from the old entry, in L1 or in L2', async () => {
    const [a, b] = await fleet.caches()
    await a.putMany(['k', 'untouched'].map((key) => [key, 'old']))
    await a.put('tagged', 'old', { tags: ['t'] })
    for (const cache of [a, b]) {
      const finished = gate()
      const read = gate<unknown[]>()
      void cache.node.transaction(async () => {
        await Promise.all([cache.evict('k'), cache.node.evictTags(['t'])])
        const values = await Promise.all(
          ['k', 'tagged', 'untouched'].map((key) => cache.get(key, () => 'own')),
        )
        read.open([...values, cache.peek('k'), await cache.has('tagged')])
        await finished
      })
      expect(await read).toEqual(['own', 'own', 'old', undefined, false])
    }
  })

  test('what it loads is neither stored nor shared, and it waits for no load outside it', async () => {
    const [a, b] = await fleet.caches()
    const [outside, inside] = [gate<string>(), gate<string>()]
    const [outsideLoader, insideLoader] = [vi.fn(() => outside), vi.fn(() => inside)]
    const before = a.get('k', outsideLoader)
    await until(() => outsideLoader.mock.calls.length > 0)
    const work = a.node.transaction(() => Promise.all(['k', 'j', 'i'].map((key) => a.get(key, insideLoader))))
    await until(() => insideLoader.mock.calls.length === 3)
    expect(await a.get('j', () => 'committed')).toBe('committed')
    inside.open('uncommitted')
    expect(await work).toEqual(Array(3).fill('uncommitted'))
    outside.open('committed')
    await before
    for (const cache of [a, b])
      expect(await cache.getMany(['k', 'j', 'i'])).toEqual(['committed', 'committed', undefined])
  })

  test('only the outermost one sends the evictions', async () => {
    const [a, b] = await fleet.caches({ l1: false })
    await a.put('k', 'old')
    await a.node.transaction(async () => {
      await a.node.transaction(() => a.evict('k'))
      expect([await b.get('k'), await a.get('k')]).toEqual(['old', undefined])
    })
    expect(await b.get('k')).toBeUndefined()
  })

  test('an inner one that outlives the outer sends its evictions again', async () => {
    const [a] = await fleet.caches()
    const commit = gate()
    const { inner } = await a.node.transaction(() => ({
      inner: a.node.transaction(() => a.evict('k').then(() => commit)),
    }))
    await a.get('k', () => 'from before the commit')
    commit.open()
    await inner
    expect(await a.get('k')).toBeUndefined()
  })

  test('a write that it started but that comes after its end runs outside it', async () => {
    const [a] = await fleet.caches()
    const other = gate()
    const overlapping = a.node.transaction(() => other)
    const { later } = await a.node.transaction(() => ({ later: sleep(10).then(() => a.put('k', 'value')) }))
    expect([await later, await a.get('k')]).toEqual(['done', 'value'])
    other.open()
    await overlapping
  })

  test('putIfAbsent rejects inside it', async () => {
    const [a] = await fleet.caches()
    await expect(a.node.transaction(() => a.putIfAbsent('k', 1))).rejects.toMatchObject({
      code: 'IN_TRANSACTION',
    })
  })
})
