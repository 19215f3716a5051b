import { describe, expect, test, vi } from 'vitest'
import { checkFields, checkTags } from '../src/base/options/check.ts'
import { Policies, resolveSettings } from '../src/base/options/resolve.ts'

const merge = (defaults, code, configured) =>
  new Policies({ defaults, caches: { a: configured } }).resolve('a', code)
const refusal = (text, code = 'INVALID_OPTION') =>
  expect.objectContaining({ code, message: expect.stringContaining(text) })
const noop = () => {}

describe('settings', () => {
  test('the built-in values are the documented ones', () => {
    expect(resolveSettings({ logger: false }, [])).toEqual({
      namespace: 'tiercache',
      strict: false,
      redisTimeout: 1000,
      onFailover: 'invalidate',
      maxTagMarkers: 10_000_000,
      maxQueuedEvictions: 10_000,
      logger: undefined,
    })
  })

  test('the default logger warns on the console, and has no info level', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(noop)
    const { logger } = resolveSettings({}, [])
    logger.warn('careful')
    expect(warn).toHaveBeenCalledWith('careful')
    expect(logger.info).toBeUndefined()
    warn.mockRestore()
  })

  test.each([
    [{ reddis: 'x' }, 'reddis: unknown option; did you mean redis?'],
    [{ timeout: 5 }, 'did you mean redisTimeout?'],
    [{ zebra: 1 }, 'zebra: unknown option; expected one of namespace, '],
    [{ namespace: '' }, "namespace: got ''; expected a non-empty string"],
    [{ strict: 'yes' }, "strict: got 'yes'; expected true or false"],
    [{ redisTimeout: '30d' }, 'at most 24 days'],
    [{ onFailover: 'drop' }, "expected 'invalidate' or 'keep'"],
    [{ logger: null }, 'logger: got null'],
    [{ maxTagMarkers: 1.5 }, 'maxTagMarkers: got 1.5'],
    [{ caches: ['users'] }, 'caches: got an array'],
    [{ caches: new Map() }, 'caches: got an instance of Map'],
    [{ caches: { '': {} } }, 'a name in caches'],
    [
      { caches: { products: { l2: { tll: 1 } } } },
      'caches.products.l2.tll: unknown option; did you mean ttl?',
    ],
    [{ caches: { 'a\x1b': { ttl: 0 } } }, "caches['a\\u{1b}'].ttl: got 0"],
  ])('a bad option is refused at once: %j', (options, message) => {
    expect(() => resolveSettings({ redis: 1, ...options }, ['redis'])).toThrow(refusal(message))
  })

  test.each([
    [{ 'l1.ttl': 5 }, 'unknown option'],
    [{ maxEntries: 5 }, 'maxEntries: unknown option; did you mean l1.maxEntries?'],
    [{ preload: '1m' }, 'did you mean l2.preload?'],
    [{ writer: { delay: 5 } }, 'writer.delay: unknown option; did you mean behind.delay?'],
    [{ l1: true }, 'l1: got a boolean; expected an object of options, or false'],
    [{ load: false }, 'load: got a boolean'],
    [{ l1: { maxEntries: 0 } }, 'l1.maxEntries: got 0'],
    [{ jitter: 1 }, 'jitter: got 1'],
    [{ jitter: Number.NaN }, 'jitter: got NaN'],
    [{ maxStaleness: 0 }, 'maxStaleness: got 0'],
    [{ load: { timeout: Infinity } }, 'load.timeout: got Infinity'],
    [{ loader: Promise.resolve() }, 'loader: got an instance of Promise'],
    [{ writer: { behnd: {} } }, 'did you mean behind?'],
    [{ bloom: { errorRate: 0 } }, 'bloom.errorRate: got 0'],
    [{ schema: {} }, 'Standard Schema'],
    [{ codec: JSON }, 'codec.id: got undefined'],
    [{ l1: false, l2: false }, 'enabled: false'],
    [{ ttl: '1m', l2: { ttl: '2m' } }, 'is short for l2.ttl'],
    [{ ttl: '1m', l1: { ttl: '2m' }, l2: false }, 'is short for l1.ttl'],
    [{ ttl: '1m', l2: { preload: '1m' } }, 'less than the TTL of 60000 ms'],
    [{ l2: { ttl: '1m', maxAge: '5s' } }, 'at least the TTL'],
  ])('a bad cache option is refused at once, wherever it is given: %j', (options, message) => {
    expect(() => resolveSettings({ defaults: options }, [])).toThrow(refusal(message))
    expect(() => resolveSettings({ caches: { a: options } }, [])).toThrow(refusal(message))
    expect(() => new Policies({}).resolve('a', options)).toThrow(refusal(message))
  })

  test.each([
    () => resolveSettings('redis://:hunter2@db', []),
    () => resolveSettings({ redisTimeout: 'redis://:hunter2@db' }, []),
    () => resolveSettings({ logger: { password: 'hunter2' } }, []),
    () => resolveSettings({ password: 'hunter2' }, []),
    () => resolveSettings({ defaults: { loader: 'hunter2' } }, []),
    () => checkFields('hunter2', 'options', ['ttl']),
    () => checkTags('hunter2', 'tags'),
  ])('an error shows no password or value (%#)', (call) => {
    expect(call).toThrow(
      expect.objectContaining({ code: 'INVALID_OPTION', message: expect.not.stringContaining('hunter2') }),
    )
  })
})

