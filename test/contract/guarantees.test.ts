import { setTimeout as sleep } from 'node:timers/promises'
import { describe, expect, test, vi } from 'vitest'
import { gate, until } from '../rigs/index.ts'
import { isPending, onEveryBackend } from './fleet.ts'

type Things = Awaited<ReturnType<import('./fleet.ts').Fleet['caches']>>[0]

/** Every kind of write that covers the key `k` with the tag `t`. */
const WRITES: [string, (cache: Things) => Promise<unknown>][] = [
  ['an eviction', (cache) => cache.evict('k')],
  ['evictMany', (cache) => cache.evictMany(['j', 'k'])],
  ['a clear', (cache) => cache.clear()],
  ['a tag eviction', (cache) => cache.node.evictTags(['t'])],
]
const TAGGED = { tags: ['t'] }

/** Starts a load that runs until the test ends it. */
async function slowLoad(cache: Things, options: object = TAGGED) {
  const value = gate<string>()
  const loader = vi.fn(() => value)
  const answer = cache.get('k', loader, options)
  await until(() => loader.mock.calls.length === 1, { interval: 1 })
  return { answer, end: value.open, fail: value.fail }
}

onEveryBackend('guarantees', (fleet) => {
  describe.each(WRITES)('after %s', (_, write) => {
    test.each(['the same', 'another'])(
      'on %s node, a load that it overtook fills neither tier',
      async (which) => {
        const [a, b, c] = await fleet.caches()
        const load = await slowLoad(a)
        expect(await write(which === 'another' ? b : a)).toBe('done')
        load.end('old')
        expect(await load.answer).toBe('old')
        await fleet.delivered()
        expect([await a.get('k'), await b.get('k'), await c.get('k')]).toEqual([
          undefined,
          undefined,
          undefined,
        ])
      },
    )

    test('a memory-only load that it overtook is not kept', async () => {
      const [a, b] = await fleet.caches({ l2: false })
      const load = await slowLoad(a)
      await write(b)
      await fleet.delivered()
      load.end('old')
      await load.answer
      expect(a.peek('k')).toBeUndefined()
    })

    test('is called, a read on that node gets no older value, awaited or not', async () => {
      const [a] = await fleet.caches()
      await a.put('k', 'old', TAGGED)
      const done = write(a)
      expect(a.peek('k')).toBeUndefined()
      expect(await Promise.all([a.get('k'), a.has('k'), a.get('k', () => 'new')])).toEqual([
        undefined,
        false,
        'new',
      ])
      await done
    })

    test('a read neither joins nor waits for an older load', async () => {
      const [a] = await fleet.caches()
      const load = await slowLoad(a)
      await write(a)
      expect(await a.get('k', () => 'new', TAGGED)).toBe('new')
      load.end('old')
      await load.answer
      expect(await a.get('k')).toBe('new')
    })

    test.each([{}, { l2: false as const }])('every node drops its copy, with %o', async (options) => {
      const [a, b, c] = await fleet.caches(options)
      for (const cache of [b, c]) await cache.get('k', () => 'old', TAGGED)
      expect([b.peek('k'), c.peek('k')]).toEqual(['old', 'old'])
      await write(a)
      await fleet.delivered()
      expect([b.peek('k'), c.peek('k')]).toEqual([undefined, undefined])
      expect(await b.get('k', () => 'new', TAGGED)).toBe('new')
      expect(b.peek('k')).toBe('new')
    })

    test('a failed load gets its error, not the evicted value under grace', async () => {
      const [a, b] = await fleet.caches({ grace: '1m', ttl: 30 })
      await a.get('k', () => 'old', TAGGED)
      await sleep(40)
      const failing = () => Promise.reject(new Error('down'))
      expect(await a.get('k', failing)).toBe('old')
      await write(b)
      await fleet.delivered()
      await expect(a.get('k', failing)).rejects.toThrow('down')
    })

    test('a put before it is gone and a put after it stays, though none is awaited', async () => {
      const [a, b] = await fleet.caches()
      await Promise.all([a.put('k', 1, TAGGED), write(a)])
      await fleet.delivered()
      expect([await a.get('k'), await b.get('k')]).toEqual([undefined, undefined])
      await Promise.all([write(a), a.put('k', 2, TAGGED)])
      await fleet.delivered()
      expect([await a.get('k'), await b.get('k')]).toEqual([2, 2])
      await Promise.all([write(a), a.put('k', 3, TAGGED), write(a)])
      await fleet.delivered()
      expect([await a.get('k'), await b.get('k')]).toEqual([undefined, undefined])
    })
  })

  test('a load that a put overtakes leaves the put value everywhere', async () => {
    const [a, b, c] = await fleet.caches()
    const load = await slowLoad(a)
    await b.put('k', 'new')
    load.end('old')
    await load.answer
    expect([await a.get('k'), await b.get('k'), await c.get('k')]).toEqual(['new', 'new', 'new'])
    expect(a.stats().refusedFills).toBe(1)
  })

  test('who joins a load after one of its tags was evicted loads again, though the tags came last', async () => {
    const [a] = await fleet.caches()
    const load = await slowLoad(a, { tags: () => ['t'] })
    const early = a.get('k', () => 'unused')
    await a.node.evictTags(['t'])
    const late = a.get('k', () => 'new')
    load.end('old')
    expect(await Promise.all([load.answer, early, late])).toEqual(['old', 'old', 'new'])
  })

  test('the eviction of another tag disturbs neither a load nor an entry', async () => {
    const [a] = await fleet.caches()
    const load = await slowLoad(a)
    await a.node.evictTags(['other'])
    const late = a.get('k', () => 'unused')
    load.end('value')
    expect(await late).toBe('value')
    expect(a.peek('k')).toBe('value')
  })

  test('writes of one key apply in call order', async () => {
    const [a, b] = await fleet.caches()
    const writes = Array.from({ length: 50 }, (_, index) =>
      index % 7 === 3 ? a.evict('k') : a.put('k', index),
    )
    expect(await a.get('k')).toBe(49)
    expect(new Set(await Promise.all(writes))).toEqual(new Set(['done']))
    expect(await b.get('k')).toBe(49)
    await Promise.all([
      a.put('k', 1),
      a.put('k', 2),
      a.putMany([['k', 3]]),
      a.evictMany(['k', 'j']),
      a.put('j', 4),
    ])
    await fleet.delivered()
    expect(await b.getMany(['k', 'j'])).toEqual([undefined, 4])
  })

  test('after racing puts, all nodes agree', async () => {
    const caches = await fleet.caches()
    const keys = Array.from({ length: 40 }, (_, index) => index)
    await Promise.all(keys.flatMap((key) => caches.map((cache, index) => cache.put(key, index))))
    await fleet.delivered()
    const [first, ...others] = await Promise.all(caches.map((cache) => cache.getMany(keys)))
    expect(first).not.toContain(undefined)
    expect(others).toEqual([first, first])
  })

  test('a thousand concurrent misses on three nodes run one loader', async () => {
    const caches = await fleet.caches()
    const loader = vi.fn(() => sleep(30, 'value'))
    const reads = Array.from({ length: 1000 }, (_, index) => caches[index % 3]?.get('k', loader))
    expect(new Set(await Promise.all(reads))).toEqual(new Set(['value']))
    expect(loader).toHaveBeenCalledTimes(1)
  })

  test('a lease is renewed for as long as its load runs', async () => {
    const [a, b] = await fleet.caches()
    const load = await slowLoad(a)
    const waiting = b.get('k', () => 'second load')
    await sleep(3300)
    load.end('first load')
    expect(await waiting).toBe('first load')
  })

  test('a failed load gives all its callers the error, and frees the key at once', async () => {
    const [a, b] = await fleet.caches()
    const load = await slowLoad(a)
    const callers = [load.answer, ...Array.from({ length: 9 }, () => a.get('k', () => 'unused'))]
    const error = new Error('down')
    load.fail(error)
    for (const outcome of await Promise.allSettled(callers))
      expect(outcome).toEqual({ status: 'rejected', reason: error })
    const loader = vi.fn(() => 'value')
    expect(await Promise.race([b.get('k', loader), sleep(2000, 'waited for the lease')])).toBe('value')
  })

  test('overlapping getMany calls on two nodes load each key once', async () => {
    const [a, b] = await fleet.caches()
    const loaded: number[] = []
    const loader = async (keys: number[]) => {
      loaded.push(...keys)
      await sleep(20)
      return new Map(keys.map((key) => [key, key * 10]))
    }
    const answers = await Promise.all([
      a.getMany([1, 2, 3], loader),
      b.getMany([3, 2, 4], loader),
      a.getMany([4, 1], loader),
    ])
    expect(answers).toEqual([
      [10, 20, 30],
      [30, 20, 40],
      [40, 10],
    ])
    expect(loaded.sort()).toEqual([1, 2, 3, 4])
  })

  test('getMany loads the keys that it won before it waits for the others', async () => {
    const [a, b] = await fleet.caches()
    const load = await slowLoad(a)
    const loader = vi.fn((keys: string[]) => new Map(keys.map((key) => [key, 'own'])))
    const answer = b.getMany(['k', 'j'], loader)
    await until(() => b.peek('j') === 'own')
    expect(await isPending(answer)).toBe(true)
    load.end('theirs')
    expect(await answer).toEqual(['theirs', 'own'])
    expect(loader.mock.calls.map(([keys]) => keys)).toEqual([['j']])
  })

  test('a fill is not announced, so no node loses its copy', async () => {
    const caches = await fleet.caches()
    await Promise.all(caches.map((cache) => cache.get('k', () => sleep(10, 'value'))))
    await fleet.delivered()
    expect(caches.map((cache) => cache.peek('k'))).toEqual(['value', 'value', 'value'])
  })

  test('a copy in L1 ends when the entry in L2 does', async () => {
    const [a, b] = await fleet.caches({ l1: { ttl: '1m' } })
    await a.put('k', 'value', { ttl: 600 })
    const ended = sleep(602)
    await sleep(200)
    expect(await b.get('k')).toBe('value')
    await ended
    expect([a.peek('k'), b.peek('k'), await b.get('k')]).toEqual([undefined, undefined, undefined])
  })

  test('the loading call, an L1 hit and an L2 hit give equal values', async () => {
    const [a, b] = await fleet.caches()
    class Point {
      x = 1
    }
    const plain = {
      at: new Date(5),
      map: new Map([[1, new Set([2n])]]),
      bytes: Buffer.from('x'),
      none: undefined,
    }
    const row = { ...plain, point: new Point() }
    const answers = [await a.get('k', () => row), await a.get('k'), await b.get('k')]
    for (const answer of answers) {
      expect(answer).toStrictEqual({ ...plain, point: { x: 1 } })
      expect(Object.isFrozen(answer)).toBe(true)
    }
    expect(Object.isFrozen(row) || Object.isFrozen(row.point)).toBe(false)
  })

  test('only one of many putIfAbsent calls stores', async () => {
    const caches = await fleet.caches()
    const stored = await Promise.all(Array.from({ length: 12 }, (_, n) => caches[n % 3]?.putIfAbsent('k', n)))
    expect(stored.filter(Boolean)).toHaveLength(1)
    for (const cache of caches) expect(await cache.get('k')).toBe(stored.indexOf(true))
    await caches[0].clear()
    expect(await caches[1].putIfAbsent('k', 'after the clear')).toBe(true)
  })

  test('a clear empties only its own cache and namespace', async () => {
    const [node, stranger] = [await fleet.node(), await fleet.node({ namespace: `${fleet.namespace}:user` })]
    const names = ['user', 'users', 'user:list', 'user*']
    for (const name of names) await node.getCache(name, { l1: false }).put('list:1', name)
    await stranger.getCache('user').put('list:1', 'foreign')
    await node.getCache('user').clear({ purge: true })
    const left = await Promise.all(names.map((name) => node.getCache(name).get('list:1')))
    expect(left).toEqual([undefined, ...names.slice(1)])
    expect(await stranger.getCache('user').get('list:1')).toBe('foreign')
  })

  test('a node that starts later heeds earlier clears and tag evictions', async () => {
    const [a] = await fleet.caches()
    await a.put('cleared', 1)
    await a.clear()
    await a.putMany([['tagged', 2]], TAGGED)
    await a.put('kept', 3, { tags: ['other'] })
    // More markers than one reply holds.
    await a.node.evictTags([...Array.from({ length: 2500 }, (_, index) => `filler${index}`), 't'])
    const [late] = await fleet.caches()
    expect(await late.getMany(['cleared', 'tagged', 'kept'])).toEqual([undefined, undefined, 3])
  })

  test('a tag marker that is dropped for room still covers its entries', async () => {
    const node = await fleet.node({ maxTagMarkers: 5 })
    const dropped = vi.fn()
    node.on('markersDropped', dropped)
    const cache = node.getCache('things')
    await cache.put('tagged', 1, TAGGED)
    await cache.put('plain', 2)
    for (const tag of ['t', ...'abcdefgh']) await node.evictTags([tag])
    await cache.put('newer', 3, TAGGED)
    const [late] = await fleet.caches()
    for (const reader of [cache, late]) {
      expect(await reader.getMany(['tagged', 'plain', 'newer'])).toEqual([undefined, 2, 3])
    }
    expect(dropped).toHaveBeenCalled()
  })
})
