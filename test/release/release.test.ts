import { describe, expect, test, vi } from 'vitest'
import { isPending } from '../contract/fleet.ts'
import { gate, until } from '../rigs/index.ts'
import { inBothDirections } from './mixed-fleet.ts'

class Money {
  cents = 0
  get euros() {
    return this.cents / 100
  }
}

const PLAIN = { id: 7, name: 'Zoë', tags: ['a', 'b'], nested: { price: 19.9, none: null } }
const RICH = {
  ...PLAIN,
  at: new Date(1_700_000_000_000),
  big: 2n ** 70n,
  bytes: Buffer.from('bytes'),
  floats: new Float64Array([1.5]),
  map: new Map([[1, new Set(['x'])]]),
  rows: Array.from({ length: 300 }, (_, id) => ({ id, text: 'a row of the same shape' })),
}
const KEYS = ['text', 7, 2n ** 70n, '~{odd}\n', ['user', 7], { b: 1, a: new Date(0) }, 'x'.repeat(600)]

const next = (node, event) => new Promise((resolve) => node.on(event, resolve))

/** Starts a load that goes on until `result` is opened. */
async function startLoad(cache, key, options?) {
  const [started, result] = [gate(), gate<string>()]
  const loader = () => {
    started.open()
    return result
  }
  const read = cache.get(key, loader, options)
  await started
  return { read, result }
}

