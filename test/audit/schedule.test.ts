import { nodeOf } from '@tiercache/core/adapter'
import { createCacheManager } from 'tiercache'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { gate } from '../rigs/index.ts'
import { audited, WHOLE_AUDIT } from './audited.ts'

/** With an entry whose row has changed since. */
async function changed(options = {}) {
  const all = audited(options)
  await all.read()
  all.rows.set('k', 2)
  return all
}

describe('audits', () => {
  test('take the given share of the hits, and no miss', async () => {
    const { clock, cache, read } = audited({ audit: 0.25 })
    let draws = 0
    clock.random = () => (draws++ % 100) / 100
    for (let reads = 0; reads <= 200; reads++) await read()
    expect(cache.stats()).toMatchObject({ misses: 1, l1Hits: 200, auditedHits: 50, loads: 51 })
  })

  test('start after the reader has its answer, and run one at a time', async () => {
    const { clock, cache, loader, read } = audited()
    await cache.putMany(Object.entries({ k: 1, other: 1 }))
    const slow = gate()
    loader.mockReturnValueOnce(slow)
    await cache.getMany(['k', 'other'])
    expect(loader).not.toHaveBeenCalled()
    await read(1000, 'other')
    await read(1000)
    expect(loader).toHaveBeenCalledTimes(1)
    slow.open(1)
    await clock.advance(0)
    await read()
    expect(cache.stats().auditedHits).toBe(2)
  })

  test('leave out calls without a loader, warm-ups, transactions and writers', async () => {
    const write = async () => void (await cache.get('k'))
    const { clock, node, cache, loader, read } = audited({ writer: { write, delete: write } })
    await read()
    await cache.has('k')
    await cache.warm(['k'])
    await node.transaction(() => cache.get('k'))
    await cache.put('other', 1)
    await clock.advance(WHOLE_AUDIT)
    expect(loader).toHaveBeenCalledTimes(1)
  })

  test('stop after a failed load, also one that grace has answered, until one succeeds', async () => {
    const { clock, cache, loader, read } = audited({ grace: '1m' })
    await cache.put('brief', 'old', { ttl: 10 })
    await read(100)
    loader.mockRejectedValueOnce(new Error('down'))
    expect(await cache.get('brief')).toBe('old')
    await read(1000)
    expect(cache.stats().auditedHits).toBe(0)
    await cache.get('new')
    await read()
    await clock.advance(0)
    expect(cache.stats().auditedHits).toBe(1)
  })

  test('report their own failure, leave the entry, and pause', async () => {
    const { cache, loader, errors, read } = audited()
    await read()
    const error = new Error('down')
    loader.mockRejectedValueOnce(error)
    expect([await read(4000), await read(1000)]).toEqual([1, 1])
    expect(errors).toEqual([{ cache: 'things', key: 'k', error }])
    expect(cache.stats()).toMatchObject({ loads: 2, loadErrors: 1, auditedHits: 0 })
    await read()
    expect(cache.stats().auditedHits).toBe(1)
  })

  test('end at load.timeout', async () => {
    const { loader, errors, read } = audited({ load: { timeout: 200 } })
    await read()
    loader.mockReturnValueOnce(gate())
    await read(300)
    expect(errors).toMatchObject([{ error: { code: 'LOAD_TIMEOUT' } }])
    expect(loader.mock.lastCall[1].signal.aborted).toBe(true)
  })

  test('take a free place under load.concurrency, and never wait for one', async () => {
    const { clock, cache, loader, read } = audited({ load: { concurrency: 1 } })
    await read()
    const [load, audit] = [gate(), gate()]
    const miss = cache.get('slow', () => load)
    await read(10)
    expect(cache.stats().waiting.loads).toBe(0)
    load.open(1)
    await miss
    await clock.advance(10)
    expect(loader).toHaveBeenCalledTimes(1)

    loader.mockReturnValueOnce(audit)
    await read(10)
    const next = cache.get('next', () => 'loaded')
    await clock.advance(10)
    expect(cache.stats().waiting.loads).toBe(1)
    audit.open(1)
    expect(await next).toBe('loaded')
  })

  test('let a loader read its own key and others, under a limit of one', async () => {
    const { cache, loader, errors, read } = audited({ load: { concurrency: 1 } })
    await read()
    loader.mockImplementationOnce(async () => (await cache.get('other', () => 0)) + (await cache.get('k')))
    await read(WHOLE_AUDIT)
    expect(cache.stats()).toMatchObject({ auditedHits: 1, staleHits: 0, loads: 3 })
    expect(errors).toEqual([])
  })

  test('load the key that was read, though the reader changes its object', async () => {
    const { clock, cache, loader } = audited()
    const key = { id: 1 }
    await cache.get(key)
    await cache.get(key)
    key.id = 2
    await clock.advance(0)
    expect(loader.mock.calls.map(([given]) => given)).toEqual([{ id: 1 }, { id: 1 }])
  })

  test('call a wrapped function with the arguments of the hit', async () => {
    const { clock, cache, rows, stale } = audited()
    const find = cache.wrap(async ({ id }) => rows.get(id))
    const query = { id: 'k' }
    await find(query)
    rows.set('k', 2).set('other', 1)
    await find(query)
    query.id = 'other'
    await clock.advance(WHOLE_AUDIT)
    expect(stale).toHaveLength(1)
    expect(await find({ id: 'k' })).toBe(2)
  })

  test('do not hold up close(), which aborts their load', async () => {
    const { clock, node, loader, errors, read } = await changed()
    loader.mockImplementationOnce(
      (_, { signal }) =>
        new Promise((_, reject) => signal.addEventListener('abort', () => reject(signal.reason))),
    )
    await read()
    await node.close()
    await clock.advance(WHOLE_AUDIT)
    expect(loader.mock.lastCall[1].signal.reason).toMatchObject({ code: 'CLOSED' })
    expect(errors).toEqual([])
  })

  test('take no second look after close(), and leave no timer', async () => {
    const { clock, node, loader, read } = await changed()
    await read(100)
    await node.close()
    await clock.advance(1500)
    expect(clock.timers.size).toBe(0)
    expect(loader).toHaveBeenCalledTimes(2)
  })
})

