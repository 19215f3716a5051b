import { setTimeout as sleep } from 'node:timers/promises'
import { accessThrough, Operator } from '@tiercache/operator'
import { type CacheManager, type CacheOptions, createDecorators } from 'tiercache'
import { expect, test, vi } from 'vitest'
import { localNodeOf } from '../../packages/follow/src/core-internals.ts'
import { Evictions } from '../../packages/follow/src/evictions.ts'
import { Evictor } from '../../packages/follow/src/evictor.ts'
import { gate, until } from '../rigs/index.ts'
import { type Fleet, isPending, onEveryBackend } from './fleet.ts'

interface Options {
  prices?: CacheOptions<unknown, string>
  pages?: CacheOptions<unknown, string>
}

/** Two nodes of a shop whose pages show a cached price. */
async function openShop(fleet: Fleet, options: Options = {}) {
  const db = { price: 1, renders: 0 }
  const join = (node: CacheManager) => {
    const prices = node.getCache<unknown, string>('prices', { jitter: 0, ...options.prices })
    const pages = node.getCache<unknown, string>('pages', { jitter: 0, derived: true, ...options.pages })
    const price = () => prices.get('tea', () => db.price, { tags: ['drinks'] })
    const page = (read: () => unknown = price) =>
      pages.get('home', async () => {
        db.renders++
        return `costs ${await read()}`
      })
    return { node, prices, pages, price, page }
  }
  const [a, b] = [join(await fleet.node()), join(await fleet.node())]
  return { db, a, b, another: async () => join(await fleet.node()) }
}

type Side = Awaited<ReturnType<typeof openShop>>['a']

const WRITES: [string, (side: Side) => Promise<unknown>][] = [
  ['an eviction', ({ prices }) => prices.evict('tea')],
  ['a put', ({ prices }) => prices.put('tea', 2)],
  ['a tag eviction', ({ node }) => node.evictTags(['drinks'])],
  ['a clear', ({ prices }) => prices.clear()],
]

/** Those that evict on a node's connection, also from a cache that the node has not opened. */
const GUESTS: [string, (node: CacheManager) => Promise<unknown>][] = [
  ['the console', (node) => new Operator(accessThrough(node)).evict('prices', ['tea'])],
  [
    'a follower',
    (node) => {
      const evictions = new Evictions()
      evictions.keys.set('prices', new Set(['tea']))
      return new Evictor(node, localNodeOf(node)).evict(evictions)
    },
  ],
]

const failing = () => Promise.reject(new Error('down'))

