// What a user's tests do. It runs under Jest and Vitest, on the built package.
const nextTick = process.nextTick.bind(process)

/** Whether `work` settles on ticks and microtasks alone, before the event loop turns. */
async function settlesAtOnce(work) {
  let settled = false
  work.then(() => {
    settled = true
  })
  for (let tick = 0; tick < 1000 && !settled; tick++) await new Promise(nextTick)
  return settled
}

async function useEverything({ createCacheManager, createDecorators }, manager = createCacheManager()) {
  const cache = manager.getCache('things')
  await manager.ready()
  await cache.clear({ purge: true })
  expect(await Promise.all([cache.get(1, () => 'one'), cache.get(1, () => 'other')])).toEqual(['one', 'one'])
  expect(await cache.put(2, { at: new Date(0) }, { tags: ['t'] })).toBe('done')
  await cache.putMany([[3, 'three']])
  expect(await cache.putIfAbsent(3, 'other')).toBe(false)
  expect(await cache.getMany([2, 3], () => new Map())).toEqual([{ at: new Date(0) }, 'three'])
  await Promise.all([cache.evict(1), cache.evictMany([3]), manager.evictTags(['t'])])
  expect(await Promise.all([1, 2, 3].map((key) => cache.has(key)))).toEqual([false, false, false])
  expect(await (await cache.lease(4)).fill('four')).toBe(true)
  await manager.transaction(() => cache.put(4, 'uncommitted'))
  expect(await cache.wrap((id) => id * 2, { key: (id) => id })(4)).toBe(8)
  expect(await Promise.all([1, 2].map((n) => manager.lock('job', () => n)))).toEqual([1, 2])
  // The read comes in the tick after the put has left, when a batch for Redis would wait for the turn to end.
  await Promise.all([cache.put(5, 5), new Promise((resolve) => nextTick(() => resolve(cache.has(6))))])
  await manager.getCache('warm', { loader: (key) => key }).warm([1, 2])

  const saves = { save: async (row) => Object.assign(row, { id: 9 }) }
  const descriptor = Object.getOwnPropertyDescriptor(saves, 'save')
  const decorate = createDecorators(manager).CachePut({ cache: 'things', resultKey: (_, row) => row.id })
  await (decorate(saves, 'save', descriptor) ?? descriptor).value.call(saves, {})
  expect(await cache.get(9)).toEqual({ id: 9 })
  return manager
}

/** `timers` is `jest` or `vi`, and `load` gives the entries of the package, once the timers are as `fakedFirst` says. */
module.exports = (timers, options, fakedFirst, load) => {
  let tiercache, testing, http
  beforeAll(async () => {
    if (fakedFirst) timers.useFakeTimers(options)
    ;[tiercache, testing, http] = await load()
    timers.useRealTimers()
  }, 60_000)
  beforeEach(() => void timers.useFakeTimers(options))
  afterEach(() => void timers.useRealTimers())

  test('every call answers before the event loop turns, and leaves no fake timer', async () => {
    const work = useEverything(tiercache).then((manager) => manager.close())
    expect(await settlesAtOnce(work)).toBe(true)
    await work
    expect(timers.getTimerCount()).toBe(0)
  })

  test('a manager goes on through each change of timers, with the calls that are under way', async () => {
    const manager = await useEverything(tiercache)
    for (const change of [() => timers.useRealTimers(), () => timers.useFakeTimers(options)]) {
      const put = manager.getCache('things').put('late', 1)
      change()
      expect(await put).toBe('done')
      await useEverything(tiercache, manager)
    }
    await manager.close()
  })

  test('writers and a Bloom filter work', async () => {
    const manager = tiercache.createCacheManager()
    const written = []
    const writer = { write: (changes) => written.push(...changes), delete() {} }
    await manager.getCache('through', { writer }).put(0, 0)
    const behind = manager.getCache('behind', { writer: { ...writer, behind: { delay: '1h' } } })
    for (let key = 0; key < 50; key++) await behind.put(key, key)
    await behind.flush()
    expect(written).toHaveLength(51)

    const guarded = manager.getCache('guarded', {
      loader: () => 'row',
      bloom: { keys: () => [1], capacity: 99 },
    })
    await guarded.bloom.rebuild()
    expect([await guarded.get(1), await guarded.get(2)]).toEqual(['row', undefined])
    await manager.close()
  })

  // Vitest fakes ticks for the whole process, and Node's own Response then hangs, with or without a cache.
  if (options?.toFake === undefined)
    test('the HTTP cache works', async () => {
      const manager = tiercache.createCacheManager()
      let renders = 0
      const site = http.fetchCache(manager.getCache('pages'), () => new Response(`${++renders}`))
      const page = async () => (await site(new Request('http://localhost/'))).text()
      expect([await page(), await page()]).toEqual(['1', '1'])
      await manager.close()
    })

  test('the cache keeps real time, however far the fake timers move', async () => {
    const manager = tiercache.createCacheManager()
    const cache = manager.getCache('things', { load: { timeout: 20 } })
    await cache.put('long', 1, { ttl: '1m' })
    await cache.put('short', 1, { ttl: 5 })
    timers.advanceTimersByTime(3_600_000)
    await expect(cache.get('hung', () => new Promise(() => {}))).rejects.toThrow(tiercache.CacheError)
    expect([await cache.has('long'), await cache.has('short')]).toEqual([true, false])
    await manager.close()
  })

  test('a manual clock works beside them', async () => {
    const clock = testing.manualClock()
    const manager = await useEverything(tiercache, tiercache.createCacheManager({ clock }))
    await manager.getCache('things').put(1, 1, { ttl: '1m' })
    await clock.advance('1m')
    expect(await manager.getCache('things').has(1)).toBe(false)
    await manager.close()
  })
}
