import { AsyncLocalStorage } from 'node:async_hooks'
import { randomBytes } from 'node:crypto'
import { type CacheManager, type CacheManagerOptions, createCacheManager } from 'tiercache'
import { afterAll, afterEach, beforeAll, beforeEach, expect, onTestFinished, test, vi } from 'vitest'
import { gate, type RedisRig, startProxy, startRedis, until } from '../rigs/index.ts'
import FORMAT from './format-1.json' with { type: 'json' }

// Offsets in a record without tags.
const [LEASE, ID, CODEC, VALUE] = [7, 31, 57, 63]

let redis: RedisRig
const nodes: CacheManager[] = []

beforeAll(async () => {
  redis = await startRedis()
})
beforeEach(() => redis.client.flushall())
afterEach(async () => {
  await Promise.all(nodes.splice(0).map((node) => node.close()))
  vi.restoreAllMocks()
})
afterAll(() => redis.stop())

async function startNode(options: CacheManagerOptions = {}) {
  const node = createCacheManager({ redis: redis.url, namespace: 'shop', logger: false, ...options })
  nodes.push(node)
  await node.ready()
  const prices = node.getCache('prices')
  const pages = node.getCache('pages', { derived: true })
  const page = (price: number) =>
    pages.get('home', async () => `costs ${await prices.get('tea', () => price, { tags: ['drinks'] })}`)
  return { node, prices, pages, page }
}

async function startBehindProxy(options?: CacheManagerOptions) {
  const proxy = await startProxy(redis.port)
  onTestFinished(() => proxy.stop())
  return { proxy, ...(await startNode({ redis: proxy.url, ...options })) }
}

const PATIENT = { redisTimeout: '30s', defaults: { maxStaleness: '30s' } } as const

test.each<[string, (node: CacheManager) => Promise<unknown>]>([
  ['its key', (node) => node.getCache('prices').evict('tea')],
  ['its tag', (node) => node.evictTags(['drinks'])],
  ['a clear', (node) => node.getCache('prices').clear()],
])('a node whose subscriber is late stores no page from a price that was evicted by %s', async (_, evict) => {
  const [writer, late] = [await startNode(), await startBehindProxy(PATIENT)]
  await late.prices.put('tea', 1, { tags: ['drinks'] })
  late.proxy.silence({ only: 'subscribers' })
  await evict(writer.node)
  await writer.pages.evict('home')

  await late.page(2)
  expect(late.pages.peek('home')).not.toBe('costs 1')
  expect((await redis.client.get('shop:pages:home')) ?? '').not.toContain('costs 1')
  expect([await late.page(2), await writer.page(3)]).toEqual(['costs 2', 'costs 2'])
})

test('a page is no fresher than its oldest input, on a node that is cut off', async () => {
  const { proxy, node, prices, pages } = await startBehindProxy({ defaults: { maxStaleness: 1500 } })
  await prices.put('tea', 1)
  proxy.cut()
  await until(() => node.health().redis === 'down')
  const since = performance.now()
  await until(() => performance.now() > since + 300)
  expect(await pages.get('home', () => prices.get('tea', () => 2))).toBe(1)
  expect(pages.peek('home')).toBe(1)
  await until(() => prices.peek('tea') === undefined)
  expect(pages.peek('home')).toBeUndefined()
})

test('an input that Redis has dropped for room is loaded again, and its page is then shared', async () => {
  const [a, b] = [await startNode(), await startNode()]
  await a.page(1)
  await a.pages.evict('home')
  await redis.client.del('shop:prices:tea')
  expect([await a.page(2), await a.page(2), await b.page(3)]).toEqual(['costs 1', 'costs 2', 'costs 2'])
})

test('a reader stops waiting when the lease changes hands, as steady writes of an input make it do', async () => {
  const [a, b] = [await startNode(), await startNode()]
  const [started, slow] = [gate(), gate()]
  const first = a.pages.get('home', () => Promise.all([started.open(), slow]))
  await started
  const loader = vi.fn(() => 'own')
  const second = b.pages.get('home', loader)
  await until(async () => {
    await redis.client.setrange('shop:pages:home', LEASE, randomBytes(6))
    await redis.client.setrange('shop:pages:home', LEASE + 6, Buffer.alloc(6, 0x7f))
    return loader.mock.calls.length > 0
  })
  slow.open()
  await first
  expect(await second).toBe('own')
})

