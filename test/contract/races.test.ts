import { CacheError, CacheManager, type CacheOptions, type ManagerOptions } from '@tiercache/core'
import type { Records, StoreSession } from '@tiercache/core/adapter'
import { memoryHub, memoryStore } from '@tiercache/memory'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { gate } from '../rigs/gate.ts'
import { ManualClock } from '../rigs/manual-clock.ts'

/** Stands between a node and the store. `send` makes the call. */
type Wire = (send: () => Promise<unknown>, operation: string) => Promise<unknown>

let clock: ManualClock
let hub: ReturnType<typeof memoryHub>
const managers: CacheManager[] = []

beforeEach(() => {
  clock = new ManualClock()
  hub = memoryHub()
})

afterEach(async () => {
  const closed = Promise.all(managers.splice(0).map((manager) => manager.close()))
  await clock.advance(5000)
  await closed
})

/** A connected node with the cache `things`. Assign `link.wire` to delay or lose its calls, `link.deaf` to lose messages. */
async function startNode(options: CacheOptions<unknown, string> = {}, settings: ManagerOptions = {}) {
  const link: { wire: Wire; deaf: boolean } = { wire: (send) => send(), deaf: false }
  const wired = (records: Records) =>
    new Proxy(records, {
      get:
        (target, name: keyof Records) =>
        (...args: unknown[]) => {
          const send = () => Reflect.apply(target[name], target, args)
          return name === 'reaches' ? send() : link.wire(send, name)
        },
    })
  const through = (session: StoreSession): StoreSession => ({
    ...session,
    records: (...args) => wired(session.records(...args)),
    mark: (request) => link.wire(() => session.mark(request), 'mark') as never,
  })
  const manager = new CacheManager({
    ...settings,
    local: memoryStore(),
    shared: { open: (context) => through(hub.shared.open(context)) },
    bus: {
      open: (context) =>
        hub.bus.open({ ...context, onMessage: (message) => link.deaf || context.onMessage(message) }),
    },
    clock,
    logger: false,
  })
  managers.push(manager)
  await clock.advance(0)
  return { manager, link, cache: manager.getCache<unknown, string>('things', { jitter: 0, ...options }) }
}

function sleep(ms: number) {
  return new Promise<void>((resolve) => clock.after(ms, resolve))
}

function slowBy(ms: number): Wire {
  return (send) => send().then((reply) => sleep(ms).then(() => reply))
}

/** What the work gives within `ms`, or else `'pending'`. */
async function within(ms: number, work: Promise<unknown>) {
  let outcome: unknown = 'pending'
  const note = (result: unknown) => {
    outcome = result
  }
  work.then(note, note)
  await clock.advance(ms)
  return outcome
}

describe('writes', () => {
  test('a putIfAbsent that has failed cannot store its value after a later eviction', async () => {
    const { cache, link } = await startNode()
    link.wire = (send, operation) => {
      if (operation !== 'putOver') return send()
      clock.after(500, send)
      return Promise.reject(new CacheError('REDIS_UNAVAILABLE', 'the socket was reset'))
    }
    const evicted = cache.putIfAbsent('k', 'old').catch(() => cache.evict('k'))
    expect(await within(2000, evicted)).toBe('done')
    expect(await cache.get('k')).toBeUndefined()
  })

  test('tag evictions with puts between them share their round trips, and keep their order', async () => {
    const { manager, cache, link } = await startNode()
    const other = await startNode()
    const keys = Array.from({ length: 600 }, (_, index) => `k${index}`)
    link.wire = slowBy(100)
    const writes = keys.flatMap((key, index) => {
      const tags = [`t${index % 300}`]
      return [manager.evictTags(tags), cache.put(key, index, { tags })]
    })
    expect(await within(400, Promise.all(writes))).toEqual(writes.map(() => 'done'))
    const survivors = keys.map((_, index) => (index < 300 ? undefined : index))
    expect(await other.cache.getMany(keys)).toEqual(survivors)
    expect(keys.map((key) => cache.peek(key))).toEqual(survivors)
  })

  test('batches of evictions that have one key in common do not take a round trip each', async () => {
    const { cache, link } = await startNode()
    const other = await startNode()
    const keys = Array.from({ length: 50 }, (_, index) => `k${index}`)
    await cache.putMany(keys.map((key) => [key, 'old']))
    link.wire = slowBy(100)
    const writes = [...keys.map((key) => cache.evictMany(['list', key])), cache.put('list', 'new')]
    expect(await within(400, Promise.all(writes))).toEqual(writes.map(() => 'done'))
    expect(await other.cache.getMany([...keys, 'list'])).toEqual([...keys.map(() => undefined), 'new'])
  })

  test('a refresh that finds nothing does not evict what was put while it ran', async () => {
    const { cache } = await startNode({ nulls: false, l2: { ttl: 1000, preload: 500 } })
    const refreshed = gate<null>()
    await cache.put('k', 'old')
    await clock.advance(600)
    await cache.get('k', () => refreshed)
    await clock.advance(0)
    await cache.put('k', 'new')
    refreshed.open(null)
    await clock.advance(0)
    expect(await cache.get('k')).toBe('new')
  })

  test('a cache without L2 keeps to the replica lag of a write from before its first use', async () => {
    const options = { l2: false, replicaLag: 500 } as const
    await (await startNode(options)).cache.evict('k')
    const { cache } = await startNode(options)
    await cache.get('k', () => 'from a replica')
    await clock.advance(501)
    expect(await cache.get('k', () => 'current')).toBe('current')
  })
})

