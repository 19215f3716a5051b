import { CacheManager } from '@tiercache/core'
import { CacheError } from '@tiercache/core/adapter'
import { memoryHub, memoryStore } from '@tiercache/memory'
import { expect, test, vi } from 'vitest'
import { gate } from './rigs/index.ts'
import { ManualClock } from './rigs/manual-clock.ts'

/** A node on the in-process store. `before` may delay or fail each call to it. */
async function setUp(before: (method: string, clock: ManualClock) => unknown) {
  const [clock, hub] = [new ManualClock(), memoryHub()]
  const intercept = (target) =>
    new Proxy(target, {
      get(_, name: string) {
        if (typeof target[name] !== 'function') return target[name]
        if (name === 'records') return (...args) => intercept(target.records(...args))
        if (!['read', 'claim', 'put', 'evict', 'mark'].includes(name)) return target[name].bind(target)
        return async (...args) => {
          await before(name, clock)
          return target[name](...args)
        }
      },
    })
  const shared = { open: (context) => intercept(hub.shared.open(context)) }
  const manager = new CacheManager({ local: memoryStore(), shared, bus: hub.bus, clock, logger: false })
  await clock.advance(10)
  return { clock, manager, cache: manager.getCache('things') }
}

test.each(['read', 'claim'])(
  'once %ss are 30 s behind, a new miss is refused at once, by its limit',
  async (slow) => {
    const stuck = gate()
    let sticking = false
    const { clock, cache } = await setUp((method) => sticking && method === slow && stuck)
    await cache.put('hit', 1)
    sticking = true
    const reads = Array.from({ length: 9000 }, (_, key) => cache.get(key, () => key))
    await clock.advance(31_000)
    await expect(cache.get('late', () => 1)).rejects.toMatchObject({
      code: 'QUEUE_FULL',
      message: expect.stringContaining('30000 ms'),
    })
    expect(await cache.get('hit')).toBe(1)
    stuck.open()
    await Promise.all(reads)
    await clock.advance(10)
    expect(await cache.get('late', () => 1)).toBe(1)
  },
)

test('once puts are 30 s behind, a new one evicts instead of waiting with its value', async () => {
  const stuck = gate()
  let sticking = false
  const { clock, cache } = await setUp((method) => sticking && method === 'put' && stuck)
  await cache.put('k', 'old')
  sticking = true
  const puts = cache.putMany(Array.from({ length: 9000 }, (_, key) => [key, key]))
  await clock.advance(31_000)
  expect([await cache.put('k', 'new'), await cache.get('k')]).toEqual(['done', undefined])
  stuck.open()
  await puts
})

/** Readers who join a load whose tag, as shows only at its end, was evicted before they came. */
async function joinDoomedLoad(readers: number, signal?: AbortSignal) {
  let down = false
  const away = new CacheError('REDIS_UNAVAILABLE', 'away')
  const { clock, manager, cache } = await setUp(() => down && Promise.reject(away))
  down = true
  const first = gate<string>()
  const loader = vi.fn((_, context) => {
    context.tags = ['t']
    return loader.mock.calls.length === 1 ? first : 'new'
  })
  void cache.get('k', loader)
  await clock.advance(1000)
  void manager.evictTags(['t'])
  const reads = Promise.allSettled(Array.from({ length: readers }, () => cache.get('k', loader, { signal })))
  const end = async () => {
    await clock.advance(3000)
    first.open('old')
    await clock.advance(100)
    return reads
  }
  return { loader, end }
}

test('second tries share one load, also in an outage and after a long first load', async () => {
  const { loader, end } = await joinDoomedLoad(100)
  expect(new Set((await end()).map(({ value }) => value))).toEqual(new Set(['new']))
  expect(loader).toHaveBeenCalledTimes(2)
})

test('a caller who has aborted makes no second try', async () => {
  const leaving = new AbortController()
  const { loader, end } = await joinDoomedLoad(1, leaving.signal)
  leaving.abort()
  await end()
  expect(loader).toHaveBeenCalledTimes(1)
})

test('the clear that replaces an overflowed queue counts as queued while it is on its way', async () => {
  const stuck = gate()
  let down = false
  const away = new CacheError('REDIS_UNAVAILABLE', 'away')
  const { clock, manager, cache } = await setUp((method) => {
    if (down) return method === 'mark' ? stuck : Promise.reject(away)
  })
  down = true
  const puts = cache.putMany(Array.from({ length: 10_001 }, (_, key) => [key, key]))
  await clock.advance(4000)
  expect([await puts, manager.health().queuedEvictions]).toEqual(['queued', 1])
  stuck.open()
  await clock.advance(10)
  expect(manager.health().queuedEvictions).toBe(0)
})

test('a derived entry is not stored if its loader went on without an input that was refused', async () => {
  const stuck = gate()
  let sticking = false
  const { clock, manager, cache } = await setUp((method) => sticking && method === 'read' && stuck)
  const pages = manager.getCache('pages', { derived: true, load: { timeout: '1m' } })
  const [started, backedUp] = [gate(), gate()]
  const page = pages.get('home', async () => {
    started.open()
    await backedUp
    return cache.get('price', () => 10).catch((error) => error.code)
  })
  await started
  sticking = true
  const reads = Array.from({ length: 9000 }, (_, key) => cache.get(key, () => key))
  await clock.advance(31_000)
  backedUp.open()
  expect(await page).toBe('QUEUE_FULL')
  stuck.open()
  await Promise.all(reads)
  expect(await pages.get('home', () => 'whole')).toBe('whole')
})
