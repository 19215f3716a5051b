import { AsyncLocalStorage } from 'node:async_hooks'
import { describe, expect, test, vi } from 'vitest'
import { gate, until } from '../rigs/index.ts'
import { onEveryBackend } from './fleet.ts'

const STALENESS = 60

onEveryBackend('an audit', (fleet) => {
  /** An audited cache in front of `rows`, and the same cache on a node that does not audit. */
  async function given(options = {}) {
    const rows = new Map<string, unknown>([['k', { price: 1 }]])
    const loader = vi.fn(async (key) => rows.get(key))
    const [node, otherNode] = await Promise.all([fleet.node(), fleet.node()])
    const all = { maxStaleness: STALENESS, loader, ...options }
    const cache = node.getCache('things', { audit: 1, ...all })
    const other = otherNode.getCache('things', all)
    const [stale, errors] = [[], []]
    node.on('stale', (event) => stale.push(event))
    node.on('error', (event) => errors.push(event))
    const audited = () => until(() => cache.stats().auditedHits > 0)
    /** Reads until a hit is audited, since a late heartbeat makes a read miss. */
    const hit = async (read = () => cache.get('k')) => {
      const hits = () => cache.stats().l1Hits + cache.stats().l2Hits
      for (const before = hits(); hits() === before; ) await read()
    }
    /** Runs `task` during the audit's first or second look, once the source has answered. */
    const duringLook = (look: 1 | 2, task: () => unknown) => {
      if (look === 2) loader.mockImplementationOnce(async (key) => rows.get(key))
      loader.mockImplementationOnce(async (key) => {
        const row = rows.get(key)
        await task()
        return row
      })
    }
    return { rows, loader, node, otherNode, cache, other, stale, errors, audited, hit, duringLook }
  }

  /** As `given`, with an entry whose row has changed since. */
  async function givenChanged(options = {}) {
    const all = await given(options)
    await all.cache.get('k', undefined, { tags: ['tag'] })
    all.rows.set('k', { price: 2 })
    return all
  }

  test.each([
    ['both tiers', {}],
    ['L2 alone', { l1: false }],
    ['L1 alone', { l2: false, maxStaleness: 1500 }],
  ])('finds a forgotten eviction in %s, and evicts on every node', async (_, options) => {
    const { rows, cache, other, node, stale, audited } = await given(options)
    await cache.get('k')
    await other.get('k')
    rows.set('k', { price: 2 })

    expect(await cache.get('k')).toEqual({ price: 1 })
    await audited()
    expect(stale).toEqual([{ cache: 'things', key: 'k', age: expect.any(Number), path: 'value.price' }])
    expect(stale[0].age).toBeGreaterThanOrEqual(STALENESS - 1)
    expect(node.stats()).toMatchObject({ auditedHits: 1, staleHits: 1, loads: 3, refreshes: 0, misses: 1 })
    await fleet.delivered()
    expect(await other.get('k')).toEqual({ price: 2 })
    expect(await cache.get('k')).toEqual({ price: 2 })
  })

  test('of a right entry takes one load, and writes nothing', async () => {
    const { cache, node, loader, audited, hit } = await given()
    const written = vi.fn()
    node.on('write', written)
    await hit()
    await audited()
    expect(loader).toHaveBeenCalledTimes(2)
    expect(cache.stats()).toMatchObject({ auditedHits: 1, staleHits: 0 })
    expect(written).not.toHaveBeenCalled()
  })

  test('finds an entry whose row keeps changing', async () => {
    const { rows, stale, audited, hit, duringLook } = await givenChanged()
    duringLook(1, () => rows.set('k', { price: 3 }))
    await hit()
    await audited()
    expect(stale).toMatchObject([{ path: 'value.price' }])
  })

  test('finds a row that was deleted, through a batch loader', async () => {
    const rows = new Map([['k', 1]])
    const batchLoader = async (keys) => new Map([...rows].filter(([key]) => keys.includes(key)))
    const { cache, stale, audited, hit } = await given({ loader: undefined, batchLoader })
    await cache.getMany(['k'])
    rows.clear()
    await hit(() => cache.getMany(['k', 'other']))
    await audited()
    expect(stale).toMatchObject([{ key: 'k', path: 'value' }])
  })

  test("runs in the reader's async context", async () => {
    const tenant = new AsyncLocalStorage()
    const { other, cache, rows, audited, hit } = await given()
    await other.get('k')
    rows.set('k', { price: 2 })
    const seen = []
    const loader = (key) => seen.push(tenant.getStore()) && rows.get(key)
    await tenant.run('acme', () => hit(() => cache.get('k', loader)))
    await audited()
    expect(seen).toEqual(['acme', 'acme'])
  })

  describe('does not blame', () => {
    const WRITES = {
      'an eviction': ({ cache }) => cache.evict('k'),
      "another node's eviction": ({ other }) => other.evict('k'),
      "another node's put": ({ other }) => other.put('k', { price: 2 }),
      "another node's tag eviction": ({ otherNode }) => otherNode.evictTags(['tag']),
      "another node's clear": ({ other }) => other.clear(),
    }
    describe.each([
      ['both tiers', {}],
      ['L2 alone', { l1: false }],
    ])('in %s', (_, options) => {
      test.each(Object.keys(WRITES))('%s that comes at the last moment', async (name) => {
        const all = await givenChanged(options)
        all.duringLook(2, () => WRITES[name](all))
        await all.hit()
        await all.audited()
        expect(all.loader).toHaveBeenCalledTimes(3)
        expect(all.stale).toEqual([])
      })
    })

    test('a difference that goes away', async () => {
      const { rows, loader, stale, audited, hit, duringLook } = await givenChanged()
      duringLook(1, () => rows.set('k', { price: 1 }))
      await hit()
      await audited()
      expect(loader).toHaveBeenCalledTimes(3)
      expect(stale).toEqual([])
    })

    test('an eviction that an open transaction holds back', async () => {
      const { node, cache, stale, audited, hit } = await givenChanged()
      const end = gate()
      const transaction = node.transaction(() => cache.evict('k').then(() => end))
      await hit()
      await audited()
      expect(stale).toEqual([])
      end.open()
      await transaction
    })

    test("another node's slow writer, but an entry that no writer is at", async () => {
      const [committed, end] = [gate(), gate()]
      const write = async () => {
        committed.open()
        await end
      }
      const { rows, other, stale, audited, hit } = await givenChanged({ writer: { write, delete: write } })
      const put = other.put('k', { price: 2 })
      await committed
      await hit()
      await audited()
      expect(stale).toEqual([])
      end.open()
      await put
      await fleet.delivered()

      rows.set('k', { price: 3 })
      await hit()
      await until(() => stale.length === 1)
    })

    test('a change that waits in the write-behind queue', async () => {
      const end = gate()
      const write = () => end
      const writer = { write, delete: write, behind: { delay: 0 } }
      const { cache, other, loader, stale, audited } = await given({ writer })
      await other.put('k', { price: 2 })
      await cache.get('fine')
      await fleet.delivered()
      loader.mockClear()

      expect(await cache.get('k')).toEqual({ price: 2 })
      // The next audit starts only when that one has ended.
      await until(async () => (await cache.get('fine')) ?? loader.mock.calls.length > 0)
      await audited()
      end.open()
      expect(loader.mock.calls.map(([key]) => key)).not.toContain('k')
      expect(stale).toEqual([])
    })
  })
})