inBothDirections('a fleet of two versions', (fleet) => {
  test('runs two separate builds', () => {
    const [first, second] = fleet.libraries
    expect(first.CacheManager).not.toBe(second.CacheManager)
  })

  describe('entries', () => {
    const secret = Buffer.alloc(32, 1)
    const CODECS = {
      'the default codec': [() => undefined, RICH],
      json: [({ json }) => json(), PLAIN],
      compressed: [({ compressed, msgpack }) => compressed(msgpack()), RICH],
      encrypted: [({ encrypted, msgpack }) => encrypted(msgpack(), { keys: [secret] }), RICH],
      'a registered class': [
        ({ msgpack }) => msgpack({ classes: { Money } }),
        { price: Object.assign(new Money(), { cents: 250 }) },
      ],
    }

    test.for(Object.keys(CODECS))('that are loaded or put with %s open whole', async (name) => {
      const [codecOf, value] = CODECS[name]
      const [a, b] = await fleet.caches((library) => ({ codec: codecOf(library) }))
      await a.get('loaded', () => value)
      await a.put('put', value)
      await until(() => b.has('loaded'))
      expect(await b.getMany(['loaded', 'put'])).toStrictEqual([value, value])
    })

    test('are found under every kind of key, and under the arguments of a wrapped function', async () => {
      const [a, b] = await fleet.caches()
      await a.putMany(KEYS.map((key, index) => [key, index]))
      expect(await b.getMany(KEYS)).toEqual(KEYS.map((_, index) => index))
      await a.wrap((..._) => 'first')(1, { on: true })
      expect(await b.wrap((..._) => 'second')(1, { on: true })).toBe('first')
    })

    test('of null and undefined are hits', async () => {
      const [a, b] = await fleet.caches()
      await a.put('null', null)
      await a.get('undefined', () => undefined)
      expect([await b.get('null', () => 1), await b.get('undefined', () => 1)]).toEqual([null, undefined])
    })

    test("expire by the writer's TTL, and then stand in for a failed load during grace", async () => {
      const [a, b] = await fleet.caches({ ttl: '1h', grace: '1h' })
      await a.put('key', 'old', { ttl: 50 })
      await until(async () => !(await b.has('key')))
      expect(await b.get('key', () => Promise.reject(new Error('the source is down')))).toBe('old')
    })
  })

  const tagged = { tags: ['tag'] }
  const WRITES = {
    put: [(cache) => cache.put('key', 'put'), 'put'],
    putMany: [(cache) => cache.putMany(['key', 'other'].map((key) => [key, 'put'])), 'put'],
    'a large put': [(cache) => cache.put('key', 'x'.repeat(100_000)), 'x'.repeat(100_000)],
    evict: [(cache) => cache.evict('key')],
    evictMany: [(cache) => cache.evictMany(['other', 'key'])],
    evictTags: [(cache) => cache.node.evictTags(['another', 'tag'])],
    clear: [(cache) => cache.clear()],
    'clear with purge': [(cache) => cache.clear({ purge: true })],
    'a put in a transaction': [(cache) => cache.node.transaction(() => cache.put('key', 'uncommitted'))],
  }

  describe.each(Object.keys(WRITES))('%s', (name) => {
    const [write, written] = WRITES[name]

    test("drops the other's L1 entry, and no other cache's", async () => {
      const [a, b] = await fleet.caches({ maxStaleness: Infinity })
      const bystander = b.node.getCache('bystander', { maxStaleness: Infinity })
      await Promise.all([b.put('key', 'old', tagged), bystander.put('key', 'kept')])
      expect(b.peek('key')).toBe('old')
      await write(a)
      await until(() => b.peek('key') !== 'old')
      expect(await b.get('key')).toBe(written)
      expect(bystander.peek('key')).toBe('kept')
    })

    test('holds for a node that starts afterwards', async () => {
      const [a, b] = await fleet.caches()
      await b.put('key', 'old', tagged)
      await write(a)
      const late = await fleet.node(fleet.libraries[1])
      expect(await late.getCache('things').get('key')).toBe(written)
    })

    test("refuses the fill of the other's earlier load", async () => {
      const [a, b] = await fleet.caches()
      const { read, result } = await startLoad(b, 'key', tagged)
      await write(a)
      result.open('old')
      await read
      await until(() => b.peek('key') !== 'old')
      expect([await b.get('key'), await a.get('key')]).toEqual([written, written])
    })
  })

  test('an entry that is stored after an eviction of its tag, or a clear, is live', async () => {
    const [a, b] = await fleet.caches()
    await Promise.all([a.node.evictTags(['tag']), next(b.node, 'evictTag'), a.clear(), next(b.node, 'clear')])
    await b.put('key', 'new', tagged)
    expect(await a.get('key')).toBe('new')
  })

  test("putIfAbsent sees the other's entry, and replaces one that the other has cleared", async () => {
    const [a, b] = await fleet.caches()
    expect([await a.putIfAbsent('key', 1), await b.putIfAbsent('key', 2)]).toEqual([true, false])
    await Promise.all([a.clear(), next(b.node, 'clear')])
    expect(await b.putIfAbsent('key', 3)).toBe(true)
    expect(await a.get('key')).toBe(3)
  })

  test("a refresh replaces the other's L1 entry", async () => {
    const [a, b] = await fleet.caches((_, place) => (place === 0 ? { refresh: { every: '200ms' } } : {}))
    let row = 'old'
    await a.get('key', () => row)
    await until(async () => (await b.get('key')) === 'old')
    row = 'new'
    await until(async () => (await b.get('key')) === 'new')
  })

  describe('leases', () => {
    test("a miss waits for the other's load, and gets its value", async () => {
      const [a, b] = await fleet.caches()
      const { result } = await startLoad(a, 'key')
      const loader = vi.fn()
      const waiting = b.get('key', loader)
      expect(await isPending(waiting)).toBe(true)
      result.open('shared')
      expect(await waiting).toBe('shared')
      expect(loader).not.toHaveBeenCalled()
    })

    test('a fill that wakes a third node leaves the L1 of the other alone', async () => {
      const [a, b] = await fleet.caches()
      const third = (await fleet.node(fleet.libraries[0])).getCache('things')
      await b.getMany(['held', 'last'], (keys) => new Map(keys.map((key) => [key, 'kept'])))
      const { read, result } = await startLoad(a, 'key')
      const waiting = third.get('key', () => 'twice')
      expect(await isPending(waiting)).toBe(true)
      result.open('once')
      expect(await Promise.all([read, waiting])).toEqual(['once', 'once'])
      await a.put('last', 'new')
      await until(() => b.peek('last') === undefined)
      expect(b.peek('held')).toBe('kept')
    })

    test("a waiter loads once the other's load has failed", async () => {
      const [a, b] = await fleet.caches()
      const { read, result } = await startLoad(a, 'key')
      const waiting = b.get('key', () => 'own')
      expect(await isPending(waiting)).toBe(true)
      result.fail(new Error('the source is down'))
      await expect(read).rejects.toThrow('the source is down')
      expect(await waiting).toBe('own')
      expect(await a.get('key', () => 'again')).toBe('own')
    })
  })

  describe('locks', () => {
    async function hold(node, mode) {
      const [taken, released] = [gate<number>(), gate()]
      const work = ({ fence }) => {
        taken.open(fence)
        return released
      }
      const ended = node.lock('job', work, { mode })
      const fence = await taken
      return { fence, release: () => Promise.all([released.open(), ended]) }
    }

    test('an exclusive holder keeps the other out, which then gets a higher fence', async () => {
      const [a, b] = await fleet.nodes()
      const held = await hold(a, 'exclusive')
      await expect(b.lock('job', () => {}, { wait: 0 })).rejects.toMatchObject({ code: 'LOCK_TIMEOUT' })
      const waiting = b.lock('job', ({ fence }) => fence)
      expect(await isPending(waiting)).toBe(true)
      await held.release()
      expect(await waiting).toBeGreaterThan(held.fence)
    })

    test('a shared holder lets in shared ones only', async () => {
      const [a, b] = await fleet.nodes()
      const held = await hold(a, 'shared')
      expect(await b.lock('job', () => 'ran', { mode: 'shared', wait: 0 })).toBe('ran')
      await expect(b.lock('job', () => {}, { wait: 0 })).rejects.toMatchObject({ code: 'LOCK_TIMEOUT' })
      await held.release()
    })
  })

  describe('the Bloom filter', () => {
    /** The first node builds the filter, and the second joins once it is there. */
    async function guarded() {
      const keys = [vi.fn(() => KEYS), vi.fn(() => KEYS)]
      const nodes = await fleet.nodes()
      const cacheOn = (place) =>
        nodes[place].getCache('things', { loader: () => 'row', bloom: { keys: keys[place], capacity: 1000 } })
      const built = next(nodes[0], 'bloomBuilt')
      const a = cacheOn(0)
      await built
      return { a, b: cacheOn(1), scansOfB: keys[1] }
    }

    test('that one has built answers for the other', async () => {
      const { b, scansOfB } = await guarded()
      expect(await b.get('absent')).toBeUndefined()
      expect(await b.getMany(KEYS)).toEqual(KEYS.map(() => 'row'))
      expect(scansOfB).not.toHaveBeenCalled()
    })

    test('lets a key pass once either has evicted it', async () => {
      const { a, b } = await guarded()
      expect([await a.get('of b'), await b.get('of a')]).toEqual([undefined, undefined])
      await Promise.all([a.evict('of a'), b.evict('of b')])
      expect([await a.get('of b'), await b.get('of a')]).toEqual(['row', 'row'])
    })
  })

  describe('writers', () => {
    function writer(behind, write = vi.fn()) {
      return { write, delete: vi.fn(), behind }
    }
    const changesOf = (method) => method.mock.calls.flatMap(([changes]) => changes)

    /** A node of one version with a writer. Each queue test lets one node leave before the next starts. */
    async function cacheWith(place, writer) {
      const node = await fleet.node(fleet.libraries[place])
      return Object.assign(node.getCache('things', { writer }), { node })
    }

    test('write-through takes turns with the other, with rising versions', async () => {
      const written = gate()
      const writers = [writer(false, vi.fn().mockReturnValue(written)), writer(false)]
      const [a, b] = await fleet.caches((_, place) => ({ writer: writers[place] }))
      const first = a.put('key', 1)
      await until(() => changesOf(writers[0].write).length > 0)
      const second = b.put('key', 2)
      expect(await isPending(second)).toBe(true)
      expect(writers[1].write).not.toHaveBeenCalled()
      written.open()
      await Promise.all([first, second])
      const [[earlier], [later]] = writers.map(({ write }) => changesOf(write))
      expect(later.version).toBeGreaterThan(earlier.version)
      await until(async () => (await a.get('key')) === 2)
    })

    test('changes that one has queued are read, replaced and written by the other', async () => {
      const [idle, busy] = [writer({ delay: '1h' }), writer({ delay: '1h' })]
      const a = await cacheWith(0, idle)
      await a.putMany(KEYS.map((key) => [key, RICH]))
      await a.put('replaced', 'old')
      await a.deleteFromSource('deleted')
      await a.clear()
      await a.node.close()

      const b = await cacheWith(1, busy)
      expect(await b.get(KEYS[4], () => 'of the source')).toStrictEqual(RICH)
      await b.put('replaced', 'new')
      expect(await b.flush()).toEqual({ parked: 0 })
      const written = changesOf(busy.write).map(({ key, value }) => [key, value])
      expect(new Map(written)).toEqual(new Map([...KEYS.map((key) => [key, RICH]), ['replaced', 'new']]))
      expect(changesOf(busy.delete)).toMatchObject([{ key: 'deleted' }])
      expect(idle.write).not.toHaveBeenCalled()
    })

    test('a change that one has parked is listed and replayed by the other', async () => {
      const refuse = vi.fn().mockRejectedValue(new Error('refused'))
      const a = await cacheWith(0, writer({ maxAttempts: 1 }, refuse))
      await a.put(7, PLAIN)
      expect(await a.flush()).toEqual({ parked: 1 })
      await a.node.close()

      const accepting = writer({})
      const b = await cacheWith(1, accepting)
      const [{ version }] = changesOf(refuse)
      expect(await b.parked.list()).toMatchObject([{ key: 7, value: PLAIN, version, kind: 'write' }])
      expect(await b.parked.replay()).toBe(1)
      expect(await b.flush()).toEqual({ parked: 0 })
      expect(changesOf(accepting.write)).toEqual([{ key: 7, value: PLAIN, version }])
    })
  })
})
