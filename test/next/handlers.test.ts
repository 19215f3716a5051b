import { randomUUID } from 'node:crypto'
import { setTimeout as sleep } from 'node:timers/promises'
import { createCacheManager, json, memoryHub } from 'tiercache'
import { cacheComponentsHandler, cacheHandler } from 'tiercache/next'
import { afterAll, afterEach, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { gate, type RedisRig, startRedis, until } from '../rigs/index.ts'
import { makeBuild, now, startHost } from './hosts.ts'

const MAX = { expire: 31_536_000 }
let redis: RedisRig

beforeAll(async () => {
  redis = await startRedis()
})
afterAll(() => redis.stop())
afterEach(() => void vi.unstubAllEnvs())

const never = () => expect.unreachable('it was rendered')

/** A render that has read its data, and ends when it is told to. */
function slowRender(text) {
  const [began, end] = [gate(), gate()]
  const load = async () => {
    began.open()
    await end
    return text
  }
  return { began, load, end: () => end.open() }
}

/** The three kinds of entry, behind one call. */
const KINDS = {
  page: (host, key, load, { tags = [], softTags = [] } = {}) =>
    host.page(`/${key}`, async () => ({ text: await load(), tags: [...tags, ...softTags] })),
  fetch: (host, key, load, options?) => host.fetch(key, load, options),
  'use cache': (host, key, load, options?) => host.useCache(key, load, options),
}

function fleetOn(store, { build = makeBuild(), wait = '10s' } = {}) {
  const shared = { redis: store === 'memory' ? memoryHub() : store, namespace: randomUUID() }
  const join = (own = build) => startHost(shared, own, { wait })
  const [a, b] = [join(), join()]
  /** Revalidates on `a`, and waits until `b` has heard. */
  const revalidate = async (tags, durations?) => {
    await Promise.all([a.revalidate(tags, durations), b.manager.ready()])
    await heard()
  }
  const heard = async () => {
    const tag = randomUUID()
    await b.manager.getCache('barrier').put(tag, 1, { tags: [tag] })
    await until(async () => (await a.manager.evictTags([tag])) && !b.manager.getCache('barrier').peek(tag))
  }
  return { a, b, join, revalidate, heard }
}

describe.each(['memory', 'redis'])('on %s', (name) => {
  const fleet = (options?) => fleetOn(name === 'redis' ? redis.url : name, options)

  describe.each(Object.entries(KINDS))('a %s entry', (_, read) => {
    test('is rendered once for requests that miss together, also after a revalidation', async () => {
      const { a, b, revalidate } = fleet()
      for (const text of ['one', 'two']) {
        const render = slowRender(text)
        const first = read(a, 'k', render.load, { tags: ['t'] })
        await render.began
        const second = read(b, 'k', never, { tags: ['t'] })
        await sleep(60)
        render.end()
        expect([await first, await second]).toEqual([`MISS ${text}`, `HIT ${text}`])
        await revalidate(['t'])
      }
    })

    test("expires on every instance by any of Next.js's 128 tags and its soft tags, and by no other", async () => {
      const { a, b, revalidate } = fleet()
      const tags = Array.from({ length: 128 }, (_, index) => `${index}`.padEnd(256, 't'))
      const options = { tags, softTags: ['_N_T_/page', `_N_T_/${'long'.repeat(255)}`] }
      await read(b, 'k', () => 'first', options)
      await revalidate(['other'])
      expect(await read(b, 'k', never, options)).toBe('HIT first')
      for (const tag of [tags[0], tags[127], ...options.softTags]) {
        await revalidate([tag])
        expect(await read(b, 'k', () => tag, options)).toBe(`MISS ${tag}`)
        expect(await read(a, 'k', never, options)).toBe(`HIT ${tag}`)
      }
    })

    test('is not served if a revalidation overtook its render', async () => {
      const { a, b, revalidate } = fleet()
      const render = slowRender('old')
      const first = read(b, 'k', render.load, { tags: ['t'] })
      await render.began
      await revalidate(['t'])
      render.end()
      await first
      expect(await read(b, 'k', () => 'new', { tags: ['t'] })).toBe('MISS new')
      expect(await read(a, 'k', never, { tags: ['t'] })).toBe('HIT new')
    })

    test('is stale if a revalidation that allows it overtook its render', async () => {
      const { b, revalidate } = fleet()
      const render = slowRender('old')
      const first = read(b, 'k', render.load, { tags: ['t'] })
      await render.began
      await revalidate(['t'], MAX)
      render.end()
      await first
      expect(await read(b, 'k', () => 'new', { tags: ['t'] })).toBe('STALE old')
    })

    test('stays expired when a later revalidation allows stale entries, and expires in the other order', async () => {
      const { b, revalidate } = fleet()
      await read(b, 'k', () => 'one', { tags: ['t'] })
      await revalidate(['t'], { expire: 0 })
      await revalidate(['t'], MAX)
      expect(await read(b, 'k', () => 'two', { tags: ['t'] })).toBe('MISS two')
      await revalidate(['t'], MAX)
      await revalidate(['t'])
      expect(await read(b, 'k', () => 'three', { tags: ['t'] })).toBe('MISS three')
    })

    test("expires by the manager's evictTags, under the tag that the application wrote", async () => {
      const { a, b, revalidate, heard } = fleet()
      const options = { tags: [encodeURIComponent('größe')] }
      await revalidate(options.tags, MAX)
      await read(b, 'k', () => 'one', options)
      await a.manager.evictTags(['größe'])
      await heard()
      expect(await read(b, 'k', () => 'two', options)).toBe('MISS two')
    })

    test('is stored by a render that outlasts the wait, but never over a later one', async () => {
      const { a, b, join } = fleet({ wait: '50ms' })
      const [alone, early] = [slowRender('alone'), slowRender('early')]
      const renders = [read(a, 'alone', alone.load), read(a, 'k', early.load)]
      await Promise.all([alone.began, early.began])
      expect(await read(b, 'k', () => 'late')).toBe('MISS late')
      await sleep(60)
      alone.end()
      early.end()
      await Promise.all(renders)
      const c = join()
      expect([await read(c, 'alone', never), await read(c, 'k', never)]).toEqual(['HIT alone', 'HIT late'])
    })
  })

  test('a stale page is served at once on every instance, while one of them renders it', async () => {
    const { a, b, revalidate } = fleet()
    await a.page('/k', () => ({ text: 'old', tags: ['t'] }))
    await revalidate(['t'], MAX)
    const render = slowRender('new')
    expect(await b.page('/k', async () => ({ text: await render.load(), tags: ['t'] }))).toBe('STALE old')
    const other = vi.fn()
    expect(await a.page('/k', other)).toMatch(/ old$/)
    render.end()
    await b.idle()
    await until(async () => (await a.page('/k', other)) === 'HIT new')
    expect(other).not.toHaveBeenCalled()
  })

  test('stale data is stale to every instance, so that no page keeps it as fresh', async () => {
    const { a, b, revalidate } = fleet()
    for (const read of [KINDS.fetch, KINDS['use cache']]) {
      await read(a, 'k', () => 'old', { tags: ['t'] })
      await revalidate(['t'], MAX)
      for (const host of [a, b, a]) expect(await read(host, 'k', never, { tags: ['t'] })).toBe('STALE old')
    }
  })

  test("a stale entry expires at the end of its revalidation's profile", async () => {
    const { b, revalidate } = fleet()
    await b.fetch('k', () => 'old', { tags: ['t'] })
    await revalidate(['t'], { expire: 0.2 })
    await until(async () => (await b.fetch('k', () => 'new', { tags: ['t'] })) === 'MISS new')
  })

  test("a page goes stale and expires by the lifetime that another instance's render gave it", async () => {
    const { a, b } = fleet()
    await a.page('/stale', () => ({ text: 'old', revalidate: 0.05 }))
    await a.page('/expired', () => ({ text: 'old', revalidate: 0.01, expire: 0.05 }))
    await sleep(60)
    expect(await b.page('/stale', () => ({ text: 'new' }))).toBe('STALE old')
    expect(await b.page('/expired', () => ({ text: 'new' }))).toBe('MISS new')
  })

  test('a path is revalidated for data that another page stored', async () => {
    const { a, b, revalidate } = fleet()
    for (const read of [KINDS.fetch, KINDS['use cache']]) {
      await read(a, 'k', () => 'old', { softTags: ['_N_T_/one'] })
      await revalidate(['_N_T_/two'])
      expect(await read(b, 'k', never, { softTags: ['_N_T_/one'] })).toBe('HIT old')
      expect(await read(b, 'k', () => 'new', { softTags: ['_N_T_/two'] })).toBe('MISS new')
    }
  })

  test("a page that may have joined an overtaken 'use cache' call is not served either", async () => {
    const { b, revalidate } = fleet()
    const render = slowRender('old')
    const shared = b.useCache('data', render.load, { tags: ['t'] })
    await render.began
    await revalidate(['t'])
    await b.page('/k', async () => {
      render.end()
      return { text: await shared, tags: ['t'] }
    })
    expect(await b.page('/k', () => ({ text: 'new', tags: ['t'] }))).toBe('MISS new')
    expect(await b.page('/k', never)).toBe('HIT new')
  })

  test("a revalidation of either kind evicts the application's own entries with that tag", async () => {
    const { b, revalidate } = fleet()
    const rows = b.manager.getCache('rows')
    for (const durations of [undefined, MAX]) {
      await rows.put('k', 'old', { tags: ['t'] })
      await revalidate(['t'], durations)
      expect(await rows.get('k')).toBeUndefined()
    }
  })

  test('a set that never comes holds others up once, for the wait', async () => {
    const { a, b } = fleet({ wait: '200ms' })
    const get = (host) => host.handler().get('k', { kind: 'FETCH' })
    expect([await get(a), await get(b)]).toEqual([null, null])
    const leases = [a, b].map(({ manager }) => vi.spyOn(manager.getCache('next'), 'lease'))
    await until(async () => {
      for (const lease of leases) lease.mockClear()
      expect([await get(a), await get(b), await get(a)]).toEqual([null, null, null])
      return leases.every(({ mock }) => mock.calls.length === 0)
    })
    await a.fetch('k', () => 'at last')
    await until(async () => (await get(b))?.value.data.body === 'at last')
  })

  test("a 'use cache' stream that fails is not stored, and frees those who wait", async () => {
    const { a, b } = fleet({ wait: '1h' })
    await a.components.get('k', [])
    const waiting = b.useCache('k', () => 'whole')
    const value = new ReadableStream({ pull: (controller) => controller.error(new Error('render failed')) })
    await a.components.set('k', Promise.resolve({ value, tags: [], timestamp: now(), expire: 60 }))
    expect(await waiting).toBe('MISS whole')
  })

  test("a 'use cache' get waits for the set that is pending", async () => {
    const { a } = fleet()
    await a.components.get('k', [])
    const [entry, timestamp] = [gate(), now()]
    void a.components.set('k', entry)
    const read = a.useCache('k', never)
    await sleep(20)
    entry.open({ value: new Response('late').body, tags: [], timestamp, revalidate: 60, expire: 60 })
    expect(await read).toBe('HIT late')
  })

  test('Maps, Buffers and a page that was not found come back on another instance', async () => {
    const { a, b } = fleet()
    const segmentData = new Map([['/_tree', Buffer.of(0, 255)]])
    const page = { kind: 'APP_PAGE', html: '<p>é', rscData: Buffer.of(128), segmentData }
    for (const [key, value] of Object.entries({ page, missing: null })) {
      await a.manager.ready()
      const handler = a.handler()
      await handler.get(key, { kind: 'APP_PAGE' })
      await handler.set(key, value, { cacheControl: { revalidate: false } })
      expect((await b.handler().get(key, { kind: 'APP_PAGE' })).value).toStrictEqual(value)
    }
  })

  test('builds and deployments do not mix, but a revalidation reaches them all', async () => {
    const { a, b, join, revalidate } = fleet()
    const next = join(makeBuild({ id: 'two' }))
    for (const read of Object.values(KINDS)) {
      await read(b, 'k', () => 'one', { tags: ['t'] })
      expect(await read(next, 'k', () => 'two', { tags: ['t'] })).toBe('MISS two')
      expect(await read(a, 'k', never)).toBe('HIT one')
    }
    const deployed = join(makeBuild({ deploymentId: 'three' }))
    expect(await deployed.page('/k', () => ({ text: 'three' }))).toBe('MISS three')
    vi.stubEnv('NEXT_DEPLOYMENT_ID', 'four')
    expect(await join().page('/k', () => ({ text: 'four' }))).toBe('MISS four')
    await revalidate(['t'])
    await until(async () => (await next.page('/k', () => ({ text: 'new' }))) === 'MISS new')
  })

  describe('a page from the build', () => {
    const pages = { '/k': { text: 'built', tags: ['t'] }, '/': { text: 'built', revalidate: 30 } }

    test('is served by every instance, and can go stale', async () => {
      const { a, b, revalidate } = fleet({ build: makeBuild({ pages }) })
      expect(await Promise.all([a.page('/k', never), b.page('/k', never)])).toEqual([
        'HIT built',
        'HIT built',
      ])
      await revalidate(['t'], MAX)
      expect(await b.page('/k', () => ({ text: 'new' }))).toBe('STALE built')
    })

    test('is rendered anew by one instance once it is past its lifetime', async () => {
      const { a, b } = fleet({ build: makeBuild({ pages }) })
      const [render, other] = [slowRender('new'), vi.fn()]
      expect(await a.page('/', async () => ({ text: await render.load() }))).toBe('STALE built')
      expect(await b.page('/', other)).toMatch(/ built$/)
      render.end()
      await a.idle()
      expect(other).not.toHaveBeenCalled()
    })

    test('is not served if it was revalidated before its first request, even by a later instance', async () => {
      const { join, revalidate } = fleet({ build: makeBuild({ pages }) })
      await revalidate(['t'])
      expect(await join().page('/k', () => ({ text: 'new' }))).toBe('MISS new')
    })

    test('is served if the revalidation came before the build', async () => {
      const { join, revalidate } = fleet()
      await revalidate(['t'])
      expect(await join(makeBuild({ pages, age: -10_000 })).page('/k', never)).toBe('HIT built')
    })

    test('is served from its files only once, since a later render may have replaced it', async () => {
      const { a, join } = fleet({ build: makeBuild({ pages }) })
      const get = vi.spyOn(a.manager.getCache('next'), 'get')
      await a.page('/k', never)
      await a.manager.getCache('next').evict(get.mock.calls[0][0])
      expect(await join().page('/k', () => ({ text: 'new' }))).toBe('MISS new')
    })
  })

  test('an on-demand render replaces the page, and an earlier render does not undo it', async () => {
    const { a, b, join, revalidate } = fleet()
    await a.page('/k', () => ({ text: 'first', tags: ['t'] }))
    await revalidate(['t'], MAX)
    const render = slowRender('earlier')
    await a.page('/k', async () => ({ text: await render.load() }))
    await render.began
    await b.page('/k', () => ({ text: 'on demand' }), { onDemand: true })
    render.end()
    await a.idle()
    expect(await join().page('/k', never)).toBe('HIT on demand')
  })
})

test('an entry outlives more evictions of other tags than a new node reads', async () => {
  const { a, join } = fleetOn(redis.url)
  await a.fetch('kept', () => 'old', { tags: ['kept'] })
  await a.fetch('gone', () => 'old', { tags: ['gone'] })
  await a.revalidate(['gone'])
  await a.manager.evictTags(Array.from({ length: 1500 }, (_, index) => `row:${index}`))
  const late = join()
  expect(await late.fetch('kept', never)).toBe('HIT old')
  expect(await late.fetch('gone', () => 'new')).toBe('MISS new')
})

describe('when Redis fails', () => {
  const pages = { '/one': { text: 'built', tags: ['t'] }, '/two': { text: 'built', tags: ['t'] } }

  async function ownRedis() {
    const own = await startRedis()
    onTestFinished(() => own.stop())
    return own
  }

  test('everything renders, and a revalidation holds on its instance and is delivered later', async () => {
    const own = await ownRedis()
    const { a, b, join } = fleetOn(own.url, { build: makeBuild({ pages }) })
    await b.page('/k', () => ({ text: 'old', tags: ['t'] }))
    await a.page('/k', never)
    own.pause()
    await a.revalidate(['t'], MAX)
    for (const [kind, read] of Object.entries(KINDS)) {
      expect(await read(a, 'k', () => kind, { tags: ['t'] })).toBe(`MISS ${kind}`)
    }
    expect(await join().page('/one', () => ({ text: 'new' }))).toBe('MISS new')
    own.resume()
    await until(async () => (await b.page('/k', () => ({ text: 'new' }))).endsWith(' new'))
  })

  test.each(Object.entries(KINDS))(
    'a revalidated %s waits for no render that nobody has begun',
    async (_, read) => {
      const own = await ownRedis()
      const defaults = { maxStaleness: Infinity }
      const host = startHost({ redis: own.url, defaults }, makeBuild(), { wait: '1h' })
      await host.manager.ready()
      await read(host, 'k', () => 'old', { tags: ['t'] })
      own.pause()
      await host.revalidate(['t'])
      for (const text of ['first', 'second'])
        expect(await read(host, 'k', () => text, { tags: ['t'] })).toBe(`MISS ${text}`)
      own.resume()
    },
  )

  test('a page past its lifetime is rendered anew while Redis is full', async () => {
    const own = await ownRedis()
    const { a } = fleetOn(own.url)
    await a.page('/k', () => ({ text: 'old', revalidate: 1 }))
    await own.client.config('SET', 'maxmemory', '1')
    await until(async () => (await a.page('/k', () => ({ text: 'new' }))).endsWith(' new'))
  })

  test('an on-demand render still ends the old page, whether that is in Redis or in the build', async () => {
    const own = await ownRedis()
    const { a, join } = fleetOn(own.url, { build: makeBuild({ pages }) })
    await join().page('/k', () => ({ text: 'old' }))
    await a.manager.ready()
    own.pause()
    for (const path of ['/k', '/one']) await a.page(path, () => ({ text: 'on demand' }), { onDemand: true })
    own.resume()
    await until(() => a.manager.health().status === 'healthy' && a.manager.health().queuedEvictions === 0)
    for (const path of ['/k', '/one'])
      expect(await join().page(path, () => ({ text: 'new' }))).toBe('MISS new')
  })

  test("a Redis that has lost its revalidations does not bring the build's pages back", async () => {
    const own = await ownRedis()
    const { a, join, revalidate } = fleetOn(own.url, { build: makeBuild({ pages }) })
    await a.page('/one', never)
    await revalidate(['t'])
    await own.client.flushall()
    expect(await a.page('/one', () => ({ text: 'new' }))).toBe('MISS new')
    await until(async () => (await a.page('/two', () => ({ text: 'new' }))) === 'MISS new')
    await own.client.del(await own.client.keys('*:next:*'))
    expect(await join().page('/two', () => ({ text: 'newer' }))).toBe('MISS newer')
  })
})

test('`next build` caches in its own process, and leaves Redis alone', async () => {
  vi.stubEnv('NEXT_PHASE', 'phase-production-build')
  const namespace = randomUUID()
  const host = startHost({ redis: redis.url, namespace }, { serverDistDir: '/absent', manifest: {} })
  for (const read of [KINDS.fetch, KINDS['use cache']]) {
    expect([await read(host, 'k', () => 'one'), await read(host, 'k', never)]).toEqual([
      'MISS one',
      'HIT one',
    ])
  }
  expect(await redis.client.keys(`${namespace}:next:*`)).toEqual([])
})

test('`next dev` shares no entry with an earlier run, whose code may differ', async () => {
  vi.stubEnv('NODE_ENV', 'development')
  const { a, b } = fleetOn('memory', { build: { serverDistDir: '/absent', manifest: {} } })
  for (const read of [KINDS.fetch, KINDS['use cache']]) {
    await read(a, 'k', () => 'one')
    expect([await read(a, 'k', never), await read(b, 'k', () => 'two')]).toEqual(['HIT one', 'MISS two'])
  }
})

test('a page that is too large is served, and reported', async () => {
  const host = startHost({ caches: { next: { maxValueBytes: 1000 } } }, makeBuild())
  const codes = []
  for (const event of ['error', 'discard']) host.manager.on(event, ({ error }) => codes.push(error.code))
  const text = 'x'.repeat(2000)
  expect(await host.page('/k', () => ({ text }))).toBe(`MISS ${text}`)
  expect(codes).toContain('VALUE_TOO_LARGE')
})

test.each([cacheHandler, cacheComponentsHandler])('%o refuses bad arguments, and names the cause', (make) => {
  const managerOf = (options?) => {
    const manager = createCacheManager(options)
    onTestFinished(async () => void (await manager.close()))
    return manager
  }
  expect(() => make(managerOf().getCache('next'))).toThrow(/manager: .*expected a CacheManager/)
  expect(() => make(managerOf(), { wiat: '1s' })).toThrow(/did you mean wait/)
  expect(() => make(managerOf(), { wait: '3' })).toThrow(/options.wait/)
  expect(() => make(managerOf(), { cache: '' })).toThrow(/options.cache/)
  expect(() => make(managerOf({ defaults: { codec: json() } }))).toThrow(/codec loses Buffers or Maps/)
  expect(() => make(managerOf({ defaults: { loader: () => 1 } }))).toThrow(/loader cannot work/)
  const defaults = { tags: ({ team }) => [team] }
  expect(() => make(managerOf({ defaults }))).toThrow(/a tags function cannot work/)
  expect(() => make(managerOf({ defaults, caches: { next: { tags: ['pages'] } } }))).not.toThrow()
})
