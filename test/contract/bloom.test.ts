import { describe, expect, test, vi } from 'vitest'
import { range, Table } from '../bloom/table.ts'
import { gate, until } from '../rigs/index.ts'
import { isPending, onEveryBackend } from './fleet.ts'

onEveryBackend('the guard for absent keys', (fleet) => {
  /** Two guarded nodes, and the filter built. */
  async function guarded(table = new Table(), bloom = {}, options = {}) {
    const nodes = await Promise.all([fleet.node(), fleet.node()])
    const [a, b] = nodes.map((node) => table.cacheOn(node, bloom, options))
    await table.built()
    return { table, a, b }
  }

  test('a key that is surely absent gives undefined, with no load and no entry', async () => {
    const { table, a, b } = await guarded()
    const loader = vi.fn()
    expect(await a.get('x', loader)).toBeUndefined()
    expect(await b.getMany(['a', 'y', 'b'])).toEqual(['a', undefined, 'b'])
    expect(loader).not.toHaveBeenCalled()
    expect(table.loaded.sort()).toEqual(['a', 'b'])
    expect([await a.has('x'), await a.has('y'), await b.has('y')]).toEqual([false, false, false])
    expect(b.stats()).toMatchObject({ bloomAnswers: 1, l1Entries: 2 })
  })

  test('one node builds at start, and a node that joins later uses that filter', async () => {
    const { table } = await guarded()
    const late = table.cacheOn(await fleet.node())
    expect(await table.passes(late, 10)).toBe(0)
    await fleet.delivered()
    expect(table.scans).toBe(1)
  })

  test('it is asked only after a miss, so an entry is served although a rebuild has dropped its key', async () => {
    const { a, b } = await guarded()
    await a.put('only-cached', 1)
    await a.bloom.rebuild()
    expect(await b.get('only-cached')).toBe(1)
  })

  test('a key is matched in its canonical form', async () => {
    const keys = () => [7, { id: 1, shop: 'x' }, 'x'.repeat(600)]
    const { a } = await guarded(new Table(), { keys })
    for (const key of ['7', { shop: 'x', id: 1 }, 'x'.repeat(600)]) expect(await a.get(key, () => 1)).toBe(1)
    expect(await a.get(8, () => 1)).toBeUndefined()
  })

  test('until it is built, every key passes', async () => {
    const table = new Table()
    const scan = table.holdScan()
    const cache = table.cacheOn(await fleet.node())
    await scan.reached
    expect(await table.passes(cache, 10)).toBe(10)
    scan.released.open()
    await table.built()
    expect(await table.passes(cache, 10)).toBe(0)
  })

  describe('never hides a key whose write was done', () => {
    const WRITES = {
      evict: (cache, key) => cache.evict(key),
      evictMany: (cache, key) => cache.evictMany([key, 'other']),
      put: (cache, key) => cache.put(key, 'short-lived', { ttl: 1 }),
      putIfAbsent: (cache, key) => cache.putIfAbsent(key, 'short-lived', { ttl: 1 }),
      transaction: (cache, key) => cache.node.transaction(() => cache.evict(key)),
    }

    /** Inserts a row for each kind of write, named after it. */
    async function insertAll(table: Table, cache) {
      for (const [key, write] of Object.entries(WRITES)) {
        table.rows.add(key)
        await write(cache, key)
      }
      await until(async () => !(await cache.has('put')) && !(await cache.has('putIfAbsent')))
      return Object.keys(WRITES)
    }

    test('by any kind of write', async () => {
      const { table, a, b } = await guarded()
      const keys = await insertAll(table, a)
      expect(await b.getMany(keys)).toEqual(keys)
    })

    test('during a rebuild that has missed the row, nor after it', async () => {
      const { table, a, b } = await guarded()
      const scan = table.holdScan()
      const rebuilt = b.bloom.rebuild()
      await scan.reached
      const keys = await insertAll(table, a)
      const unstored = (key) => b.get(key, (_, context) => context.skip() ?? key)
      expect(await Promise.all(keys.map(unstored))).toEqual(keys)
      expect(await table.passes(b, 10)).toBe(0)
      scan.released.open()
      await rebuilt
      expect(await b.getMany(keys)).toEqual(keys)
    })

    test('during the first build', async () => {
      const table = new Table(range('old', 500))
      const scan = table.holdScan()
      const cache = table.cacheOn(await fleet.node())
      await scan.reached
      const added = range('new', 200)
      for (const key of added) table.rows.add(key)
      await cache.evictMany(added)
      scan.released.open()
      await table.built()
      expect(await cache.getMany(table.rows)).toEqual([...table.rows])
    })

    test('in a cache without L2', async () => {
      const { table, a, b } = await guarded(new Table(), {}, { l2: false })
      table.rows.add('new')
      expect(await b.get('new')).toBeUndefined()
      await a.evict('new')
      await fleet.delivered()
      expect(await b.get('new')).toBe('new')
    })

    test('by a node without the bloom option', async () => {
      const { table, a, b } = await guarded()
      table.rows.add('new').add('newer')
      await (await fleet.node()).getCache('things').evictMany(['new', 'newer'])
      await fleet.delivered()
      expect(await a.get('new')).toBe('new')
      await Promise.all([a.node.close(), b.node.close()])
      expect(await table.cacheOn(await fleet.node()).get('newer')).toBe('newer')
      expect(table.scans).toBe(1)
    })

    test('nor one that the open transaction has inserted', async () => {
      const { a } = await guarded()
      expect(await a.node.transaction(() => a.get('new', () => 'uncommitted'))).toBe('uncommitted')
    })
  })

  test('a clear lets every key through until one node has built anew', async () => {
    const { table, a, b } = await guarded()
    const scan = table.holdScan()
    table.rows.add('imported').add('also imported')
    await a.clear()
    expect(await a.get('imported')).toBe('imported')
    await scan.reached
    await fleet.delivered()
    expect(await table.passes(b, 10)).toBe(10)
    scan.released.open()
    await table.built(2)
    expect([await table.passes(b, 10), await b.get('also imported'), table.scans]).toEqual([
      0,
      'also imported',
      2,
    ])
  })

  test('a rebuild that a clear overtakes starts again', async () => {
    const { table, a, b } = await guarded()
    const scan = table.holdScan()
    const rebuilt = a.bloom.rebuild()
    await scan.reached
    table.rows.add('imported')
    await b.clear()
    await rebuilt
    scan.released.open()
    expect([await a.get('imported'), await table.passes(a, 10)]).toEqual(['imported', 0])
  })

  test('rebuild() finds new rows and forgets deleted ones, also while an older build runs', async () => {
    const table = new Table()
    const older = table.holdScan()
    const a = table.cacheOn(await fleet.node())
    await older.reached
    const b = table.cacheOn(await fleet.node())
    table.rows.add('new').delete('b')
    await b.bloom.rebuild()
    older.released.open()
    await fleet.delivered()
    expect(await a.getMany(['new', 'b'])).toEqual(['new', undefined])
    expect([table.loaded, table.builds]).toEqual([['new'], 1])
  })

  test('calls of rebuild() share a build only if it has not begun', async () => {
    const { table, a } = await guarded()
    const scan = table.holdScan()
    const first = Promise.all([a.bloom.rebuild(), a.bloom.rebuild()])
    await scan.reached
    table.rows.add('new')
    const second = Promise.all([a.bloom.rebuild(), a.bloom.rebuild()])
    expect(await isPending(first)).toBe(true)
    scan.released.open()
    await Promise.all([first, second])
    expect([await a.get('new'), table.scans]).toEqual(['new', 3])
  })

  test('a build that fails half-way leaves the old filter in use, and its error reaches the caller', async () => {
    const error = new Error('connection lost')
    let failing = false
    async function* keys() {
      yield 'a'
      if (failing) throw error
      yield 'b'
    }
    const { table, a } = await guarded(new Table(), { keys })
    failing = true
    await expect(a.bloom.rebuild()).rejects.toBe(error)
    expect([await a.get('b'), await table.passes(a, 10)]).toEqual(['b', 0])
  })

  test('a node that closes during a build hands over at once', async () => {
    const table = new Table()
    const scan = table.holdScan()
    const a = table.cacheOn(await fleet.node())
    await scan.reached
    const b = table.cacheOn(await fleet.node())
    await a.node.close()
    await table.built()
    expect(await table.passes(b, 10)).toBe(0)
    await expect(a.bloom.rebuild()).rejects.toMatchObject({ code: 'CLOSED' })
  })

  test('nodes that disagree on its size share one filter', async () => {
    const { table, a } = await guarded()
    const b = table.cacheOn(await fleet.node(), { capacity: 2_000_000, errorRate: 1e-4 })
    const scan = table.holdScan()
    const rebuilt = b.bloom.rebuild()
    await scan.reached
    const added = range('new', 100)
    for (const key of added) table.rows.add(key)
    await a.evictMany(added)
    scan.released.open()
    await rebuilt
    expect(await a.getMany(table.rows)).toEqual([...table.rows])
    expect(await table.passes(a, 100)).toBe(0)
  })

  test('at its capacity it lets through about errorRate of the absent keys, and every present one', async () => {
    const table = new Table(range('row', 2000))
    const { a } = await guarded(table, { capacity: 2000, errorRate: 0.1 }, { l2: false })
    await a.getMany(range('absent', 2000))
    expect(table.loaded.length / 2000).toBeLessThanOrEqual(0.1)
    expect(table.loaded.length / 2000).toBeGreaterThan(0.03)
    expect(await a.getMany(table.rows)).toEqual([...table.rows])
  })

  test('caches have a filter each', async () => {
    const { a } = await guarded()
    const built = gate()
    a.node.on('bloomBuilt', () => built.open())
    const other = a.node.getCache('things:0', { bloom: { keys: () => ['z'], capacity: 10 } })
    await built
    expect([await other.get('a', () => 1), await other.get('z', () => 1)]).toEqual([undefined, 1])
    expect(await a.get('a')).toBe('a')
  })
})