onEveryBackend('a derived entry', (fleet) => {
  test.each(WRITES)('goes with %s of its input, from both tiers of every node', async (_, write) => {
    const { db, a, b, another } = await openShop(fleet)
    expect([await a.page(), await a.page(), await b.page(), await b.page()]).toEqual(Array(4).fill('costs 1'))
    expect(db.renders).toBe(1)
    db.price = 2
    const writing = write(a)
    expect(a.pages.peek('home')).toBeUndefined()
    expect(await a.pages.get('home')).toBeUndefined()
    await writing
    await until(() => b.pages.peek('home') === undefined)
    expect(await (await another()).pages.has('home')).toBe(false)
    expect([await b.page(), await a.page()]).toEqual(['costs 2', 'costs 2'])
    expect(db.renders).toBe(2)
  })

  test('stays old without the option, and with it outlasts the writes of other keys', async () => {
    const { db, a, b } = await openShop(fleet)
    const plain = a.node.getCache('plain')
    await plain.get('home', a.price)
    await a.page()
    await Promise.all([
      b.prices.evict('coffee'),
      b.node.evictTags(['food']),
      b.node.getCache('other').clear(),
    ])
    await fleet.delivered()
    expect([a.pages.peek('home'), await b.page(), db.renders]).toEqual(['costs 1', 'costs 1', 1])
    await a.prices.evict('tea')
    expect(await plain.get('home')).toBe(1)
  })

  test.each(WRITES)(
    'goes with %s on a node that has never opened the cache of its input',
    async (_, write) => {
      const { a } = await openShop(fleet)
      await a.page()
      const stranger = await fleet.node({ strict: true, caches: { pages: { derived: true } } })
      const pages = stranger.getCache('pages')
      expect([await pages.get('home'), pages.peek('home')]).toEqual(['costs 1', 'costs 1'])
      await write(a)
      await until(() => pages.peek('home') === undefined)
      expect(await pages.get('home')).toBeUndefined()
      expect(stranger.cacheNames()).toEqual(['pages'])
    },
  )

  test.each(GUESTS)('goes when %s on its node evicts an input whose cache is not open', async (_, evict) => {
    const { a } = await openShop(fleet)
    await a.page()
    const stranger = await fleet.node()
    const pages = stranger.getCache('pages', { derived: true })
    expect([await pages.get('home'), pages.peek('home')]).toEqual(['costs 1', 'costs 1'])
    await evict(stranger)
    expect(await pages.get('home')).toBeUndefined()
  })

  test('goes with an input whose cache the node opens only later', async () => {
    const { a } = await openShop(fleet)
    await a.page()
    const late = await fleet.node()
    const pages = late.getCache('pages', { derived: true })
    await pages.get('home')
    void late.getCache('prices').evict('tea')
    expect(await pages.get('home')).toBeUndefined()
  })

  test.each<[string, (side: Side) => unknown]>([
    ['get', ({ price }) => price()],
    ['get without a loader', ({ prices }) => prices.get('tea')],
    ['getMany', ({ prices }) => prices.getMany(['tea', 'tea'], () => new Map())],
    ['has', ({ prices }) => prices.has('tea')],
    ['a wrapped function', ({ prices }) => prices.wrap((_: string) => 1)('tea')],
    ['a decorated method', ({ node }) => decorated(node).price('tea')],
  ])('notes what %s finds in L1 or L2', async (_, read) => {
    const { db, a, b } = await openShop(fleet)
    await a.price()
    await a.price()
    for (const [reader, other] of [
      [a, b],
      [b, a],
    ]) {
      await fleet.delivered()
      await a.price()
      const text = await reader.page(() => read(reader))
      expect(await other.pages.get('home')).toBe(text)
      await other.prices.evict('tea')
      await until(async () => !(await reader.pages.has('home')) && !(await other.pages.has('home')))
    }
    expect(db.renders).toBe(2)
  })

  test('notes what peek finds, and the load of another caller that it joins', async () => {
    const { a, b } = await openShop(fleet)
    await a.prices.put('milk', 5)
    const slow = gate<number>()
    const first = a.prices.get('tea', () => slow)
    for (const key of ['tea', 'milk']) {
      const page = a.page(async () => {
        const price = a.price()
        slow.open(1)
        return (await price) + a.prices.peek('milk')
      })
      expect([await page, await first, await b.pages.get('home')]).toEqual(['costs 6', 1, 'costs 6'])
      await b.prices.evict(key)
      await until(async () => !(await a.pages.has('home')))
    }
  })

  test('notes entries that L1 took before the node had a derived cache', async () => {
    const node = await fleet.node()
    const [prices, local] = [node.getCache('prices'), node.getCache('local', { l2: false })]
    await Promise.all([prices.put('tea', 1), local.put('tea', 1)])
    await Promise.all([prices.get('tea'), local.get('tea')])
    const pages = node.getCache('pages', { derived: true })
    for (const input of [prices, local]) {
      expect(await pages.get(input.name, () => input.get('tea'))).toBe(1)
      expect(pages.peek(input.name)).toBe(1)
      await input.evict('tea')
      expect(await pages.has(input.name)).toBe(false)
    }
  })

  test.each(['loaded', 'in L1', 'in L2'])('goes with the input of an input that is %s', async (where) => {
    const { db, a, b } = await openShop(fleet)
    const card = ({ node, price }: Side) => node.getCache('cards', { derived: true }).get('tea', price)
    const row = (side: Side) => side.node.getCache('rows', { derived: true }).get('top', () => card(side))
    for (const [index, [, write]] of WRITES.entries()) {
      await b.prices.evict('tea')
      await fleet.delivered()
      if (where !== 'loaded') await row(where === 'in L1' ? a : b)
      expect([await a.page(() => row(a)), await b.page(), db.renders]).toEqual([
        'costs 1',
        'costs 1',
        index + 1,
      ])
      await write(b)
      expect(await b.pages.has('home')).toBe(false)
      await until(async () => !(await a.pages.has('home')))
    }
  })

  test('keeps the inputs of loads that overlap apart', async () => {
    const { a } = await openShop(fleet)
    const keys = Array.from({ length: 30 }, (_, index) => `key-${index}`)
    await Promise.all(keys.map((key) => a.pages.get(key, () => a.prices.get(key, () => key))))
    await a.prices.evict('key-7')
    const pages = (await fleet.node()).getCache('pages', { derived: true })
    expect(await pages.getMany(keys)).toEqual(keys.map((key) => (key === 'key-7' ? undefined : key)))
  })

  test('of a batch loader has the inputs of the whole batch', async () => {
    const { a, b } = await openShop(fleet)
    await a.pages.getMany(['x', 'y'], async () => new Map([['x', await a.price()]]))
    expect([await b.pages.get('x'), await b.pages.has('y')]).toEqual([1, true])
    await b.prices.evict('tea')
    expect([await b.pages.has('x'), await b.pages.has('y')]).toEqual([false, false])
  })

  test.each(WRITES)('is neither stored nor joined after %s has overtaken its load', async (_, write) => {
    const { db, a, b } = await openShop(fleet)
    const [read, slow] = [gate(), gate()]
    const first = a.page(async () => {
      const price = await a.price()
      read.open()
      return slow.then(() => price)
    })
    await read
    db.price = 2
    await write(a)
    expect(await a.page()).toBe('costs 2')
    slow.open()
    expect([await first, await a.page(), await b.page()]).toEqual(['costs 1', 'costs 2', 'costs 2'])
  })

  test.each(WRITES)(
    'is not given to a caller who joined after %s of an input that showed later',
    async (_, write) => {
      const { db, a, b } = await openShop(fleet)
      const [read, slow] = [gate(), gate()]
      const card = () =>
        a.node.getCache('cards', { derived: true }).get('tea', async () => {
          const price = await a.price()
          read.open()
          return slow.then(() => price)
        })
      const first = a.page(card)
      await read
      db.price = 2
      await write(a)
      const second = a.page(card)
      slow.open()
      expect([await first, await second, await b.page()]).toEqual(['costs 1', 'costs 2', 'costs 2'])
    },
  )

  test('is loaded once for all callers on all nodes', async () => {
    const { db, a, b } = await openShop(fleet)
    const slow = gate()
    const read = (side: Side) => side.page(() => side.price().then((price) => slow.then(() => price)))
    const pages = [read(a), read(b)]
    await until(() => db.renders === 1)
    pages.push(read(a), read(b))
    expect(await isPending(Promise.race(pages))).toBe(true)
    slow.open()
    expect([await Promise.all(pages), db.renders]).toEqual([Array(4).fill('costs 1'), 1])
  })

  test('does not outlive its input, even if reads extend its life', async () => {
    const pages: Options['pages'] = {
      ttl: '1h',
      l1: { expireAfter: 'access' },
      l2: { preload: 500, onPreload: 'extend' },
    }
    const { a, b } = await openShop(fleet, { prices: { ttl: 700 }, pages })
    await a.page()
    await until(
      async () => {
        const expired = !(await a.prices.has('tea'))
        const seen = await Promise.all([a.pages.has('home'), b.pages.has('home')])
        return expired && seen.every((has) => !has)
      },
      { timeout: 3000 },
    )
  })

  test('goes when its input is refreshed, on the refreshing node too', async () => {
    const { db, a, b } = await openShop(fleet, { prices: { refresh: { every: 200 } } })
    await a.page()
    await b.pages.get('home')
    db.price = 2
    await until(() => a.prices.peek('tea') === 2)
    expect(a.pages.peek('home')).toBeUndefined()
    await until(() => b.pages.peek('home') === undefined)
  })

  test('that is refreshed has the inputs of its new load', async () => {
    const { a, b } = await openShop(fleet, { pages: { refresh: { every: 100 } } })
    let key = 'tea'
    await a.page(() => a.prices.get(key, () => key))
    key = 'coffee'
    await until(async () => (await b.pages.get('home')) === 'costs coffee')
    await a.node.close()
    await b.prices.evict('tea')
    expect(await b.pages.has('home')).toBe(true)
    await b.prices.evict('coffee')
    expect(await b.pages.has('home')).toBe(false)
  })

  test('rests on a cached null as on any entry', async () => {
    const { db, a, b } = await openShop(fleet)
    await a.page(() => a.prices.get('tea', () => null))
    expect([await b.page(), db.renders]).toEqual(['costs null', 1])
    await b.prices.put('tea', 2)
    expect(await b.page()).toBe('costs 2')
  })

  test.each<[string, Options['prices'], (side: Side) => unknown]>([
    ['has no entry', {}, ({ prices }) => prices.get('tea')],
    ['has no L2', { l2: false }, ({ price }) => price()],
    ['is not in the Bloom filter', { bloom: { keys: () => [], capacity: 100 } }, ({ price }) => price()],
  ])('stays in L1 if its input %s, and goes with a write of that', async (_, prices, read) => {
    const { a, b } = await openShop(fleet, { prices })
    if (prices?.bloom) await a.prices.bloom.rebuild()
    const text = await a.page(() => read(a))
    expect([a.pages.peek('home'), await b.pages.has('home')]).toEqual([text, false])
    await b.prices.evict('tea')
    await until(() => a.pages.peek('home') === undefined)
  })

  test('is shared if its loader misses a key and then loads it', async () => {
    const { a, b } = await openShop(fleet)
    await a.page(async () => (await a.prices.get('tea')) ?? a.price())
    expect(await b.pages.get('home')).toBe('costs 1')
  })

  test.each<[string, Options['prices'], (side: Side) => unknown]>([
    ['is skipped', {}, ({ prices }) => prices.get('tea', (_, context) => context.skip())],
    ['is a null that is not kept', { nulls: false }, ({ prices }) => prices.get('tea', () => undefined)],
    ['is of a disabled cache', { enabled: false }, ({ price }) => price()],
    ['fails to load', {}, ({ prices }) => prices.get('tea', failing).catch(() => 0)],
    ['is loaded in a transaction', {}, ({ node, price }) => node.transaction(price)],
  ])('is not stored if its input %s', async (_, prices, read) => {
    const { a } = await openShop(fleet, { prices })
    expect(await a.page(() => read(a))).toMatch('costs')
    expect(await a.pages.has('home')).toBe(false)
  })

  test.each([
    ['failed', {}, failing],
    ['slow', { softTimeout: 0 }, () => sleep(200, 2)],
  ])('is not stored if an expired input stood in for a %s load', async (_, load, loader) => {
    const { a } = await openShop(fleet, { prices: { grace: '1h', load } })
    await a.prices.put('tea', 1, { ttl: 1 })
    await until(async () => !(await a.prices.has('tea')))
    expect(await a.page(() => a.prices.get('tea', loader))).toBe('costs 1')
    expect(await a.pages.has('home')).toBe(false)
  })

  test.each(WRITES)('stands in within its grace, until %s of its input', async (_, write) => {
    const { a, b } = await openShop(fleet, { pages: { ttl: 50, grace: '1h' } })
    await a.page()
    await until(async () => !(await b.pages.has('home')))
    expect([await a.page(failing), await b.page(failing)]).toEqual(['costs 1', 'costs 1'])
    await expect(a.page(() => write(a).then(failing))).rejects.toThrow('down')
    await fleet.delivered()
    await expect(b.page(failing)).rejects.toThrow('down')
  })

  test.each([
    [0, 'down'],
    ['1h', 'costs 1'],
  ] as const)('stands in only as long as its input may, whose grace is %s', async (grace, outcome) => {
    const { a } = await openShop(fleet, { prices: { ttl: 500, grace }, pages: { grace: '1h' } })
    await a.page()
    await until(async () => !(await a.prices.has('tea')))
    expect(await a.page(failing).catch((error) => error.message)).toBe(outcome)
  })

  test('that is put has no inputs, and takes the place of a dead one', async () => {
    const { a, b, another } = await openShop(fleet)
    await a.page()
    expect(await b.pages.putIfAbsent('home', 'other')).toBe(false)
    await b.prices.evict('tea')
    expect(await b.pages.putIfAbsent('home', 'other')).toBe(true)
    await a.pages.putMany([
      ['text', 'put'],
      ['null', null],
    ])
    await a.prices.clear()
    expect(await (await another()).pages.getMany(['home', 'text', 'null'])).toEqual(['other', 'put', null])
  })

  test('is not served in a transaction that has written its input', async () => {
    const { db, a } = await openShop(fleet)
    await a.page()
    await a.node.transaction(async () => {
      expect([await a.page(), db.renders]).toEqual(['costs 1', 1])
      db.price = 2
      await a.prices.evict('tea')
      expect([a.pages.peek('home'), await a.page()]).toEqual([undefined, 'costs 2'])
    })
    expect(await a.page()).toBe('costs 2')
  })

  test('may be among its own inputs', async () => {
    const { a, b } = await openShop(fleet)
    await expect(a.pages.get('x', () => a.pages.get('x', () => 1))).rejects.toMatchObject({
      code: 'LOAD_CYCLE',
    })
    const other = () => a.pages.get('other', async () => (await a.pages.get('home')) ?? a.price())
    expect([await a.page(other), await a.page(other)]).toEqual(['costs 1', 'costs 1'])
    await b.prices.evict('tea')
    await until(async () => !(await a.pages.has('home')) && !(await a.pages.has('other')))
  })

  test('takes 1,000 inputs; with more it is not stored, and that is reported', async () => {
    const { a, b } = await openShop(fleet)
    const discarded = vi.fn()
    a.node.on('discard', discarded)
    const keys = Array.from({ length: 1000 }, (_, index) => `key-${index}`)
    const all = () => a.prices.getMany(keys, (missing) => new Map(missing.map((key) => [key, 1])))
    await a.pages.get('all', async () => (await all()).length)
    expect([await b.pages.get('all'), discarded.mock.calls]).toEqual([1000, []])

    expect(await a.page(() => a.pages.get('all'))).toBe('costs 1000')
    expect(await a.pages.has('home')).toBe(false)
    const error = expect.objectContaining({
      code: 'VALUE_TOO_LARGE',
      message: expect.stringContaining('1000'),
    })
    expect(discarded.mock.calls).toEqual([[{ cache: 'pages', key: 'home', error }]])
    await b.prices.evict('key-999')
    expect(await b.pages.has('all')).toBe(false)
  })
})

function decorated(node: CacheManager) {
  const { Cacheable } = createDecorators(node)
  class Prices {
    @Cacheable({ cache: 'prices', key: (name: string) => name })
    async price(_: string) {
      return 1
    }
  }
  return new Prices()
}
