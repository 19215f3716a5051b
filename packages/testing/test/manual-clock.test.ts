import { createCacheManager } from 'tiercache'
import { manualClock } from 'tiercache/testing'
import { expect, onTestFinished, test, vi } from 'vitest'

function setUp(options) {
  const clock = manualClock()
  const manager = createCacheManager({ clock, logger: false })
  onTestFinished(() => void manager.close())
  return { clock, cache: manager.getCache('things', options) }
}

test('timers run in order, each at its time, and a cancelled one never', async () => {
  const clock = manualClock()
  const [start, seen] = [clock.now(), []]
  const note = (name) => () => seen.push(`${name} ${clock.now() - start}`)
  clock.after(30, note('last'))
  clock.after(10, () => Promise.resolve().then(() => clock.after(5, note('nested'))))
  clock.after(20, note('cancelled'))()
  clock.after(31, note('late'))
  await clock.advance(30)
  expect(seen).toEqual(['nested 15', 'last 30'])
})

test('every entry lives exactly its TTL', async () => {
  const { clock, cache } = setUp({ ttl: '1m' })
  const keys = [...Array(50).keys()]
  await cache.putMany(keys.map((key) => [key, key]))
  await clock.advance(59_999)
  expect(await cache.getMany(keys)).toEqual(keys)
  await clock.advance(1)
  expect(await cache.getMany(keys)).toEqual(keys.map(() => undefined))
})

test('a write-behind change is written when advance has passed its delay', async () => {
  const write = vi.fn()
  const { clock, cache } = setUp({ writer: { write, delete() {}, behind: { delay: '5s' } } })
  await cache.put(1, 'one')
  await clock.advance(4999)
  expect(write).not.toHaveBeenCalled()
  await clock.advance(1)
  expect(write).toHaveBeenCalledOnce()
})

test('a load times out', async () => {
  const { clock, cache } = setUp({ loader: () => new Promise(() => {}) })
  const failure = cache.get(1).catch((error) => error.code)
  await clock.advance('30s')
  expect(await failure).toBe('LOAD_TIMEOUT')
})

test.each([-1, Number.NaN, Infinity, 'soon', undefined])(
  'advance(%s) is refused, and moves nothing',
  async (bad) => {
    const clock = manualClock()
    const start = clock.now()
    await expect(clock.advance(bad)).rejects.toThrow(/^duration: /)
    expect(clock.now()).toBe(start)
  },
)