describe('load.concurrency', () => {
  const options = { load: { concurrency: 1 } }

  test('loaders on two nodes do not deadlock over keys that wait for a turn on the other', async () => {
    const [a, b] = [(await startNode(options)).cache, (await startNode(options)).cache]
    const go = gate()
    const load = vi.fn((key: string) => key)
    const reads = [
      a.get('outer a', () => go.then(() => a.get('y', load))),
      b.get('outer b', () => go.then(() => b.get('x', load))),
      a.get('x', load),
      b.get('y', load),
    ]
    await clock.advance(0)
    go.open()
    expect(await within(2000, Promise.all(reads))).toEqual(['y', 'x', 'x', 'y'])
    expect(load).toHaveBeenCalledTimes(2)
  })

  test('a loader does not deadlock with the preload of a key that it reads', async () => {
    const { cache } = await startNode({ ...options, l2: { ttl: 1000, preload: 500 } })
    await cache.put('inner', 'old')
    await clock.advance(900)
    const read = cache.get('outer', async () => {
      await cache.get('inner', () => 'new')
      await sleep(200)
      return cache.get('inner', () => 'new')
    })
    expect(await within(2000, read)).toBe('new')
  })

  test('a load that has long waited for its turn is still the only one of its key', async () => {
    const [a, b] = [(await startNode(options)).cache, (await startNode(options)).cache]
    const load = vi.fn(() => sleep(4000).then(() => 'value'))
    void a.get('ahead', () => sleep(2500))
    const first = a.get('k', load)
    await clock.advance(1500)
    expect(await within(7000, Promise.all([first, b.get('k', load)]))).toEqual(['value', 'value'])
    expect(load).toHaveBeenCalledTimes(1)
  })

  test('a transaction does not wait for a turn behind a load that waits for the transaction', async () => {
    const { manager, cache } = await startNode(options)
    const connectionFree = gate<string>()
    void cache.get('outside', () => connectionFree)
    await clock.advance(0)
    const work = manager.transaction(() => cache.get('inside', () => 'row'))
    const outcome = await within(2000, work)
    connectionFree.open('row')
    expect(outcome).toBe('row')
  })

  test('a closed manager adds nothing to the promises of the process', async () => {
    // Up to Node.js 22, each AsyncLocalStorage that is enabled writes a symbol on every promise.
    const burden = () => Object.getOwnPropertySymbols(Promise.resolve()).length
    const useAndClose = async () => {
      const { manager, cache } = await startNode({ ...options, l2: false })
      await cache.get('k', () => 'value')
      await manager.close()
    }
    await useAndClose()
    const before = burden()
    await useAndClose()
    expect(burden()).toBe(before)
  })
})

describe('redisTimeout', () => {
  test('a read that must load again after a tag eviction waits no longer for Redis in all', async () => {
    const { manager, cache, link } = await startNode()
    const loaded = gate<string>()
    void cache.get('k', () => loaded, { tags: () => ['t'] })
    await clock.advance(0)
    await manager.evictTags(['t'])
    link.wire = slowBy(900)
    const read = cache.get('k', () => 'new')
    loaded.open('old')
    expect(await within(1050, read)).toBe('new')
  })

  test('a read that has waited for a write does not then wait as long again with a later read', async () => {
    const { cache, link } = await startNode()
    link.wire = slowBy(900)
    void cache.evict('written')
    clock.after(890, () => void cache.get('shared', () => 'shared'))
    const read = cache.getMany(['written', 'shared'], (keys) => new Map(keys.map((key) => [key, key])))
    expect(await within(1050, read)).toEqual(['written', 'shared'])
  })
})

describe('windows too narrow for a few hundred seeds', () => {
  test('a put whose reply comes after the news of a later eviction is not kept', async () => {
    const [a, b] = [await startNode(), await startNode()]
    a.link.wire = slowBy(100)
    const put = a.cache.put('k', 'old')
    await clock.advance(10)
    await b.cache.evict('k')
    expect(await within(200, put)).toBe('done')
    expect(a.cache.peek('k')).toBeUndefined()
  })

  test('an expired entry whose tag is evicted during the load does not stand in', async () => {
    const { manager, cache } = await startNode({ ttl: 100, grace: 60_000 })
    const [load, error] = [gate(), new Error('the source is down')]
    await cache.put('k', 'old', { tags: ['t'] })
    await clock.advance(200)
    const first = cache.get('k', () => load)
    await clock.advance(0)
    await manager.evictTags(['t'])
    const reads = Promise.allSettled([first, cache.get('k', () => load)])
    load.fail(error)
    expect(await within(0, reads)).toEqual([1, 2].map(() => ({ status: 'rejected', reason: error })))
  })

  test('an entry that was checked against old markers is trusted only as long as they are', async () => {
    const { cache, link } = await startNode({ maxStaleness: 3000 })
    const other = await startNode()
    await other.cache.put('k', 'old')
    // The node misses the message of the clear, and cannot read the markers any more.
    link.deaf = true
    link.wire = (send, operation) =>
      operation === 'mark' ? Promise.reject(new CacheError('REDIS_UNAVAILABLE', 'no markers')) : send()
    await other.cache.clear()
    await clock.advance(2500)
    expect(await cache.get('k')).toBe('old')
    await clock.advance(501)
    expect(cache.peek('k')).toBeUndefined()
  })
})