describe('merging', () => {
  test('the built-in policy is the documented one, and frozen', () => {
    const policy = merge()
    expect(policy).toEqual({
      name: 'a',
      enabled: true,
      derived: false,
      l1: { ttl: 60_000, maxEntries: 10_000, maxBytes: 2 ** 26, expireAfter: 'write' },
      l2: { preload: 0, onPreload: 'reload' },
      ttl: 600_000,
      nullTtl: 30_000,
      jitter: 0.1,
      values: 'frozen',
      maxValueBytes: 2 ** 24,
      maxStaleness: 3000,
      grace: 0,
      replicaLag: 0,
      load: {
        timeout: 30_000,
        wait: 30_000,
        concurrency: Infinity,
        softTimeout: Infinity,
        backoff: 0,
        batch: false,
      },
      codec: expect.objectContaining({ id: expect.any(String) }),
    })
    expect([policy, policy.l1, policy.l2, policy.load].every(Object.isFrozen)).toBe(true)
  })

  test('fields merge one by one: defaults, then code, then caches', () => {
    const policy = merge(
      { l1: { ttl: 1, maxEntries: 1, maxBytes: 1 }, nulls: false },
      { l1: { maxEntries: 2, maxBytes: 2 }, load: { timeout: '2s' } },
      { l1: { ttl: undefined, maxBytes: 3 } },
    )
    expect(policy).toMatchObject({
      l1: { ttl: 1, maxEntries: 2, maxBytes: 3 },
      nullTtl: 0,
      load: { wait: 2000 },
    })
  })

  test.each([
    [[{ l2: { ttl: 900 } }, { ttl: 500 }], 500, 500],
    [[{ ttl: 900, l1: { ttl: 100 } }, {}, { l2: { ttl: 500 } }], 500, 100],
    [[{ l1: { ttl: 100 } }, { ttl: 900, l2: false }], 900, 900],
    [[{ ttl: 900, l1: { ttl: 100 } }, { l2: false }], 100, 100],
    [[{ ttl: 900 }, { l2: false }], 900, 900],
    [[{ l2: { ttl: 900 } }, { l2: false }], 60_000, 60_000],
    [[{ l2: false, ttl: 90_000 }, { l2: {} }], 90_000, 60_000],
    [[{ l1: { ttl: 100 } }, { l1: false, ttl: 900 }], 900, undefined],
  ])('ttl belongs to the outermost tier that is on, and caps L1: %j', (layers, ttl, l1Ttl) => {
    const policy = merge(...layers)
    expect([policy.ttl, policy.l1?.ttl]).toEqual([ttl, l1Ttl])
  })

  test('two layers cannot turn off both tiers', () => {
    expect(() => merge({ l1: false }, {}, { l2: false })).toThrow(refusal('defaults.l1 and caches.a.l2'))
  })

  test('a preload that cannot happen is an error only where it was written for that TTL', () => {
    const preload = { l2: { preload: '15m' } }
    expect(merge(preload).l2.preload).toBe(0)
    expect(merge(preload, { l2: false }).l2).toBeUndefined()
    expect(merge({}, preload, { ttl: '1m' }).l2.preload).toBe(0)
    expect(merge({}, { ttl: '1h' }, preload).l2.preload).toBe(900_000)
    expect(() => merge({}, {}, preload)).toThrow(refusal('caches.a.l2.preload'))
    expect(() => merge({ ttl: '1m' }, preload)).toThrow(refusal("getCache('a').l2.preload"))
  })

  test('an inherited maxAge does not shorten a longer TTL', () => {
    expect(merge({ l2: { maxAge: '20m' } }, { ttl: '1h' }).l2.maxAge).toBe(3_600_000)
  })

  test('writer, refresh and bloom get their defaults, and false turns each off', () => {
    const code = {
      writer: { write: noop, delete: noop },
      refresh: { every: '1s' },
      bloom: { keys: () => [], capacity: 5 },
    }
    expect(merge({}, code).writer.behind).toBeUndefined()
    expect(merge({}, code, { writer: { behind: { batchSize: 7 } } })).toMatchObject({
      writer: { behind: { delay: 100, batchSize: 7, maxQueued: 100_000, maxAttempts: 10 } },
      refresh: { every: 1000, stopAfterIdle: 10_000 },
      bloom: { capacity: 5, errorRate: 0.01, rebuildEvery: 3_600_000 },
    })
    const off = merge({}, code, { writer: false, refresh: false, bloom: false })
    expect([off.writer, off.refresh, off.bloom]).toEqual([undefined, undefined, undefined])
  })

  test.each([
    [{ writer: { write: noop } }, 'writer.delete: got undefined'],
    [{ refresh: {} }, 'refresh.every: got undefined'],
    [{ bloom: { keys: noop } }, 'bloom.capacity: got undefined'],
    [{ bloom: { keys: noop, capacity: 1e9 } }, 'bloom.capacity: got 1000000000; expected at most 448'],
  ])('an incomplete or impossible feature is refused: %j', (code, message) => {
    expect(() => merge({}, code)).toThrow(refusal(`getCache('a').${message}`))
  })

  test('a writer that is a class instance keeps its this', () => {
    class Table {
      rows = []
      write(changes) {
        this.rows.push(...changes)
      }
      delete() {}
    }
    const table = new Table()
    merge({}, { writer: table }).writer.write([1])
    expect(table.rows).toEqual([1])
  })
})

