import { describe, expect, test, vi } from 'vitest'
import { gate } from '../rigs/gate.ts'
import { manualFleet, outcomeOf, unavailable } from './scene.ts'
import { pairs, Table } from './table.ts'

describe('locks', () => {
  test('a lock is renewed for as long as its work runs', async () => {
    const { clock, node, run } = manualFleet()
    const work = gate<string>()
    const held = node().lock('x', () => work)
    await clock.advance(0)
    expect(await run(outcomeOf(node().lock('x', () => 'ran', { wait: '20s' })))).toBe('LOCK_TIMEOUT')
    work.open('kept')
    expect(await held).toBe('kept')
  })

  test('a holder that cannot renew is aborted before the next one is let in', async () => {
    const { clock, node, run } = manualFleet()
    const [a, work] = [node(), gate()]
    let first: { signal: AbortSignal; fence: number }
    const held = a.lock('x', (lock) => {
      first = lock
      return work
    })
    await clock.advance(0)
    a.faults.run = unavailable
    const next = node().lock('x', ({ fence }) => [first.signal.reason?.code, fence > first.fence])
    expect(await run(next)).toEqual(['LOCK_LOST', true])
    work.open()
    expect(await outcomeOf(held)).toBe('LOCK_LOST')
  })

  test('a waiter that has died stops blocking the line', async () => {
    const { clock, node, run } = manualFleet()
    const [a, dying] = [node(), node()]
    void a.lock('x', () => gate(), { mode: 'shared' })
    await clock.advance(0)
    void dying.lock('x', () => {})
    await clock.advance(10)
    dying.faults.run = () => gate()
    expect(await outcomeOf(a.lock('x', () => 'ran', { mode: 'shared', wait: 0 }))).toBe('LOCK_TIMEOUT')
    expect(await run(a.lock('x', () => 'ran', { mode: 'shared', wait: '3s' }))).toBe('ran')
  })

  test("a node's waiters poll no more than one would", async () => {
    const { clock, node } = manualFleet()
    const [a, polls] = [node(), vi.fn()]
    void node().lock('x', () => gate())
    await clock.advance(0)
    a.faults.run = polls
    for (let count = 0; count < 200; count++) {
      void a.lock('x', () => {})
      await clock.advance(1)
    }
    expect(polls.mock.calls.length).toBeLessThan(20)
  })
})

