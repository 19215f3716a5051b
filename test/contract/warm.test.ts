import { createCacheManager } from 'tiercache'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { z } from 'zod'
import { range } from '../bloom/table.ts'
import { gate, until } from '../rigs/index.ts'
import { isPending, onEveryBackend } from './fleet.ts'

onEveryBackend('warm-up', (fleet) => {
  test('it fills both tiers, and loads only what neither has', async () => {
    const loader = vi.fn((key) => (key === 'gone' ? null : `${key}!`))
    const [a, b] = await fleet.caches({ loader })
    await b.put('cached', 'as it was')
    await fleet.delivered()
    expect(await a.warm(['x', 'cached', 'gone', 'y'])).toEqual({ warmed: 3, missing: 1, failed: 0 })
    expect(['x', 'cached', 'gone'].map((key) => a.peek(key))).toEqual(['x!', 'as it was', null])
    expect(await b.get('y')).toBe('y!')
    expect(loader.mock.calls.map(([key]) => key).sort()).toEqual(['gone', 'x', 'y'])
  })

  test('nodes that warm the same keys at once load each key once', async () => {
    const loaded: unknown[] = []
    const batchLoader = (keys) => {
      loaded.push(...keys)
      return new Map(keys.map((key) => [key, key]))
    }
    const caches = await fleet.caches({ batchLoader })
    const keys = range('k', 250)
    const results = await Promise.all(caches.map((cache) => cache.warm(keys)))
    expect(results).toEqual(Array(3).fill({ warmed: 250, missing: 0, failed: 0 }))
    expect(loaded.sort()).toEqual(keys.sort())
  })

  test('without a loader it copies from L2 to L1', async () => {
    const [a, b] = await fleet.caches()
    await a.put('k', 1)
    await fleet.delivered()
    expect(await b.warm(['k', 'other'])).toEqual({ warmed: 1, missing: 1, failed: 0 })
    expect(b.peek('k')).toBe(1)
  })

  test('a load that an eviction overtakes fills neither tier', async () => {
    const slow = gate<string>()
    const loader = vi.fn(() => slow)
    const [a, b] = await fleet.caches({ loader })
    const warming = a.warm(['k'])
    await until(() => loader.mock.calls.length > 0)
    await b.evict('k')
    slow.open('stale')
    await warming
    expect([await a.has('k'), await b.has('k')]).toEqual([false, false])
  })

  test('a bad value fails its own key, and not the rest of its batch', async () => {
    const batchLoader = (keys) => new Map(keys.map((key) => [key, key === 'bad' ? 'text' : 1]))
    const [a] = await fleet.caches({ batchLoader, schema: z.number() })
    expect(await a.warm(['bad', 'x', 'y'])).toEqual({ warmed: 2, missing: 0, failed: 1 })
  })
})

describe('warm-up', () => {
  function cacheWith(options) {
    const node = createCacheManager({ logger: false })
    onTestFinished(() => void node.close())
    return Object.assign(node.getCache('things', options), { node })
  }

  /** Keys without end, and how far they have been read. */
  function endless() {
    const state = { given: 0, closed: false }
    async function* keys() {
      try {
        for (;;) yield ++state.given
      } finally {
        state.closed = true
      }
    }
    return Object.assign(state, { keys: keys() })
  }

  test('it runs `concurrency` loads at once, and takes keys only as they have room', async () => {
    const gates = []
    const cache = cacheWith({ loader: () => gates[gates.push(gate()) - 1] })
    const stream = endless()
    const controller = new AbortController()
    const warming = cache.warm(stream.keys, { concurrency: 3, signal: controller.signal })
    await until(() => gates.length === 3)
    expect([await isPending(warming), gates.length, stream.given]).toEqual([true, 3, 3])
    gates[1].open(1)
    await until(() => gates.length === 4)
    expect([await isPending(warming), gates.length, stream.given]).toEqual([true, 4, 4])

    controller.abort('enough')
    await expect(warming).rejects.toBe('enough')
    for (const load of gates) load.open(1)
    await until(() => stream.closed && cache.peek(4) === 1)
    expect(gates).toHaveLength(4)
  })

  test('a batch loader gets 100 keys a call, and progress is told after each', async () => {
    const batchLoader = vi.fn((keys) => new Map(keys.map((key) => [key, 1])))
    const seen = []
    const onProgress = ({ warmed }) => seen.push(warmed)
    await cacheWith({ batchLoader }).warm(range('k', 230), { concurrency: 1, onProgress })
    expect(batchLoader.mock.calls.map(([keys]) => keys.length)).toEqual([100, 100, 30])
    expect(seen).toEqual([100, 200, 230])
  })

  test('a failed load is counted and reported, and the others go on', async () => {
    const error = new Error('no')
    const cache = cacheWith({ loader: (key) => (key === 2 ? Promise.reject(error) : key) })
    const reported = vi.fn()
    cache.node.on('error', reported)
    expect(await cache.warm([1, 2, 3], { concurrency: 1 })).toEqual({ warmed: 2, missing: 0, failed: 1 })
    expect(reported.mock.calls).toEqual([[{ cache: 'things', key: '2', error }]])
  })

  test('an error of onProgress ends it, and closes the stream of keys', async () => {
    const stream = endless()
    const error = new Error('too many failures')
    const onProgress = () => Promise.reject(error)
    await expect(cacheWith({ loader: () => 1 }).warm(stream.keys, { onProgress })).rejects.toBe(error)
    expect(stream.closed).toBe(true)
  })

  test('an error of the stream of keys reaches the caller, once the loads under way have ended', async () => {
    const slow = gate()
    const cache = cacheWith({ loader: () => slow })
    function* keys() {
      yield 1
      throw new Error('cursor lost')
    }
    const warming = cache.warm(keys())
    expect(await isPending(warming)).toBe(true)
    slow.open(1)
    await expect(warming).rejects.toThrow('cursor lost')
    expect(cache.peek(1)).toBe(1)
  })

  test('a timer can abort it although no key ever has to wait', async () => {
    const warming = cacheWith({ loader: () => 1 }).warm(endless().keys, { signal: AbortSignal.timeout(20) })
    await expect(warming).rejects.toMatchObject({ name: 'TimeoutError' })
  })

  test('close() ends it', async () => {
    const cache = cacheWith({ loader: () => 1 })
    const warming = cache.warm(endless().keys, { onProgress: () => void cache.node.close() })
    await expect(warming).rejects.toMatchObject({ code: 'CLOSED' })
  })

  test('it refuses to run in a transaction, where it would store nothing', async () => {
    const cache = cacheWith({ loader: () => 1 })
    await expect(cache.node.transaction(() => cache.warm([1]))).rejects.toMatchObject({
      code: 'IN_TRANSACTION',
    })
  })

  test.each([
    ['abc', undefined, 'keys: got a string'],
    [[null], undefined, 'key'],
    [[1], { concurrency: 0 }, 'options.concurrency'],
    [[1], { concurency: 2 }, 'did you mean concurrency'],
    [[1], { onProgress: 1 }, 'options.onProgress'],
    [[1], { signal: {} }, 'options.signal'],
  ])('it rejects %j with the options %j before any load', async (keys, options, message) => {
    const loader = vi.fn()
    const refusal = { name: 'CacheError', message: expect.stringContaining(message) }
    await expect(cacheWith({ loader }).warm(keys, options)).rejects.toMatchObject(refusal)
    expect(loader).not.toHaveBeenCalled()
  })
})
