import { Redis } from 'ioredis'
import { type CacheManager, globalCacheManager, json, memoryHub } from 'tiercache'
import { afterEach, expect, onTestFinished, test, vi } from 'vitest'
import { z } from 'zod'
import { startRedis, until } from './rigs/index.ts'

const managers = new Set<CacheManager>()
const warn = vi.fn()
const restart = (what) => new RegExp(`${what}: differs from the running manager's; restart`)

/** One run of a module that sets the cache up. */
function run(options = {}) {
  const manager = globalCacheManager({ logger: { warn }, ...options })
  managers.add(manager)
  return manager
}

afterEach(async () => {
  for (const manager of managers) await manager.close()
  managers.clear()
  warn.mockClear()
})

test('there is one manager for each namespace', () => {
  expect(run()).toBe(run({ namespace: 'tiercache', redis: 'memory' }))
  expect(run({ namespace: 'shop' })).not.toBe(run())
  expect(run({ namespace: 'hub', redis: memoryHub() })).toBe(run({ namespace: 'hub', redis: memoryHub() }))
})

test('ten reloads, each with a new copy of the package and a new client, open two connections', async () => {
  const server = await startRedis()
  const admin = new Redis(server.url)
  onTestFinished(async () => {
    admin.disconnect()
    await server.stop()
  })
  for (let reload = 0; reload < 10; reload++) {
    vi.resetModules()
    const copy = await import('tiercache')
    expect(copy.globalCacheManager).not.toBe(globalCacheManager)
    const manager = copy.globalCacheManager({ redis: new Redis(server.url, { lazyConnect: true }) })
    managers.add(manager)
    await manager.ready()
  }
  expect(managers.size).toBe(1)
  expect(await admin.info('clients')).toMatch(/connected_clients:3\b/)
}, 60_000)

test('a manager is replaced from the moment that it is told to close', async () => {
  const old = run({ caches: { a: {} } })
  void old.close()
  const fresh = run({ redis: memoryHub() })
  expect(fresh).not.toBe(old)
  expect(fresh.cacheNames()).toEqual([])
  expect(await fresh.getCache('a').get(1, () => 'one')).toBe('one')
})

const PLACES = {
  getCache: (options) => run().getCache('a', options),
  caches: (options) => run({ caches: { a: options } }).getCache('a'),
  defaults: (options) => run({ defaults: options }).getCache('a'),
}

for (const [place, open] of Object.entries(PLACES)) {
  test(`new callbacks in ${place} replace the old ones, and entries stay`, async () => {
    const written = []
    const version = (name) => ({
      loader: (key) => `${name} ${key}`,
      batchLoader: (keys) => new Map(keys.map((key) => [key, `${name} batch`])),
      writer: { write: () => written.push(name), delete: () => {} },
      schema: z.string().startsWith(name),
    })
    const cache = open(version('old'))
    await cache.get(1)
    expect(open(version('new'))).toBe(cache)
    expect([await cache.get(1), await cache.get(2), await cache.getMany([3])]).toEqual([
      'old 1',
      'new 2',
      ['new batch'],
    ])
    await cache.put(4, 'new put')
    await expect(cache.put(4, 'old put')).rejects.toMatchObject({ code: 'INVALID_VALUE' })
    expect(written).toEqual(['new'])
    expect(warn).not.toHaveBeenCalled()
  })

  test(`a changed TTL in ${place} warns once, and the new loader still applies`, async () => {
    open({ ttl: '1m', loader: () => 'old' })
    open({ ttl: '2m', loader: () => 'new' })
    expect(await open({ ttl: '2m', loader: () => 'newer' }).get(1)).toBe('newer')
    expect(warn.mock.calls).toEqual([[expect.stringMatching(restart("cache 'a', option ttl"))]])
  })

  test.each([
    ['batchLoader', { batchLoader: () => new Map() }],
    ['schema', { schema: z.string() }],
    ['writer', { writer: { write() {}, delete() {} } }],
    ['codec', { codec: json() }],
  ])(`a %s that is added in ${place} is refused, and changes nothing`, async (field, added) => {
    const cache = open({ loader: () => 'old' })
    expect(() => open({ loader: () => 'new', ...added })).toThrow(restart(`option ${field}`))
    expect(await cache.get(1)).toBe('old')
    run()
    expect(await open({ loader: () => 'mended' }).get(2)).toBe('mended')
  })
}

test('a writer that is removed is refused, since puts would go on reaching the source', () => {
  run().getCache('a', { ttl: '1m', writer: { write() {}, delete() {} } })
  expect(() => run().getCache('a', { ttl: '1m' })).toThrow(restart('option writer'))
})

test('a loader under caches still beats a newer one of getCache', async () => {
  run({ caches: { a: { loader: () => 'configured' } } }).getCache('a', { loader: () => 'old' })
  const cache = run().getCache('a', { loader: () => 'new' })
  expect(await cache.get(1)).toBe('configured')
})

test('caches add up over the calls, under strict too, and one not yet in use takes any change', async () => {
  run({ strict: true, caches: { a: {}, b: { ttl: '1m' } } })
  const manager = run({ caches: { b: { ttl: '2m', loader: () => 'b' }, c: {} } })
  expect(manager.cacheNames()).toEqual(['a', 'b', 'c'])
  expect(await manager.getCache('b').get(1)).toBe('b')
  expect(() => manager.getCache('d')).toThrow(/strict is on/)
  expect(warn).not.toHaveBeenCalled()
})

test('a changed option of the manager warns once', () => {
  for (const redisTimeout of ['1s', 1000, '2s', '2s']) run({ redisTimeout })
  expect(warn.mock.calls).toEqual([[expect.stringMatching(restart('redisTimeout'))]])
})

test('another Redis is refused, in a message without its password', async () => {
  const server = await startRedis()
  onTestFinished(() => server.stop())
  const redis = { host: '127.0.0.1', port: server.port }
  const manager = run({ redis })
  await until(() => manager.health().status === 'healthy')
  expect(run({ redis: { ...redis, retryStrategy: () => 1 } })).toBe(manager)
  const url = `redis://:secret@127.0.0.1:${server.port}/1`
  for (const other of [{}, { redis: undefined }, { redis: { ...redis, db: 1 } }, { redis: url }]) {
    expect(() => run(other)).toThrow(/^redis: differs from the running manager's; [a-z ,]+$/)
  }
})

test('a later call has its options checked as the first has', () => {
  run()
  expect(() => run({ stric: true })).toThrow('did you mean strict?')
  expect(() => run({ caches: { a: { ttl: 'soon' } } })).toThrow('caches.a.ttl')
})