describe('write-through', () => {
  test('a put that arrives after its turn has ended does not cover the next one', async () => {
    const { clock, node, run } = manualFleet()
    const table = new Table()
    const [slow, late] = [node({ redisTimeout: '1m' }), gate()]
    const [a, b] = [slow, node()].map((one) => one.getCache('things', { writer: table.writer }))
    slow.faults.put = () => {
      slow.faults.run = unavailable
      return late
    }
    const first = a.put('k', 'first')
    await clock.advance(0)
    await run(b.put('k', 'second'))
    late.open()
    await run(first)
    for (const cache of [a, b]) expect(await cache.get('k', table.loader)).toBe('second')
  })

  test('a read on the writing node outwaits a writer that is slower than redisTimeout', async () => {
    const { clock, node, run } = manualFleet()
    const [table, slow] = [new Table(), gate()]
    const cache = node().getCache('things', { writer: table.writer, loader: table.loader })
    await cache.put('k', 'old')
    table.before = () => slow
    void cache.put('k', 'new')
    const read = cache.get('k')
    await clock.advance(3000)
    slow.open()
    expect(await run(read)).toBe('new')
  })

  test('the line of puts behind a hung source does not grow without end', async () => {
    const { clock, node, run } = manualFleet()
    const table = new Table()
    const cache = node().getCache('things', { writer: { ...table.writer, timeout: '2s' } })
    table.before = () => gate()
    const start = clock.now()
    const outcomes = await run(Promise.all(pairs(20, 'v').map(([value]) => outcomeOf(cache.put('k', value)))))
    expect(outcomes).toEqual([...Array(4).fill('WRITE_TIMEOUT'), ...Array(16).fill('LOCK_TIMEOUT')])
    expect(clock.now() - start).toBeLessThan(9000)
  })

  test.each([{}, { l2: false }, { enabled: false }])(
    'a writer reads its own key without waiting for itself, with %o',
    async (options) => {
      const { clock, node, run } = manualFleet()
      const [table, seen] = [new Table(), [] as unknown[]]
      const cache = node().getCache('things', { writer: table.writer, loader: table.loader, ...options })
      await run(cache.put('k', 'old'))
      table.before = async () => {
        await Promise.resolve()
        seen.push(await cache.get('k'), cache.peek('k'))
      }
      const start = clock.now()
      await run(cache.put('k', 'new'))
      expect(clock.now() - start).toBeLessThan(500)
      expect([...seen, await run(cache.get('k'))]).toEqual(['old', undefined, 'new'])
    },
  )

  test("the writers of two caches read each other's keys without waiting", async () => {
    const { clock, node, run } = manualFleet()
    const [a, tables] = [node(), [new Table(), new Table()]]
    const caches = tables.map(({ writer, loader }, at) => a.getCache(`things${at}`, { writer, loader }))
    for (const [at, table] of tables.entries()) table.before = () => caches[1 - at].get('k')
    const start = clock.now()
    expect(await run(Promise.all(caches.map((cache) => cache.put('k', 'v'))))).toEqual(['done', 'done'])
    expect(clock.now() - start).toBeLessThan(500)
  })

  test('a writer that puts its own key is refused at once, but may put others, or its own later', async () => {
    const { node, run } = manualFleet()
    const [table, ended] = [new Table(), gate()]
    const cache = node().getCache('things', { writer: table.writer })
    let later: Promise<unknown>
    table.before = ([{ key, value }]) => {
      if (value === 'own') return cache.put('k', 'again')
      if (value === 'by way of another') return cache.put('j', 'own')
      if (value !== 'other') return
      later = ended.then(() => cache.put(key, 'later'))
      return cache.put('j', 'plain')
    }
    for (const value of ['own', 'by way of another'])
      expect(await run(outcomeOf(cache.put('k', value)))).toBe('UNSUPPORTED')
    await run(cache.put('k', 'other'))
    ended.open()
    await run(later)
    expect(table.applied.map(({ value }) => value)).toEqual(['plain', 'other', 'later'])
  })

  test('a transaction that puts a key many times takes its turn once', async () => {
    const { node, run } = manualFleet()
    const [a, steps] = [node(), [] as string[]]
    const cache = a.getCache('things', { writer: new Table().writer })
    const putOften = async () => {
      for (let value = 0; value < 50; value++) await a.transaction(() => cache.put('k', value))
      a.faults.run = (all) => steps.push(...all.map(({ action }) => action))
    }
    await run(a.transaction(putOften))
    expect(steps).toEqual(['wait', 'release'])
  })

  test('a hung writer times out and frees its key, which is evicted again when it ends', async () => {
    const { clock, node, run } = manualFleet()
    const [table, hung] = [new Table(), gate()]
    const cache = node().getCache('things', { writer: { ...table.writer, timeout: '2s' } })
    table.before = ([{ value }]) => value === 'hung' && hung
    expect(await run(outcomeOf(cache.put('k', 'hung')))).toBe('WRITE_TIMEOUT')
    await cache.put('k', 'next')
    hung.open()
    await clock.advance(0)
    expect(await cache.get('k', table.loader)).toBe(table.rows.get('k'))
  })
})

