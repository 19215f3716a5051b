import { accessThrough, Operator } from '@tiercache/operator'
import { createCacheManager, memoryHub } from 'tiercache'
import { afterAll, beforeAll, beforeEach, describe, expect, onTestFinished, test } from 'vitest'
import { gate, type RedisRig, startRedis, until } from '../rigs/index.ts'

let redis: RedisRig
beforeAll(async () => {
  redis = await startRedis()
})
beforeEach(() => redis.client.flushall())
afterAll(() => redis.stop())

async function start(target, namespace = 'shop') {
  const manager = createCacheManager({ redis: target, namespace, logger: false, redisTimeout: '10s' })
  onTestFinished(async () => void (await manager.close()))
  await manager.ready()
  const operator = new Operator(accessThrough(manager))
  const pagesOf = async (prefix, cache = 'things') => {
    const pages = [await operator.keys(cache, prefix)]
    while (pages.at(-1).cursor) pages.push(await operator.keys(cache, prefix, pages.at(-1).cursor))
    return pages.map(({ keys }) => keys)
  }
  const idsOf = async (prefix, cache?) => (await pagesOf(prefix, cache)).flat().map(({ key }) => key)
  const things = manager.getCache('things', { ttl: '1h', jitter: 0 })
  const fill = (keys, cache = things) => cache.putMany(keys.map((key) => [key, 1]))
  return { manager, operator, things, fill, pagesOf, idsOf }
}

const numbered = (prefix, length) => Array.from({ length }, (_, index) => `${prefix}${index}`)

describe.each([
  ['the in-process store', () => memoryHub()],
  ['Redis', () => redis.url],
  ['Redis with a keyPrefix', () => ({ port: redis.port, keyPrefix: 'a[1]*:' })],
])('the list of keys in %s', (_, target) => {
  test('gives every key with the prefix in pages, though the keys are read meanwhile', async () => {
    const { operator, things, fill } = await start(target())
    const users = numbered('user:', 700)
    await fill([...users, ...numbered('order:', 300)])
    const listed = []
    let page = { cursor: undefined }
    do {
      page = await operator.keys('things', 'user:', page.cursor)
      expect(page.keys.length).toBeLessThan(250)
      listed.push(...page.keys.map(({ key }) => key))
      await operator.absent('things', [...users].reverse())
    } while (page.cursor)
    expect(new Set(listed)).toEqual(new Set(users))
    expect(await things.get('user:1')).toBe(1)
  })

  test('takes glob characters as text, and keeps to its cache and namespace', async () => {
    const shared = target()
    const [{ manager, fill, idsOf }, other] = [await start(shared), await start(shared, 'shop2')]
    const special = ['a*b', 'a?b', 'a[x]b', 'a\\b', 'aé']
    await fill([...special, 'axb', ['user', 7]])
    await fill(['a*other'], manager.getCache('things*'))
    await other.fill(['a*foreign'])
    for (const key of special) expect(await idsOf(key.replace(/b$/, ''))).toEqual([key])
    expect(await idsOf('*')).toEqual([])
    expect(await idsOf('~[user,')).toEqual(['~[user,7]'])
    expect(await idsOf('', 'things*')).toEqual(['a*other'])
  })

  test('tells live, expired and evicted entries apart, and leaves out a key that is only being loaded', async () => {
    const { manager, operator, pagesOf } = await start(target())
    const cache = manager.getCache('kept', { ttl: '1h', grace: '1h', jitter: 0 })
    await cache.put('cleared', 1)
    await cache.clear()
    await cache.put('live', 'x'.repeat(5000), { tags: ['one', 'twö'] })
    await cache.put('tagged', 1, { tags: ['one', 'gone'] })
    await cache.put('expired', 1, { ttl: 1 })
    await manager.evictTags(['gone'])
    const [started, loaded] = [gate(), gate()]
    const loading = cache.get('loading', () => {
      started.open()
      return loaded.then(() => 1)
    })
    await started
    await until(async () => (await operator.inspect('kept', 'expired', false)).state === 'expired')
    const [keys] = await pagesOf('', 'kept')
    loaded.open()
    await loading
    expect(keys.map(({ key, state }) => `${key} ${state}`)).toEqual([
      'cleared evicted',
      'expired expired',
      'live live',
      'tagged evicted',
    ])
    expect(keys[2].bytes).toBe((await operator.inspect('kept', 'live', false)).bytes)
    expect(keys[2].remaining).toBeGreaterThan(3_000_000)
  })

  test('sees an evicted tag among more tags than one call asks about', async () => {
    const { manager, things, pagesOf } = await start(target())
    for (const key of numbered('', 30)) await things.put(key, 1, { tags: numbered(`${key}:`, 60) })
    await manager.evictTags(numbered('', 30).map((key) => `${key}:59`))
    expect((await pagesOf('')).flat().map(({ state }) => state)).toEqual(Array(30).fill('evicted'))
  })

  test('ends a page before it has gone through a large store', { timeout: 60_000 }, async () => {
    const { manager, fill, pagesOf } = await start(target())
    await fill(numbered('', 30_000), manager.getCache('other', { l1: false }))
    await fill(['rare'])
    const pages = await pagesOf('ra')
    expect(pages).toHaveLength(2)
    expect(pages.flat()).toMatchObject([{ key: 'rare' }])
  })

  test.each(['nonsense', '7.7', '-1'])('refuses the cursor %s', async (cursor) => {
    const { operator } = await start(target())
    await expect(operator.keys('things', '', cursor)).rejects.toMatchObject({
      code: 'INVALID_ARGUMENT',
      message: expect.stringMatching(/^cursor: /),
    })
  })
})

