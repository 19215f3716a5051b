import { setTimeout as sleep } from 'node:timers/promises'
import { describe, expect } from 'vitest'
import { gate, until } from '../rigs/index.ts'
import {
  degraded,
  expectFreshInTime,
  expectInStep,
  hold,
  keysOf,
  MAX_STALENESS,
  REDIS_TIMEOUT,
  recovered,
  SLACK,
  test,
  timed,
} from './scene.ts'

const FAULTS = {
  'a cut link': (proxy) => proxy.cut(),
  'a silent link': (proxy) => proxy.silence(),
  'lost replies': (proxy) => proxy.silence({ direction: 'replies' }),
  'a cut subscriber': (proxy) => proxy.cut({ only: 'subscribers' }),
  'a silent subscriber': (proxy) => proxy.silence({ only: 'subscribers' }),
  'a subscriber that is 5 s behind': (proxy) => proxy.delay(5000, { only: 'subscribers' }),
  'replies that take 400 ms': (proxy) => proxy.delay(400),
  'replies that take 5 s': (proxy) => proxy.delay(5000),
}

describe.concurrent('a faulty network', () => {
  test.for(Object.keys(FAULTS))('no kind of write is missed for long over %s', async (fault, { scene }) => {
    const { proxy, near, far } = await scene.pair()
    const lists = ({ manager, ...node }) => ({
      ...node,
      manager,
      cache: manager.getCache('lists', { loader: scene.db.load }),
    })
    await hold([far], 'put')
    await hold([far], 'tagged', { tags: ['t'] })
    await hold([lists(far)], 'cleared')
    FAULTS[fault](proxy)
    for (const key of ['k', 'put', 'tagged', 'cleared']) scene.db.rows.set(key, 'new')
    const writes = [
      near.cache.evict('k'),
      near.cache.put('put', 'new'),
      near.manager.evictTags(['t']),
      lists(near).cache.clear(),
    ]
    expect(await Promise.all(writes)).toEqual(['done', 'done', 'done', 'done'])
    const checks = ['k', 'put', 'tagged'].map((key) => expectFreshInTime(far, key))
    await Promise.all([...checks, expectFreshInTime(lists(far), 'cleared')])
    proxy.heal()
    await expectInStep(near, far)
    expect(await far.cache.getMany(['k', 'put', 'tagged'])).toEqual(['new', 'new', 'new'])
  })

  test('with only the subscriber away, L2 still spares the database', async ({ scene }) => {
    const { proxy, far } = await scene.pair()
    proxy.silence({ only: 'subscribers' })
    await expectFreshInTime(far, 'k', 'old')
    expect(far.manager.health()).toMatchObject({ status: 'degraded', redis: 'up', bus: 'down' })
    expect(scene.db.loads).toBe(1)
  })

  test('without Redis, a hot key is loaded once in each maxStaleness', async ({ scene }) => {
    const { proxy, far } = await scene.pair()
    proxy.cut()
    const { ms } = await timed(async () => {
      for (let round = 0; round < 2; round++) await expectFreshInTime(far, 'k', 'old')
    })
    expect(scene.db.loads - 1).toBeGreaterThan(0)
    expect(scene.db.loads - 1).toBeLessThanOrEqual(Math.ceil(ms / MAX_STALENESS) + 1)
  })

  test('the round trips of one read share one timeout', async ({ scene }) => {
    const { proxy, far } = await scene.pair()
    proxy.delay(800)
    const { value, ms } = await timed(() => far.cache.get('missing'))
    expect(value).toBe('old')
    expect(ms).toBeLessThan(REDIS_TIMEOUT + SLACK)
  })

  test('a script takes one trip at first, and after SCRIPT FLUSH two in one timeout', async ({ scene }) => {
    const { redis, proxy, far } = await scene.pair()
    proxy.delay(0.6 * REDIS_TIMEOUT)
    expect(await far.cache.evict('k')).toBe('done')
    await redis.client.script('FLUSH')
    expect(await far.cache.evict('k')).toBe('queued')
    await recovered(far)
  })

  test.for(['cut', 'silence'])(
    'evictions during a 15 s outage are not lost: %s',
    async (fault, { scene }) => {
      const { proxy, near, far } = await scene.pair()
      await hold([near], 'tagged', { tags: ['t'] })
      proxy[fault]()
      const over = sleep(15_000, true)
      scene.db.rows.set('tagged', 'new')
      expect(await Promise.all([scene.update(far, 'k'), far.manager.evictTags(['t'])])).toEqual([
        'queued',
        'queued',
      ])
      while (!(await Promise.race([over, sleep(100)])))
        expect(await far.cache.getMany(['k', 'tagged'])).toEqual(['new', 'new'])
      expect(await near.cache.get('k')).toBe('old')
      expect(far.lines.length).toBeLessThanOrEqual(2)
      proxy.heal()
      await recovered(far)
      await Promise.all(['k', 'tagged'].map((key) => expectFreshInTime(near, key)))
    },
  )

  test('a load that began before a missed eviction fills neither tier', async ({ scene }) => {
    const { proxy, near, far } = await scene.pair()
    const [begun, loaded] = [gate(), gate<string>()]
    const read = far.cache.get('slow', () => {
      begun.open()
      return loaded
    })
    await begun
    proxy.cut()
    await degraded(far)
    await scene.update(near, 'slow')
    proxy.heal()
    await recovered(far)
    loaded.open('old')
    expect(await read).toBe('old')
    for (const { cache } of [far, near]) expect(await cache.get('slow')).toBe('new')
  })

  test('putIfAbsent rejects while Redis is away', async ({ scene }) => {
    const { proxy, far } = await scene.pair()
    proxy.silence()
    await expect(far.cache.putIfAbsent('fresh', 'v')).rejects.toMatchObject({ code: 'REDIS_UNAVAILABLE' })
  })
})

describe('a full queue of evictions', () => {
  test('of keys becomes a clear of that cache alone', async ({ scene }) => {
    const { proxy, near, far } = await scene.pair()
    const other = near.manager.getCache('other')
    await other.put('k', 'kept')
    proxy.cut()
    await scene.update(far, 'k')
    expect(await far.cache.evictMany(keysOf(10_500))).toBe('queued')
    expect(far.events.overflow).toEqual([{ cache: 'things' }])
    await until(() => far.manager.health().queuedEvictions <= 502)
    proxy.heal()
    await recovered(far)
    await expectFreshInTime(near, 'k')
    expect(await far.manager.getCache('other').get('k')).toBe('kept')
  })

  test('of tags becomes a clear of every cache', async ({ scene }) => {
    const { proxy, near, far } = await scene.pair()
    await hold([near], 'tagged', { tags: ['t0'] })
    proxy.cut()
    scene.db.rows.set('tagged', 'new')
    expect(await far.manager.evictTags(keysOf(10_500, 't'))).toBe('queued')
    expect(far.events.overflow).toEqual([{ cache: undefined }])
    expect(far.manager.health().queuedEvictions).toBe(1)
    proxy.heal()
    await recovered(far)
    await expectFreshInTime(near, 'tagged')
  })
})

test('a stall of the event loop is no outage', async ({ scene }) => {
  const { proxy, far } = await scene.pair()
  proxy.delay(50)
  const eviction = far.cache.evict('other')
  const read = far.cache.get('missing')
  await sleep(10)
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2.5 * REDIS_TIMEOUT)
  expect(await eviction).toBe('done')
  expect(await read).toBe('old')
  expect(far.events.state.map(({ status }) => status)).toEqual(['healthy'])
  expect(far.events.reset).toEqual([])
})
