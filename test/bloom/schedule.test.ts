import { CacheManager, createCacheManager, memoryHub } from 'tiercache'
import { expect, test, vi } from 'vitest'
import { memoryStore } from '../../packages/memory/src/index.ts'
import { ManualClock } from '../rigs/manual-clock.ts'
import { range, Table } from './table.ts'

/** Two guarded nodes on a clock that the test moves, once the first build has had its chance. */
async function setUp(bloom = {}, options = {}, table = new Table()) {
  const clock = new ManualClock()
  const redis = memoryHub()
  const errors = []
  const warnings = []
  const start = (settings = {}) => {
    const node = createCacheManager({ redis, clock, logger: false, ...settings })
    node.on('error', ({ error }) => errors.push(error))
    node.on('warning', ({ message }) => warnings.push(message))
    return node
  }
  const [a, b] = [start(), start()].map((node) =>
    table.cacheOn(node, { rebuildEvery: '1m', ...bloom }, options),
  )
  await clock.advance(0)
  return { clock, start, table, a, b, errors, warnings }
}

test('one node rebuilds each rebuildEvery, with no read to trigger it', async () => {
  const { clock, table, b } = await setUp()
  table.rows.add('new')
  await clock.advance(59_999)
  expect([table.scans, await b.get('new')]).toEqual([1, undefined])
  await clock.advance(1)
  expect([table.scans, await b.get('new')]).toEqual([2, 'new'])
  await clock.advance(180_000)
  expect(table.scans).toBe(5)
})

test('while builds fail the old filter stays, until it is two periods old; then every key passes', async () => {
  const error = new Error('down')
  const keys = vi.fn(() => ['a'])
  const { clock, table, a, errors, warnings } = await setUp({ keys })
  keys.mockImplementation(() => {
    throw error
  })
  await clock.advance(119_999)
  expect(await table.passes(a, 10)).toBe(0)
  await clock.advance(1)
  expect(await table.passes(a, 10)).toBe(10)
  expect(new Set(errors)).toEqual(new Set([error]))
  expect(warnings).toEqual(Array(2).fill(expect.stringContaining('a build of the Bloom filter failed')))

  keys.mockReset()
  await clock.advance(60_000)
  expect(await table.passes(a, 10)).toBe(0)
})

test('misses do not make a failing source be read more often', async () => {
  const keys = vi.fn(() => Promise.reject(new Error('down')))
  const { clock, table, a, b } = await setUp({ keys })
  for (let step = 0; step < 100; step++) {
    await Promise.all([table.passes(a), table.passes(b), clock.advance(100)])
  }
  // Each node tries at once, and after 1, 3 and 7 seconds.
  expect(keys).toHaveBeenCalledTimes(8)
})

test('a source that gives no key for a minute is given up, and the build is tried again', async () => {
  const table = new Table()
  table.holdScan()
  const { clock, a, errors } = await setUp({ rebuildEvery: '1h' }, {}, table)
  await clock.advance(60_000)
  expect([table.scans, errors]).toEqual([1, []])
  await clock.advance(3000)
  expect(errors).toMatchObject([{ code: 'LOAD_TIMEOUT' }])
  expect(await table.passes(a, 10)).toBe(0)
})

test('a build that would be overdue by its end is given up, and says what to change', async () => {
  const table = new Table()
  table.holdScan()
  const { clock, errors } = await setUp({ rebuildEvery: '5s' }, {}, table)
  await clock.advance(10_000)
  expect(errors).toMatchObject([{ message: expect.stringContaining('raise bloom.rebuildEvery') }])
})

test('under replicaLag, the source is read only once it has what was written before the build', async () => {
  const { clock, table, a } = await setUp({}, { replicaLag: '2s' })
  await clock.advance(2000)
  await a.evict('new')
  const rebuilt = a.bloom.rebuild()
  await clock.advance(1999)
  table.rows.add('new')
  await clock.advance(1)
  await rebuilt
  expect([await a.get('new'), await table.passes(a, 10)]).toEqual(['new', 0])
})

test('more keys than the capacity are warned of, and none is hidden', async () => {
  const { a, table, warnings } = await setUp({ capacity: 10 }, {}, new Table(range('row', 500)))
  expect(warnings).toEqual([expect.stringContaining('more keys than bloom.capacity')])
  expect(await a.getMany(table.rows)).toEqual([...table.rows])
})

test.each([
  [() => 'abc', 'INVALID_ARGUMENT'],
  [() => undefined, 'INVALID_ARGUMENT'],
  [() => ['a', null], 'INVALID_KEY'],
])('keys: %s builds no filter', async (keys, code) => {
  const { a, table } = await setUp({ keys })
  await expect(a.bloom.rebuild()).rejects.toMatchObject({ code })
  expect(await table.passes(a, 10)).toBe(10)
})

test('a flood of writes from a node without the option becomes a clear, and hides nothing', async () => {
  const { clock, start, table, a, b } = await setUp()
  await Promise.all([a.node.close(), b.node.close()])
  const small = table.cacheOn(start({ maxQueuedEvictions: 5 }))
  const overflow = vi.fn()
  small.node.on('overflow', overflow)
  const added = range('new', 6)
  for (const key of added) table.rows.add(key)
  await start().getCache('things').evictMany(added)
  await clock.advance(0)
  expect(overflow).toHaveBeenCalledTimes(1)
  expect(await small.getMany(added)).toEqual(added)
})

test('a cache that is not enabled neither builds nor hides', async () => {
  const { a, table } = await setUp({}, { enabled: false })
  expect([table.scans, await table.passes(a, 10)]).toEqual([0, 10])
})

test('a rebuild that is asked for in a transaction reads the source outside it', async () => {
  const results = []
  async function* keys() {
    results.push(await side.put('k', 1))
    yield 'a'
  }
  const node = createCacheManager({ logger: false })
  const side = node.getCache('side')
  await node.transaction(() => node.getCache('things', { bloom: { keys, capacity: 10 } }).bloom.rebuild())
  expect(new Set(results)).toEqual(new Set(['done']))
  await node.close()
})

test('close() leaves no timer behind, during a build too', async () => {
  const { clock, table, a, b } = await setUp()
  const scan = table.holdScan()
  const rebuilt = a.bloom.rebuild().catch((error) => error)
  await scan.reached
  await Promise.all([a.node.close(), b.node.close()])
  expect(await rebuilt).toMatchObject({ code: 'CLOSED' })
  await clock.advance(2000)
  expect(clock.timers.size).toBe(0)
})

test('rebuild() without the option, and the option on a store without filters, are refused', async () => {
  const { shared, bus } = memoryHub()
  const open = (context) => ({ ...shared.open(context), filter: undefined })
  await using node = new CacheManager({ local: memoryStore(), shared: { open }, bus })
  await expect(node.getCache('plain').bloom.rebuild()).rejects.toMatchObject({ code: 'UNSUPPORTED' })
  expect(() => new Table().cacheOn(node)).toThrow('bloom needs a shared store that has filters')
})
