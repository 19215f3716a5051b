import { randomBytes } from 'node:crypto'
import { type CacheOptions, compressed, encrypted, json, msgpack } from 'tiercache'
import { afterAll, afterEach, beforeAll, expect, test, vi } from 'vitest'
import { type RedisRig, startRedis } from '../rigs/index.ts'
import { Fleet } from './fleet.ts'

const [OLD, NEXT] = [randomBytes(32), randomBytes(32)]
const sealed = (...keys: Buffer[]) => ({ codec: encrypted(compressed(msgpack()), { keys }) })

const fleet = new Fleet()
let server: RedisRig
beforeAll(async () => {
  server = await startRedis()
  fleet.backend = { redis: server.url, stop: server.stop }
  fleet.namespace = 'shop'
})
afterEach(async () => {
  await Promise.all(fleet.nodes.splice(0).map((node) => node.close()))
  await server.client.flushall()
})
afterAll(() => server.stop())

/** A cache on a new node, and what that node has discarded. */
async function cacheWith(options: CacheOptions, name = 'things') {
  const node = await fleet.node()
  const discarded: unknown[] = []
  node.on('discard', (event) => discarded.push(event))
  return Object.assign(node.getCache(name, options), { discarded })
}

async function expectMissAndEvent(options: CacheOptions, key: string, name?: string) {
  const reader = await cacheWith(options, name)
  expect(await reader.get(key, () => 'loaded')).toBe('loaded')
  expect(reader.discarded).toMatchObject([{ key, error: { code: 'UNREADABLE_ENTRY' } }])
  expect(await (await cacheWith(options, name)).get(key)).toBe('loaded')
}

async function stored(key: string) {
  return (await server.client.getBuffer(`shop:things:${key}`)) as Buffer
}

test('registered classes are instances from the loader, from L1 and on another node', async () => {
  class User {
    since = new Date(0)
    year() {
      return this.since.getUTCFullYear()
    }
  }
  const options = {
    codec: encrypted(compressed(msgpack({ classes: [User] }), { above: 1 }), { keys: [OLD] }),
  }
  const [a, b] = [await cacheWith(options), await cacheWith(options)]
  for (const cache of [a, a, b]) {
    const [user] = (await cache.get('k', () => [new User()])) as User[]
    expect([user instanceof User, user.year()]).toEqual([true, 1970])
  }
  expect([a.stats(), b.stats()]).toMatchObject([{ l1Hits: 1 }, { l2Hits: 1 }])
})

test('Redis holds no plain text of an encrypted value, and few bytes of a compressed one', async () => {
  await (await cacheWith({})).put('plain', 'card 4111')
  await (await cacheWith(sealed(OLD))).putMany([
    ['secret', 'card 4111'],
    ['long', 'text '.repeat(20_000)],
  ])
  expect((await stored('plain')).includes('card 4111')).toBe(true)
  expect((await stored('secret')).includes('card 4111')).toBe(false)
  expect((await stored('long')).length).toBeLessThan(2000)
})

test('an altered entry is a miss and an event, and is replaced', async () => {
  await (await cacheWith(sealed(OLD))).put('k', 'genuine')
  const record = await stored('k')
  record[record.length - 18] ^= 1
  await server.client.set('shop:things:k', record, 'KEEPTTL')
  await expectMissAndEvent(sealed(OLD), 'k')
})

test.each([
  ['key', 'things', 'other'],
  ['cache', 'others', 'k'],
])('an encrypted entry that was copied to another %s is a miss and an event', async (_, name, key) => {
  await (await cacheWith(sealed(OLD))).put('k', 'genuine')
  await server.client.copy('shop:things:k', `shop:${name}:${key}`)
  await expectMissAndEvent(sealed(OLD), key, name)
})

test.each([
  ['json', 'msgpack', { codec: json() }, {}],
  ['msgpack', 'an encrypted codec', {}, sealed(OLD)],
  ['an encrypted codec', 'msgpack', sealed(OLD), {}],
])('an entry written by %s is a miss and an event for %s', async (_writer, _reader, writes, reads) => {
  await (await cacheWith(writes)).put('k', 'foreign')
  await expectMissAndEvent(reads, 'k')
})

test('an entry that inflates past the size limit is a miss and an event', async () => {
  const codec = compressed(msgpack())
  await (await cacheWith({ codec })).put('k', 'x'.repeat(1_000_000))
  expect((await stored('k')).length).toBeLessThan(10_000)
  await expectMissAndEvent({ codec, maxValueBytes: 10_000 }, 'k')
})

test('in a rotation the first key writes and all read', async () => {
  const [before, during, after] = await Promise.all(
    [[OLD], [NEXT, OLD], [NEXT]].map((keys) => cacheWith(sealed(...keys))),
  )
  await before.put('early', 1)
  await during.put('late', 2)
  expect([await during.get('early'), await after.get('late')]).toEqual([1, 2])
  expect([...during.discarded, ...after.discarded]).toEqual([])
  await expectMissAndEvent(sealed(NEXT), 'early')
})

test("a user's own codec serves, and an L1 hit calls none of it", async () => {
  const own = {
    id: 'text-1',
    encode: vi.fn((value) => Buffer.from(value)),
    decode: vi.fn((bytes) => Buffer.from(bytes).toString()),
  }
  const options = { codec: encrypted(compressed(own), { keys: [OLD] }) }
  await (await cacheWith(options)).put('k', 'text')
  const reader = await cacheWith(options)
  expect(await reader.get('k')).toBe('text')
  vi.clearAllMocks()
  expect(await reader.get('k')).toBe('text')
  expect([own.encode.mock.calls, own.decode.mock.calls]).toEqual([[], []])
})
