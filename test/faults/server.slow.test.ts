import { mkdir } from 'node:fs/promises'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { describe, expect } from 'vitest'
import { freePort, gate, until } from '../rigs/index.ts'
import {
  degraded,
  expectFreshInTime,
  expectInStep,
  figureOf,
  hold,
  keysOf,
  recovered,
  test,
} from './scene.ts'

describe.concurrent('Redis restarts', () => {
  test('empty: reads go on, and the nodes find each other again', async ({ scene }) => {
    const { redis, near, far } = await scene.pair()
    await redis.kill()
    expect(await scene.update(near, 'k')).toBe('queued')
    await expectFreshInTime(far, 'k')
    await redis.restart()
    await expectInStep(near, far)
  })

  test('from an older snapshot: nothing that was evicted comes back', async ({ scene }) => {
    const { redis, near, far } = await scene.pair()
    await hold([near], 'tagged', { tags: ['t'] })
    await redis.client.save()
    scene.db.rows.set('tagged', 'new')
    await Promise.all([scene.update(near, 'k'), near.manager.evictTags(['t'])])
    await redis.kill()
    await redis.restart({ keepData: true })
    expect(await redis.client.exists('shop:things:k', 'shop:things:tagged')).toBe(2)
    const newcomer = await scene.node(redis.url)
    await recovered(near, far)
    for (const { cache } of [newcomer, near, far])
      expect(await cache.getMany(['k', 'tagged'])).toEqual(['new', 'new'])
  })

  test('from a snapshot with a lease: the load that an eviction overtook cannot fill', async ({ scene }) => {
    const { redis, near, far } = await scene.pair()
    const loaded = gate<string>()
    const read = far.cache.get('slow', () => loaded)
    await until(() => redis.client.exists('shop:things:slow'))
    await redis.client.save()
    await scene.update(near, 'slow')
    await redis.kill()
    await redis.restart({ keepData: true })
    await expectInStep(near, far)
    loaded.open('old')
    await read
    expect(await near.cache.get('slow')).toBe('new')
  })

  test.for([
    ['invalidate', 2],
    ['keep', 1],
  ] as const)(
    'with its data and onFailover: %s, the key is loaded %i time(s)',
    async ([onFailover, loads], { scene }) => {
      const { redis, near, far } = await scene.pair({ onFailover })
      await redis.restart({ keepData: true })
      await expectInStep(near, far)
      expect(await far.cache.get('k')).toBe('old')
      expect(scene.db.loads).toBe(loads)
    },
  )

  test('and takes seconds to load: that is one outage', async ({ scene }) => {
    const slowly = ['--key-load-delay', '2000', '--loading-process-events-interval-bytes', '1024']
    const redis = await scene.redis({ args: slowly })
    const node = await scene.node(redis.url)
    await redis.client.mset(keysOf(1500, 'foreign').flatMap((key) => [key, key.repeat(3)]))
    const restarted = redis.restart({ keepData: true })
    await until(() => node.manager.health().cause?.includes('loading'))
    expect(await node.cache.get('k')).toBe('old')
    await restarted
    await recovered(node)
    expect(node.lines.length).toBeLessThanOrEqual(4)
  })
})

