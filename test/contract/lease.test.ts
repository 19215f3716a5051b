import { describe, expect, test, vi } from 'vitest'
import { gate, until } from '../rigs/index.ts'
import { isPending, onEveryBackend } from './fleet.ts'

/** The lease on a key that must have no value. */
async function hold(cache, key = 'k', options = undefined) {
  const lease = await cache.lease(key, options)
  expect(lease.hit).toBe(false)
  return lease
}

onEveryBackend('lease', (fleet) => {
  describe('sharing', () => {
    test('gets and leases on every node wait for the holder, and have its value', async () => {
      const caches = await fleet.caches()
      const lease = await hold(caches[0])
      const loader = vi.fn(() => 'loaded')
      const leases = caches.map((cache) => cache.lease('k'))
      const gets = caches.map((cache) => cache.get('k', loader))
      expect(await isPending(Promise.race([...leases, ...gets]))).toBe(true)
      expect(await lease.fill({ id: 1 })).toBe(true)
      expect(await Promise.all(leases)).toMatchObject(Array(3).fill({ hit: true, value: { id: 1 } }))
      expect(await Promise.all(gets)).toEqual(Array(3).fill({ id: 1 }))
      expect(loader).not.toHaveBeenCalled()
    })

    test('a lease waits for a load that is under way', async () => {
      const [a, b] = await fleet.caches()
      const slow = gate<string>()
      const loader = vi.fn(() => slow)
      const loading = a.get('k', loader)
      await until(() => loader.mock.calls.length > 0)
      const leases = [a.lease('k'), b.lease('k')]
      slow.open('loaded')
      await loading
      expect(await Promise.all(leases)).toMatchObject(Array(2).fill({ hit: true, value: 'loaded' }))
    })

    test("the tags of lease and fill add up, and fill's ttl counts", async () => {
      const [a, b] = await fleet.caches()
      for (const tag of ['first', 'k:value']) {
        const lease = await hold(a, 'k', { tags: ['first'] })
        expect(await lease.fill('value', { tags: (value, key) => [`${key}:${value}`] })).toBe(true)
        await a.node.evictTags([tag])
      }
      await (await hold(a, 'k', { ttl: '1h' })).fill('short', { ttl: 50 })
      await (await hold(a, 'other', { ttl: 50 })).fill('short')
      await until(async () => !(await b.has('k')) && !(await b.has('other')))
    })
  })

  describe('handing over', () => {
    const ends = {
      release: (lease) => lease.release(),
      dispose: (lease) => lease[Symbol.dispose](),
      asyncDispose: (lease) => lease[Symbol.asyncDispose](),
      'a value that cannot be stored': (lease) =>
        expect(lease.fill(() => {})).rejects.toMatchObject({ code: 'INVALID_VALUE' }),
      'a bad option of fill': (lease) =>
        expect(lease.fill('v', { ttl: 'soon' })).rejects.toMatchObject({ code: 'INVALID_OPTION' }),
    }

    test.each(Object.keys(ends))('after %s, one waiter goes on and the rest have its value', async (end) => {
      const caches = await fleet.caches()
      const lease = await hold(caches[0])
      const compute = vi.fn(() => 'second')
      const viaLease = async (cache) => {
        const next = await cache.lease('k')
        if (!next.hit) expect(await next.fill(compute())).toBe(true)
        return next.value ?? 'second'
      }
      const viaBatch = async (cache) => (await cache.getMany(['k'], () => new Map([['k', compute()]])))[0]
      const waiting = caches.flatMap((cache) => [viaLease(cache), cache.get('k', compute), viaBatch(cache)])
      expect(await isPending(Promise.race(waiting))).toBe(true)
      await ends[end](lease)
      expect(await Promise.all(waiting)).toEqual(Array(9).fill('second'))
      expect(compute).toHaveBeenCalledTimes(1)
      expect(await lease.fill('late')).toBe(false)
      expect(await caches[0].get('k')).toBe('second')
    })

    test.each([
      ['load.timeout', { load: { timeout: 500, wait: '30s' } }, {}],
      ['its own timeout', {}, { timeout: 100 }],
    ])('a lease ends at %s, and a waiter takes over', async (_, cacheOptions, options) => {
      const [a, b] = await fleet.caches(cacheOptions)
      const lease = await hold(a, 'k', options)
      const loader = vi.fn(() => 'second')
      expect(await Promise.all([a, a, b].map((cache) => cache.get('k', loader)))).toEqual(
        Array(3).fill('second'),
      )
      expect(loader).toHaveBeenCalledTimes(1)
      expect(lease.signal.reason).toMatchObject({ code: 'LOAD_TIMEOUT' })
      expect(await lease.fill('late')).toBe(false)
      expect(await b.get('k')).toBe('second')
    })

    test('nobody waits for more than two holders that give no value', async () => {
      const [a] = await fleet.caches()
      const first = await hold(a)
      const [second, ...others] = Array.from({ length: 6 }, () => hold(a))
      await first.release()
      await second
      expect(await isPending(Promise.race(others))).toBe(true)
      await (await second).release()
      const filled = await Promise.all((await Promise.all(others)).map((lease) => lease.fill('v')))
      expect(filled.filter(Boolean)).toHaveLength(1)
    })

    test('a release is no failed load, and a timeout is one', async () => {
      const [a] = await fleet.caches()
      await (await hold(a)).release()
      expect(a.stats().loadErrors).toBe(0)
      await hold(a, 'k', { timeout: 1 })
      await until(() => a.stats().loadErrors === 1)
    })

    test('a using block releases the lease when it throws, and leaves a fill alone', async () => {
      const [a, b] = await fleet.caches()
      const failing = async () => {
        await using lease = await a.lease('k')
        throw new Error(`hit: ${lease.hit}`)
      }
      await expect(failing()).rejects.toThrow('hit: false')
      let filling: Promise<boolean>
      {
        using lease = await hold(b)
        filling = lease.fill('v')
      }
      expect(await filling).toBe(true)
      await using hit = await a.lease('k')
      expect(hit).toMatchObject({ hit: true, value: 'v' })
    })

    test('a signal ends the wait, and leaves no lease behind for those who joined it', async () => {
      const [a, b] = await fleet.caches()
      const lease = await hold(a)
      const controller = new AbortController()
      const aborted = b.lease('k', { signal: controller.signal })
      const joined = b.get('k', () => 'loaded')
      controller.abort(new Error('gone'))
      await expect(aborted).rejects.toThrow('gone')
      await lease.release()
      expect(await joined).toBe('loaded')
    })

    test('a signal does not end a lease that is granted', async () => {
      const [a] = await fleet.caches()
      const controller = new AbortController()
      const lease = await hold(a, 'k', { signal: controller.signal })
      controller.abort()
      expect(await lease.fill('v')).toBe(true)
    })

    test('close() lets the waiters go, and a later fill stores nothing', async () => {
      const [a, b] = await fleet.caches()
      const lease = await hold(a)
      const waiting = a.get('k', () => 'loaded')
      await a.node.close()
      expect(await waiting).toBe('loaded')
      expect(await lease.fill('late')).toBe(false)
      await expect(a.lease('k')).rejects.toMatchObject({ code: 'CLOSED' })
      await hold(b)
    })
  })

  describe('refused fills', () => {
    const writes = {
      put: (cache) => cache.put('k', 'new'),
      evict: (cache) => cache.evict('k'),
      clear: (cache) => cache.clear(),
      'eviction of a tag that only the fill names': (cache) => cache.node.evictTags(['t']),
    }
    const cases = Object.keys(writes).flatMap((write) => [
      [write, 'this node'],
      [write, 'another node'],
    ])

    test.each(cases)('%s on %s refuses the fill', async (write, where) => {
      const [a, b, c] = await fleet.caches()
      const lease = await hold(a)
      await writes[write](where === 'this node' ? a : b)
      expect(await lease.fill('old', { tags: ['t'] })).toBe(false)
      for (const cache of [a, b, c]) expect(await cache.get('k')).toBe(write === 'put' ? 'new' : undefined)
    })

    test('who comes after the eviction of such a tag does not get the value', async () => {
      const [a] = await fleet.caches()
      const lease = await hold(a)
      await a.node.evictTags(['t'])
      const later = a.lease('k')
      await lease.fill('old', { tags: ['t'] })
      expect((await later).hit).toBe(false)
    })

    test('the eviction of another tag refuses nothing, and only the first of two fills counts', async () => {
      const [a, b] = await fleet.caches()
      const lease = await hold(a)
      await b.node.evictTags(['other'])
      expect(await Promise.all([lease.fill('one', { tags: ['t'] }), lease.fill('two')])).toEqual([
        true,
        false,
      ])
      expect(await lease.fill('three')).toBe(false)
      expect(await b.get('k')).toBe('one')
    })

    test('a cache without L2 tells what L1 took', async () => {
      const [a] = await fleet.caches({ l2: false })
      const overtaken = await hold(a)
      await a.evict('k')
      expect(await overtaken.fill('old')).toBe(false)
      expect(await (await hold(a)).fill('new')).toBe(true)
      expect(a.peek('k')).toBe('new')
    })

    test('a disabled cache grants every lease at once, and stores nothing', async () => {
      const [a] = await fleet.caches({ enabled: false })
      for (const lease of [await hold(a), await hold(a)]) expect(await lease.fill('v')).toBe(false)
      await hold(a)
    })

    test('what is leased or filled in a transaction is neither stored nor shared', async () => {
      const [a] = await fleet.caches()
      const inside = await a.node.transaction(() => hold(a))
      const outside = await hold(a)
      const waiting = a.get('k', () => 'committed')
      expect(await inside.fill('uncommitted')).toBe(false)
      expect(await a.node.transaction(() => outside.fill('uncommitted'))).toBe(false)
      expect(await waiting).toBe('committed')
    })

    test.each([
      ['null where nulls are off', { nulls: false }, null],
      ['a value that is too large', { maxValueBytes: 4 }, 'too large'],
    ])('%s reaches the waiters, and is not stored', async (_, options, value) => {
      const [a] = await fleet.caches(options)
      const lease = await hold(a)
      const waiting = a.lease('k')
      expect(await lease.fill(value)).toBe(false)
      expect(await waiting).toMatchObject({ hit: true, value })
      await hold(a)
    })

    test.each([null, undefined])('a stored %s is a hit', async (value) => {
      const [a, b] = await fleet.caches()
      expect(await (await hold(a)).fill(value)).toBe(true)
      expect(await b.lease('k')).toMatchObject({ hit: true, value })
    })
  })

  describe('stale', () => {
    const stale = (value) => value === 'old'

    test('one caller of all nodes replaces the entry, and the others are served it meanwhile', async () => {
      const caches = await fleet.caches()
      await caches[0].put('k', 'old', { tags: ['t'] })
      await fleet.delivered()
      const leases = await Promise.all([...caches, ...caches].map((cache) => cache.lease('k', { stale })))
      expect(leases.map(({ value }) => value)).toEqual(Array(6).fill('old'))
      const held = leases.filter(({ hit }) => !hit)
      expect(held).toHaveLength(1)
      expect(await held[0].fill('new')).toBe(true)
      // A node that still has the old entry in L1 finds the new one, and gets no lease.
      for (const cache of caches)
        expect(await cache.lease('k', { stale })).toMatchObject({ hit: true, value: 'new' })
      await caches[1].node.evictTags(['t'])
      expect(await caches[1].get('k')).toBeUndefined()
    })

    test.each([{}, { l1: false }, { l2: false }])(
      'a release keeps the entry, and a write refuses the fill: %o',
      async (options) => {
        const [a] = await fleet.caches(options)
        await a.put('k', 'old')
        await (await hold(a, 'k', { stale })).release()
        const lease = await hold(a, 'k', { stale })
        expect(await a.get('k')).toBe('old')
        await a.put('k', 'written')
        expect(await lease.fill('new')).toBe(false)
        expect(await a.get('k')).toBe('written')
      },
    )
  })

  describe('with other options', () => {
    test.each([
      ['refresh', { refresh: { every: 20 } }],
      ['preload', { l2: { ttl: 60_000, preload: 59_999 } }],
    ])('%s leaves a leased key alone', async (_, options) => {
      const [a] = await fleet.caches(options)
      const loaded = []
      a.node.on('load', ({ keys, background }) => background && loaded.push(...keys))
      await (await hold(a)).fill('v')
      await until(async () => {
        expect((await a.lease('k')).hit).toBe(true)
        await a.get('control', () => 'v')
        return loaded.length >= 1
      })
      expect(new Set(loaded)).toEqual(new Set(['control']))
      // A reload that waited for a fill would still hold the key.
      await hold(a, 'k', { stale: () => true })
    })

    test('an entry in grace stands in for a get that waits, but neither for the lease nor after its release', async () => {
      const [a] = await fleet.caches({ grace: '1m', load: { softTimeout: 0, backoff: '1m' } })
      await a.put('k', 'expired', { ttl: 20 })
      await until(async () => !(await a.has('k')))
      const lease = await hold(a)
      expect(await a.get('k', () => 'loaded')).toBe('expired')
      const waiting = hold(a)
      await lease.release()
      expect(await (await waiting).fill('new')).toBe(true)
      expect(await a.get('k')).toBe('new')
    })

    test('a key that the Bloom filter rules out is a hit on undefined', async () => {
      const [a] = await fleet.caches({ bloom: { keys: () => ['k'], capacity: 100 } })
      await a.bloom.rebuild()
      await until(async () => {
        await using lease = await a.lease('absent')
        return lease.hit && lease.value === undefined
      })
      await hold(a)
    })

    test('a lease holds a place under load.concurrency until it ends', async () => {
      const [a] = await fleet.caches({ load: { concurrency: 1 } })
      const first = await hold(a, 'one')
      const second = hold(a, 'two')
      expect(await isPending(second)).toBe(true)
      await first.release()
      const third = a.get('three', () => 3)
      await (await second).fill(2)
      expect(await third).toBe(3)
    })

    test('a value that fails the schema fails its fill alone', async () => {
      const validate = async (value) => (value > 0 ? { value: value * 2 } : { issues: [{ message: 'no' }] })
      const [a] = await fleet.caches({ schema: { '~standard': { version: 1, vendor: 'test', validate } } })
      const lease = await hold(a)
      const waiting = hold(a)
      await expect(lease.fill(0)).rejects.toMatchObject({ code: 'INVALID_VALUE' })
      expect(await (await waiting).fill(1)).toBe(true)
      expect((await a.lease('k')).value).toBe(2)
    })

    test('a hit of a lease is never audited', async () => {
      const [a] = await fleet.caches({ audit: 1 })
      await a.putMany([
        ['k', 'v'],
        ['control', 'v'],
      ])
      expect((await a.lease('k')).hit).toBe(true)
      const loader = vi.fn(() => 'v')
      // One audit runs at a time, so one that waited for a lease would keep this one out.
      await until(async () => (await a.get('control', loader)) && loader.mock.calls.length > 0)
    })

    test('a derived cache grants no lease, and a lease in its loader is an input', async () => {
      const [a] = await fleet.caches()
      const pages = a.node.getCache('pages', { derived: true })
      await expect(pages.lease('page')).rejects.toMatchObject({ code: 'UNSUPPORTED' })
      await pages.get('page', async () => (await hold(a)).fill('v'))
      expect(await pages.has('page')).toBe(true)
      await a.evict('k')
      expect(await pages.has('page')).toBe(false)
    })

    test("neither the cache's loader nor its writer is called", async () => {
      const called = vi.fn()
      const [a] = await fleet.caches({ loader: called, writer: { write: called, delete: called } })
      expect(await (await hold(a)).fill('v')).toBe(true)
      expect(called).not.toHaveBeenCalled()
    })

    test.each([
      [{ timeOut: 1 }, 'did you mean timeout?'],
      [{ timeout: 0 }, 'options.timeout'],
      [{ stale: true }, 'options.stale'],
      [{ signal: {} }, 'options.signal'],
    ])('%o is refused', async (options, message) => {
      const [a] = await fleet.caches()
      await expect(a.lease('k', options)).rejects.toThrow(message)
    })
  })
})