describe('policies', () => {
  test('later options must agree with the first, functions aside', () => {
    const policies = new Policies({})
    const first = policies.resolve('a', { ttl: '1m', loader: () => 1 })
    for (const same of [undefined, {}, { ttl: 60_000 }, { ttl: '60s', loader: () => 2 }]) {
      expect(policies.resolve('a', same)).toBe(first)
    }
    for (const other of [
      { ttl: '2m' },
      { loader: noop },
      { ttl: '1m', l2: false },
      { ttl: '1m', batchLoader: noop },
    ]) {
      expect(() => policies.resolve('a', other)).toThrow(refusal('in caches.a'))
    }
    expect(first.loader()).toBe(1)
  })

  test('a failed call changes nothing', () => {
    const policies = new Policies({})
    expect(() => policies.resolve('a', { ttl: 5, refresh: {} })).toThrow('refresh.every')
    expect(policies.resolve('a', { ttl: 9 }).ttl).toBe(9)
  })

  test('changing the options afterwards has no effect', () => {
    const options = { defaults: { l1: { maxEntries: 5 } }, caches: { a: { ttl: 7 } } }
    const policies = new Policies(options)
    options.defaults.l1.maxEntries = 6
    options.caches.a.ttl = 8
    expect(policies.resolve('a')).toMatchObject({ ttl: 7, l1: { maxEntries: 5 } })
  })

  test('strict refuses a name that is not configured, and suggests one', () => {
    const policies = new Policies({ strict: true, caches: { products: {} } })
    expect(() => policies.resolve('prodcuts')).toThrow(refusal("did you mean 'products'?", 'UNKNOWN_CACHE'))
    expect(() => policies.resolve('constructor')).toThrow(refusal('add it to caches', 'UNKNOWN_CACHE'))
  })

  test('any non-empty string is an ordinary name', () => {
    const policies = new Policies(JSON.parse('{"caches":{"__proto__":{"ttl":5}}}'))
    expect(policies.names()).toEqual(['__proto__'])
    expect([policies.resolve('__proto__').ttl, policies.resolve('toString').ttl]).toEqual([5, 600_000])
    for (const name of ['', 7, undefined]) expect(() => policies.resolve(name)).toThrow(refusal('cache name'))
  })
})

describe('tags', () => {
  const tags = (count) => Array.from({ length: count }, (_, index) => `t${index}`)

  test('they are copied without repeats', () => {
    const given = tags(64)
    expect(checkTags(given, 'tags')).not.toBe(given)
    expect(checkTags([...given, 't1'], 'tags')).toEqual(given)
  })

  test.each([
    ['a', 'tags: got a string'],
    [['a', 7], 'tags[1]: got a number'],
    [[''], "tags[0]: got ''"],
    [['é'.repeat(257)], 'tags[0]: got 514 bytes'],
    [['\ud800'], 'well-formed Unicode'],
    [tags(65), 'tags: got 65 tags'],
  ])('bad ones are refused (%#)', (given, message) => {
    expect(() => checkTags(given, 'tags')).toThrow(refusal(message))
  })
})