describe('a difference', () => {
  test.each([
    [{}, 3000],
    [{ maxStaleness: '10s' }, 10_000],
    [{ maxStaleness: Infinity }, 3000],
    [{ maxStaleness: '1m', l2: false, ttl: '5m' }, 60_000],
    [{ replicaLag: '5s' }, 8000],
  ])('with %o must last %i ms', async (options, wait) => {
    const { clock, stale, read } = await changed(options)
    await read(wait - 1)
    expect(stale).toEqual([])
    await clock.advance(50)
    expect(stale).toEqual([{ cache: 'things', key: 'k', path: 'value', age: expect.closeTo(wait, -2) }])
  })

  test('is forgotten when its eviction comes, with no second load', async () => {
    const { clock, cache, loader, stale, read } = await changed()
    await read(2900)
    await cache.evict('k')
    await clock.advance(0)
    expect(cache.stats().auditedHits).toBe(1)
    await clock.advance(WHOLE_AUDIT)
    expect([stale, loader.mock.calls.length]).toEqual([[], 2])
  })

  test.each([
    ['expires', { ttl: '2s' }],
    ['is refreshed', { refresh: { every: '2s' } }],
  ])('is not blamed if the entry %s first', async (_, options) => {
    const { cache, read } = await changed(options)
    await read(WHOLE_AUDIT)
    expect(cache.stats()).toMatchObject({ auditedHits: 1, staleHits: 0 })
  })

  test('is blamed though a transaction is open that has not written the entry', async () => {
    const { node, cache, stale, read } = await changed()
    const end = gate()
    void node.transaction(() => cache.evict('other').then(() => end))
    await read(WHOLE_AUDIT)
    end.open()
    expect(stale).toHaveLength(1)
  })

  test('is logged once', async () => {
    const warn = vi.fn()
    const { rows, stale, read } = audited({}, { logger: { warn } })
    for (const row of [2, 3]) {
      await read()
      rows.set('k', row)
      await read(WHOLE_AUDIT)
    }
    expect(stale).toHaveLength(2)
    expect(warn.mock.calls).toEqual([[expect.stringContaining('missed an eviction')]])
  })

  test.each([
    [[{ status: 'following', lag: 0 }, { status: 'standby' }], 1],
    [[{ status: 'following', lag: 60_000 }], 0],
    [[{ status: 'failing', lag: 10 }, { status: 'standby' }], 0],
    [[{ status: 'following' }, { status: 'failing', name: 'billing' }], 0],
  ])('with the followers %j on other nodes gives %i findings', async (followers, staleHits) => {
    const { clock, start, cache, read } = await changed()
    for (const follower of followers)
      nodeOf(start()).reporter.addFollower(() => ({ kind: 'postgres', name: '', clears: 0, ...follower }))
    await clock.advance(1000)
    await read(15_000)
    expect(cache.stats()).toMatchObject({ auditedHits: 1, staleHits })
  })

  test('is not blamed on the word of a report from before the follower fell behind', async () => {
    const { clock, start, cache, read } = await changed({ maxStaleness: 500 })
    const follower = { kind: 'postgres', name: '', clears: 0, status: 'following', lag: 0 }
    nodeOf(start()).reporter.addFollower(() => follower)
    await clock.advance(600)
    follower.status = 'failing'
    await read(15_000)
    expect(cache.stats()).toMatchObject({ auditedHits: 1, staleHits: 0 })
  })
})

describe('the option', () => {
  test.each([
    [2, 'audit: got 2; expected a share of the hits from 0 to 1'],
    [-0.1, 'audit: got -0.1'],
    [Number.NaN, 'audit: got NaN'],
    [true, 'audit: got true; expected a share'],
    ['1%', "audit: got '1%'"],
    [null, 'audit: got null'],
    [{}, 'audit.share: got undefined'],
    [{ share: 5 }, 'audit.share: got 5'],
    [{ share: 1, equal: true }, 'audit.equal: got a boolean; expected a function'],
    [{ share: 1, equals() {} }, 'audit.equals: unknown option; did you mean equal?'],
  ])('refuses %o', (audit, message) => {
    const manager = createCacheManager()
    onTestFinished(async () => void (await manager.close()))
    expect(() => manager.getCache('things', { audit })).toThrow(`getCache('things').${message}`)
  })

  test.each([
    [undefined, 1],
    [{ equal: () => true }, 1],
    [0, 0],
    [false, 0],
  ])('%o over an inherited share gives %i audits', async (audit, auditedHits) => {
    const { cache, read } = audited({ audit }, { defaults: { audit: 1 } })
    await read()
    await read()
    expect(cache.stats().auditedHits).toBe(auditedHits)
  })
})