describe.concurrent('Redis', () => {
  test('FLUSHALL empties every L1 in time', async ({ scene }) => {
    const { redis, near, far } = await scene.pair()
    scene.db.rows.set('k', 'new')
    await redis.client.flushall()
    await Promise.all([near, far].map((node) => expectFreshInTime(node, 'k')))
    expect(far.events.reset).toEqual([{ reason: 'redis-reset' }])
    await expectInStep(near, far)
  })

  test('losing the markers alone revives nothing that they covered', async ({ scene }) => {
    const { redis, near } = await scene.pair()
    scene.db.rows.set('k', 'new')
    await near.cache.clear()
    expect(await redis.client.del('shop::markers:1')).toBe(1)
    expect(await (await scene.node(redis.url)).cache.get('k')).toBe('new')
  })

  test('SCRIPT FLUSH goes unnoticed', async ({ scene }) => {
    const { redis, near, far } = await scene.pair()
    await expectInStep(near, far)
    await redis.client.script('FLUSH')
    expect(await scene.update(near, 'k')).toBe('done')
    expect(await near.cache.get('k')).toBe('new')
    await expectFreshInTime(far, 'k')
    expect(scene.db.loads).toBe(2)
    expect([...near.lines, ...far.lines]).toEqual([])
  })

  test('full under noeviction: reads work, and every kind of write still gets through', async ({ scene }) => {
    const { redis, near, far } = await scene.pair()
    await hold([far], 'put')
    await hold([far], 'tagged', { tags: ['t'] })
    await redis.client.config('SET', 'maxmemory', '1')
    expect(await near.cache.getMany(keysOf(20))).toEqual(keysOf(20).fill('old'))
    expect(near.manager.health()).toMatchObject({ status: 'degraded', redis: 'refusing', bus: 'up' })
    expect(near.manager.health().cause).toContain('OOM')
    for (const key of ['put', 'tagged']) scene.db.rows.set(key, 'new')
    expect(await scene.update(near, 'k')).toBe('done')
    expect(await near.manager.evictTags(['t'])).toBe('done')
    expect(await near.manager.getCache('lists').clear()).toBe('done')
    expect(await near.cache.put('put', 'new')).toBe('queued')
    await until(() => near.manager.health().queuedEvictions === 0)
    await Promise.all(['k', 'put', 'tagged'].map((key) => expectFreshInTime(far, key)))
    expect(near.lines).toHaveLength(1)
    await redis.client.config('SET', 'maxmemory', '0')
    await expectInStep(near, far)
  })

  test('full under allkeys-lru: whatever it drops, no cleared entry comes back', async ({ scene }) => {
    const redis = await scene.redis({ args: ['--maxmemory', '3mb', '--maxmemory-policy', 'allkeys-lru'] })
    const [writer, reader] = [await scene.node(redis.url), await scene.node(redis.url)]
    const keys = keysOf(50)
    const filler = writer.manager.getCache('filler', { l1: false })
    for (let round = 0; round < 10; round++) {
      for (const key of keys) scene.db.rows.set(key, `v${round}`)
      expect(await writer.cache.clear()).toBe('done')
      for (const key of keysOf(100, `${round}-`)) await filler.put(key, 'x'.repeat(10_000))
      const newcomer = await scene.node(redis.url)
      expect(new Set(await newcomer.cache.getMany(keys))).toEqual(new Set([`v${round}`]))
      await newcomer.manager.close()
      await reader.cache.getMany(keys)
    }
    expect(await figureOf(redis, 'evicted_keys')).toBeGreaterThan(500)
    await expectFreshInTime(reader, 'k0', 'v9')
  })

  const READ_ONLY = {
    'a replica': {
      begin: async ({ client }) => client.replicaof('127.0.0.1', await freePort()),
      end: ({ client }) => client.replicaof('NO', 'ONE'),
    },
    'short of replicas': {
      begin: ({ client }) => client.config('SET', 'min-replicas-to-write', '1'),
      end: ({ client }) => client.config('SET', 'min-replicas-to-write', '0'),
    },
    'unable to save': {
      async begin({ client, dir }) {
        await mkdir(join(dir, 'dump.rdb'))
        await client.config('SET', 'save', '3600 1')
        await client.bgsave()
        await until(async () => (await client.info('persistence')).includes('rdb_last_bgsave_status:err'))
      },
      end: ({ client }) => client.config('SET', 'save', ''),
    },
  }

  test.for(Object.keys(READ_ONLY))(
    'read-only as %s: reads work, and evictions wait',
    async (how, { scene }) => {
      const { redis, near, far } = await scene.pair()
      await READ_ONLY[how].begin(redis)
      expect(await scene.update(near, 'k')).toBe('queued')
      await degraded(near)
      expect(await near.cache.getMany(['k', 'missing'])).toEqual(['new', 'old'])
      await expectFreshInTime(near, 'k')
      expect(near.lines.length).toBeLessThanOrEqual(2)
      await READ_ONLY[how].end(redis)
      await recovered(near)
      await expectFreshInTime(far, 'k')
      await expectInStep(near, far)
    },
  )

  test('busy with a script of another program: that is one outage', async ({ scene }) => {
    const { redis, near, far } = await scene.pair()
    await redis.client.config('SET', 'lua-time-limit', '10')
    const spin = `local last = redis.call('TIME')[1] + 3 while redis.call('TIME')[1] + 0 < last do end`
    const busy = redis.client.eval(spin, 0)
    await degraded(near)
    expect(await near.cache.get('missing')).toBe('old')
    await busy
    await expectInStep(near, far)
    expect(near.lines.length).toBeLessThanOrEqual(4)
  })

  test("overrunning a subscriber's buffer loses messages, but no eviction", async ({ scene }) => {
    const redis = await scene.redis({ args: ['--client-output-buffer-limit', 'pubsub 64kb 0 0'] })
    const near = await scene.node(redis.url)
    const remote = await scene.remoteNode(redis.url)
    await remote.call('get', 'k', 'old')
    remote.signal('SIGSTOP')
    const subscribers = async () => (await redis.client.pubsub('NUMSUB', 'shop::bus:0'))[1]
    expect(await subscribers()).toBe(2)
    await until(
      async () => (await near.cache.evictMany(keysOf(100, 'x'.repeat(300)))) && (await subscribers()) < 2,
      { interval: 0, timeout: 30_000 },
    )
    expect(await scene.update(near, 'k')).toBe('done')
    remote.signal('SIGCONT')
    await until(async () => (await subscribers()) === 2)
    await sleep(200)
    expect(await remote.call('get', 'k', 'new')).toBe('new')
  })
})