test('the index is bounded: a page whose input has left it leaves L1, and L2 still has it', async () => {
  const node = createCacheManager({ redis: 'memory', logger: false })
  nodes.push(node)
  const [prices, pages] = [node.getCache('prices'), node.getCache('pages', { derived: true })]
  await pages.get('home', () => prices.get('tea', () => 1))
  const watch = async (first: number, count: number) => {
    for (let from = first; from < first + count; from += 1000)
      await pages.get(from, () => Array.from({ length: 1000 }, (_, key) => prices.peek(from + key)).length)
  }
  await watch(0, 50_000)
  expect(pages.peek('home')).toBe(1)
  await watch(50_000, 50_000)
  expect([pages.peek('home'), await pages.get('home')]).toEqual([undefined, 1])
})

test('no async context is entered until a derived cache loads', async () => {
  const run = vi.spyOn(AsyncLocalStorage.prototype, 'run')
  const disable = vi.spyOn(AsyncLocalStorage.prototype, 'disable')
  const { prices, pages, page } = await startNode()
  await prices.get('tea', () => prices.get('milk', () => 1))
  await pages.put('other', 1)
  expect(run).not.toHaveBeenCalled()
  await page(1)
  expect(disable.mock.contexts).toEqual(run.mock.contexts)
  expect(run).toHaveBeenCalledOnce()
})

const TEXT = {
  id: 'text',
  encode: (value: unknown) => Buffer.from(value as string),
  decode: (bytes: Uint8Array) => Buffer.from(bytes).toString(),
}

/** Gives a record the stored bytes from its codec's hash on. */
async function overwrite(key: string, hex: string) {
  const record = await redis.client.getBuffer(key)
  await redis.client.set(key, Buffer.concat([record.subarray(0, CODEC), Buffer.from(hex, 'hex')]))
}

test.each(FORMAT.entries)(
  'version 1 of a derived entry is written and read as its bytes are kept: $name',
  async (entry) => {
    const start = () => startNode({ defaults: { codec: TEXT } })
    const [writer, reader] = [await start(), await start()]
    await writer.prices.put('tea', '1')
    const id = Buffer.alloc(6)
    id.writeUIntBE(FORMAT.inputId, 0, 6)
    await redis.client.setrange('shop:prices:tea', ID, id)
    await reader.pages.get('home', () => reader.prices.get('tea').then(() => entry.value))
    expect((await redis.client.getBuffer('shop:pages:home')).subarray(CODEC).toString('hex')).toBe(
      entry.bytes,
    )

    await reader.pages.put('kept', 'other')
    await overwrite('shop:pages:kept', entry.bytes)
    const { pages } = await start()
    expect([await pages.has('kept'), await pages.get('kept')]).toEqual([true, entry.value])
    await writer.prices.evict('tea')
    await until(async () => !(await pages.has('kept')))
  },
)

test('a derived entry that is damaged, or of a later version, is a miss and is replaced', async () => {
  const { pages } = await startNode({ defaults: { l1: false } })
  await pages.put('home', 'old')
  const good = (await redis.client.getBuffer('shop:pages:home')).subarray(CODEC).toString('hex')
  const start = 2 * (VALUE - CODEC)
  const list = (text: string) =>
    good.slice(0, start + 12) + text.length.toString(16).padStart(8, '0') + Buffer.from(text).toString('hex')
  const later = `${good.slice(0, start)}02${good.slice(start + 2)}`
  for (const bytes of [
    later,
    good.slice(0, start + 4),
    good.slice(0, start + 22),
    list('{}'),
    list('[[1,2,3]]'),
    list('['),
  ]) {
    await overwrite('shop:pages:home', bytes)
    expect([await pages.get('home', () => bytes), await pages.get('home')]).toEqual([bytes, bytes])
  }
})
