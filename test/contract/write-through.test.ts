import { setTimeout as sleep } from 'node:timers/promises'
import { expect, test } from 'vitest'
import { gate, until } from '../rigs/index.ts'
import { pairs, rises, Table } from '../writers/table.ts'
import { isPending, onEveryBackend } from './fleet.ts'

onEveryBackend('write-through', (fleet) => {
  async function setUp(options = {}) {
    const table = new Table()
    const [a, b, c] = await fleet.caches({ writer: table.writer, ...options })
    /** Holds the next call of the writer, before or after it changes the source. */
    const holdNext = (stage: 'before' | 'after') => {
      const [reached, released] = [gate(), gate()]
      table[stage] = () => {
        table[stage] = () => {}
        reached.open()
        return released
      }
      return { reached, release: released.open }
    }
    return { table, a, b, c, holdNext }
  }

  test('put writes the source and then the cache; only deleteFromSource deletes there', async () => {
    const { table, a, b, holdNext } = await setUp()
    await a.putMany([7, 8].map((key) => [key, 'old']))
    const held = holdNext('after')
    const put = a.put(7, { at: new Date(5) })
    await held.reached
    expect(await b.get(7)).toBe('old')
    held.release()
    expect(await put).toBe('done')
    expect(table.calls.at(-1)).toEqual([{ key: 7, value: { at: new Date(5) }, version: expect.any(Number) }])
    expect(a.peek(7)).toEqual({ at: new Date(5) })
    await Promise.all([a.evict(7), a.evictMany([7]), a.clear()])
    expect(table.calls).toHaveLength(2)
    await a.put(8, 'new')
    expect(await b.deleteFromSource(8)).toBe('done')
    expect([[...table.rows.keys()], await b.has(8)]).toEqual([[7], false])
    expect(rises(table.applied.filter(({ key }) => key === 8).map(({ version }) => version))).toBe(true)
  })

  test.each(['before', 'after'])(
    "a writer's error %s its commit reaches the caller and leaves no entry",
    async (stage) => {
      const { table, a, b } = await setUp()
      const error = new Error('mine')
      for (const write of [() => a.put('k', 'new'), () => a.deleteFromSource('k')]) {
        table[stage] = () => {}
        await b.put('k', 'old')
        table[stage] = () => Promise.reject(error)
        await expect(write()).rejects.toBe(error)
        await fleet.delivered()
        expect([await a.has('k'), await b.has('k')]).toEqual([false, false])
      }
    },
  )

  test('writes of one key take turns across nodes, and other keys do not wait', async () => {
    const { table, a, b, c, holdNext } = await setUp()
    const held = holdNext('after')
    const first = a.put('k', 'first')
    await held.reached
    const second = b.put('k', 'second')
    await b.put('other', 1)
    expect(await isPending(second)).toBe(true)
    held.release()
    await Promise.all([first, second])
    expect([table.rows.get('k'), await c.get('k')]).toEqual(['second', 'second'])
  })

  test('after racing puts, batches and deletions, every node agrees with the source', async () => {
    const { table, a, b, c } = await setUp()
    table.before = table.after = () => sleep(Math.random() * 2)
    const keys = [0, 1, 2, 3]
    await Promise.all(
      [a, b, c].map(async (cache, node) => {
        for (let round = 0; round < 3; round++) {
          const batch = pairs(4, `${node}-${round}`)
          await cache.putMany(node === 1 ? batch.reverse() : batch)
          await (round === 1 ? cache.deleteFromSource(node) : cache.put(round, `single-${node}`))
        }
      }),
    )
    await fleet.delivered()
    for (const cache of [a, b, c])
      for (const key of keys) expect(await cache.get(key, table.loader)).toBe(table.rows.get(key))
    expect(table.calls.filter((call) => call.length === 4)).toHaveLength(9)
    for (const id of keys)
      expect(rises(table.applied.filter(({ key }) => key === id).map(({ version }) => version))).toBe(true)
  })

  test("one node's writes of a key keep their call order, and a read gets the last", async () => {
    const { table, a, holdNext } = await setUp()
    const first = a.put('k', 1)
    const rest = Promise.all([a.deleteFromSource('k'), a.put('k', 2)])
    await first
    const held = holdNext('before')
    await held.reached
    expect(a.peek('k')).toBeUndefined()
    const read = a.get('k', table.loader)
    held.release()
    expect(await read).toBe(2)
    await rest
    expect(table.applied.map(({ value }) => value)).toEqual([1, undefined, 2])
  })

  test.each(['evict', 'clear', 'evictTags'])(
    'a put does not undo an %s that is called during it',
    async (call) => {
      const { a, b, holdNext } = await setUp()
      const held = holdNext('after')
      const put = a.put('k', 'put', { tags: ['t'] })
      await held.reached
      await { evict: () => a.evict('k'), clear: () => a.clear(), evictTags: () => a.node.evictTags(['t']) }[
        call
      ]()
      held.release()
      await put
      await fleet.delivered()
      expect([await a.has('k'), await b.has('k')]).toEqual([false, false])
    },
  )

  test("a put does not undo another node's eviction that it has heard of", async () => {
    const { table, a, b, holdNext } = await setUp()
    const held = holdNext('after')
    const put = a.put('k', 'put')
    await held.reached
    table.rows.set('k', 'changed in SQL')
    await b.evict('k')
    await fleet.delivered()
    held.release()
    await put
    expect(await b.get('k', table.loader)).toBe('changed in SQL')
  })

  test('in a transaction the writer runs at once, and the entry is evicted at the end', async () => {
    const { table, a, b } = await setUp()
    await a.put('k', 'old')
    await a.node.transaction(async () => {
      expect(await a.put('k', 'new')).toBe('queued')
      expect([table.rows.get('k'), await a.get('k', table.loader)]).toEqual(['new', 'new'])
      expect(await b.get('k')).toBe('old')
    })
    await fleet.delivered()
    expect([await a.has('k'), await b.has('k')]).toEqual([false, false])
    expect(rises(table.applied.map(({ version }) => version))).toBe(true)
  })

  test('a put that a transaction overtakes at the source does not stay in the cache', async () => {
    const { table, a, b, c, holdNext } = await setUp()
    const held = holdNext('after')
    const put = a.put('k', 'earlier')
    await held.reached
    const transaction = b.node.transaction(() => b.put('k', 'later'))
    await until(() => table.rows.get('k') === 'later')
    expect(await isPending(transaction)).toBe(true)
    held.release()
    await Promise.all([put, transaction])
    expect(await c.get('k', table.loader)).toBe('later')
  })

  test.each([{ enabled: false }, { l2: false }, { l1: false }])('it writes with %o too', async (options) => {
    const { table, a, b } = await setUp(options)
    await a.put('k', 1)
    await b.put('k', 2)
    await fleet.delivered()
    expect([table.rows.get('k'), await a.get('k', table.loader)]).toEqual([2, 2])
  })

  test('close waits for the writes under way', async () => {
    const { a, b, holdNext } = await setUp()
    const held = holdNext('before')
    const put = a.put('k', 'new')
    await held.reached
    const closed = a.node.close()
    held.release()
    await closed
    expect([await put, await b.get('k')]).toEqual(['done', 'new'])
  })
})