describe('in Redis', () => {
  async function userWithout(command) {
    await redis.client.acl('SETUSER', command, 'on', '>pass', '~*', '&*', '+@all', `-${command}`)
    return start(`redis://${command}:pass@127.0.0.1:${redis.port}`)
  }

  test("a list fetches no value, and passes over another program's keys", async () => {
    const { things, idsOf } = await start(redis.url)
    await things.put('big', 'x'.repeat(900_000))
    await redis.client.multi().hset('shop:things:hash', 'a', 1).set('shop:things:text', 'text').exec()
    const sent = async () => Number(/total_net_output_bytes:(\d+)/.exec(await redis.client.info('stats'))[1])
    const before = await sent()
    expect(await idsOf('')).toEqual(['big'])
    expect((await sent()) - before).toBeLessThan(100_000)
  })

  test('a user without SCAN is told so, and the node stays healthy', async () => {
    const { manager, operator } = await userWithout('scan')
    await expect(operator.keys('things', '')).rejects.toThrow(/NOPERM.*scan/)
    expect(manager.health().status).toBe('healthy')
  })

  test('memory is as Redis tells it', async () => {
    const { operator } = await start(redis.url)
    const server = {
      server: `127.0.0.1:${redis.port}`,
      reachable: true,
      policy: 'noeviction',
      evictedKeys: 0,
    }
    const [before] = (await operator.status()).memory
    expect(before).toEqual({ ...server, used: expect.any(Number) })
    await redis.client.config('SET', 'maxmemory', '1gb')
    onTestFinished(async () => void (await redis.client.config('SET', 'maxmemory', '0')))
    await redis.client.setrange('large', 20_000_000, 'x')
    const [after] = (await operator.status()).memory
    expect(after).toMatchObject({ ...server, max: 2 ** 30 })
    expect(after.used - before.used).toBeGreaterThan(10_000_000)
  })

  test('memory is unknown where INFO is refused, and is not asked for again', async () => {
    const { operator } = await userWithout('info')
    await redis.client.acl('LOG', 'RESET')
    expect((await operator.status()).memory).toEqual([
      { server: expect.any(String), reachable: true, cause: 'Redis refuses INFO to this user' },
    ])
    expect(await redis.client.acl('LOG')).toEqual([])
  })
})

test('the in-process store tells its memory', async () => {
  const { operator, things } = await start(memoryHub({ maxBytes: 1_000_000 }))
  await things.put('key', 'x'.repeat(50_000))
  const [{ used, ...rest }] = (await operator.status()).memory
  expect(rest).toEqual({ server: 'in-process', reachable: true, max: 1_000_000 })
  expect(Math.round(used / 1000)).toBe(50)
})