describe('write-behind', () => {
  test('a failing change is retried with back-off, and parked after maxAttempts', async () => {
    const { clock, node } = manualFleet()
    const [table, times, errors] = [new Table(), [] as number[], vi.fn()]
    const a = node()
    a.on('error', errors)
    const cache = a.getCache('things', table.behind({ delay: 0, maxAttempts: 5 }))
    table.before = () => Promise.reject(times.push(clock.now()))
    await cache.put('k', 'v')
    for (let step = 0; step < 300; step++) await clock.advance(10)
    expect([times.length, errors.mock.calls.length, cache.stats().queuedWrites]).toEqual([5, 5, 0])
    for (const [at, least] of [75, 150, 300, 600].entries())
      expect(times[at + 1] - times[at]).toBeGreaterThanOrEqual(least)
  })

  test('a source that is down is not hammered, and gets everything once it is back', async () => {
    const { clock, node, run } = manualFleet()
    const table = new Table()
    const cache = node().getCache('things', table.behind({ delay: 0 }))
    table.before = () => Promise.reject(new Error('down'))
    await cache.putMany(pairs(500, 'v'))
    for (let step = 0; step < 20; step++) await clock.advance(50)
    expect(table.calls.length).toBeLessThan(40)
    table.refuse()
    expect([await run(cache.flush()), table.rows.size]).toEqual([{ parked: 0 }, 500])
  })

  test('a slow batch stays with its node, and holds up no other key', async () => {
    const { clock, node } = manualFleet()
    const table = new Table()
    const cache = node().getCache('things', table.behind({ delay: 0 }))
    table.before = ([{ key }]) => key === 'slow' && gate()
    await cache.put('slow', 1)
    for (let step = 0; step < 5; step++) await clock.advance(1)
    await cache.put('quick', 1)
    for (let step = 0; step < 100; step++) await clock.advance(100)
    expect([[...table.rows.keys()], table.calls.length]).toEqual([['quick'], 2])
  })

  test('the old entry goes if a node dies between queueing a change and caching it', async () => {
    const { clock, node, run } = manualFleet()
    const [table, dying] = [new Table(), node()]
    const [a, b] = [dying, node()].map((one) => one.getCache('things', table.behind()))
    await b.put('k', 'old')
    for (const call of ['put', 'evict', 'take']) dying.faults[call] = () => gate()
    void a.put('k', 'new')
    await clock.advance(0)
    await run(b.flush())
    expect(await b.get('k', table.loader)).toBe('new')
  })

  test.each(['put', 'deleteFromSource'])(
    'a load from before a %s is not stored if the node dies between queueing and caching it',
    async (call) => {
      const { clock, node, run } = manualFleet()
      const [table, dying, slow] = [new Table(), node(), gate<string>()]
      const [a, b] = [dying, node()].map((one) => one.getCache('things', table.behind()))
      table.rows.set('k', 'old')
      const read = b.get('k', () => slow)
      await clock.advance(0)
      for (const step of ['put', 'evict', 'take']) dying.faults[step] = () => gate()
      void a[call]('k', 'new')
      await clock.advance(0)
      await run(b.flush())
      slow.open('old')
      await read
      expect(await b.get('k', table.loader)).toBe(call === 'put' ? 'new' : undefined)
    },
  )

  test.each([() => 'old', undefined])(
    "a read sees a queued change while its node's put waits for a dead node's turn (loader: %s)",
    async (loader) => {
      const { clock, node, run } = manualFleet()
      const [table, dying, reading] = [new Table(), node(), node()]
      const [a, b] = [dying, reading].map((one) => one.getCache('things', table.behind()))
      await b.put('k', 'acknowledged')
      dying.faults.add = () => {
        dying.faults.run = () => gate()
        return gate()
      }
      void a.put('k', 'lost')
      await clock.advance(0)
      reading.faults.read = () => new Promise((answer) => clock.after(100, answer))
      void b.put('k', 'waiting')
      expect(await run(b.get('k', loader))).toBe('acknowledged')
    },
  )

  test('what is loaded while the queue cannot be asked is not shared, and soon dropped', async () => {
    const { clock, node } = manualFleet()
    const [table, cut] = [new Table(), node()]
    const [a, b] = [cut, node()].map((one) =>
      one.getCache('things', { ...table.behind(), loader: () => 'old' }),
    )
    await b.put('k', 'new')
    await b.evict('k')
    cut.faults.read = vi
      .fn()
      .mockImplementationOnce(() => {})
      .mockImplementationOnce(unavailable)
    expect([await a.get('k'), await b.get('k')]).toEqual(['old', 'new'])
    await clock.advance(1000)
    expect(await a.get('k')).toBe('new')
  })

  test.each(['can', 'cannot'])(
    'a preload that %s ask the queue does not bring back the old value',
    async (can) => {
      const { clock, node } = manualFleet()
      const [a, loader] = [node(), vi.fn(() => 'old')]
      const cache = a.getCache('things', {
        ...new Table().behind(),
        loader,
        l2: { ttl: '10s', preload: '8s' },
      })
      await cache.put('k', 'new')
      await clock.advance(3000)
      if (can === 'cannot') a.faults.read = unavailable
      await cache.get('k')
      await clock.advance(0)
      expect([await cache.get('k'), loader.mock.calls]).toEqual(['new', []])
    },
  )

  test('the replica lag of a change starts when it is written', async () => {
    const { clock, node, run } = manualFleet()
    const table = new Table()
    const cache = node().getCache('things', { ...table.behind(), replicaLag: '1s' })
    await cache.put('k', 'new', { ttl: '1s' })
    await clock.advance(2000)
    await run(cache.flush())
    expect(await cache.get('k', () => 'lagging')).toBe('lagging')
    await clock.advance(1000)
    expect(await cache.get('k', table.loader)).toBe('new')
  })
})
