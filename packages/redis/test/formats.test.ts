import { createCacheManager } from 'tiercache'
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest'
import { gate, type RedisRig, startRedis } from '../../../test/rigs/index.ts'
import { Body, decodeRecord } from '../src/record.ts'
import fixtures from './fixtures/version-1.json' with { type: 'json' }

const KEY = 'shop:things:k'
const MARKERS = 'shop::markers:1'
const ORIGIN = 0x23e002ff3c22
const STORED_AT = 0x01a297772461
const FLOOR = fixtures.markers['*']

const bytesOf = (...parts: string[]) => Buffer.from(parts.join('').replaceAll(' ', ''), 'hex')
const recordOf = (name) => bytesOf(...Object.values<string>(fixtures.records[name]))
const server = { server: { origin: ORIGIN }, clock: { toLocal: (time) => time } }

const plain = { id: 0x5b8540097404, tick: FLOOR, codec: 0xbd50172b, tags: [], ttl: 30_000, final: false }
const ENTRIES = {
  value: { ...plain, ttl: 600_000, tags: ['new', 'é'], data: bytesOf(fixtures.records.value.data) },
  null: { ...plain, data: null },
  'final undefined': { ...plain, data: undefined, final: true },
}

let redis: RedisRig
const managers = []

beforeAll(async () => {
  redis = await startRedis()
})
afterEach(async () => {
  await Promise.all(managers.splice(0).map((manager) => manager.close()))
  await redis.client.flushall()
})
afterAll(() => redis.stop())

async function node(options = {}) {
  const manager = createCacheManager({ redis: redis.url, namespace: 'shop', logger: false, ...options })
  managers.push(manager)
  await manager.ready()
  return { manager, cache: manager.getCache('things', { jitter: 0 }) }
}

/** The fixtures come from another server, which only `onFailover: 'keep'` believes. */
async function laterNode() {
  await redis.client.zadd(MARKERS, ...Object.entries(fixtures.markers).flatMap((pair) => pair.toReversed()))
  return node({ onFailover: 'keep' })
}

/** The record `value`, as if it was stored just now. */
function recent(changes = {}) {
  const head = bytesOf(fixtures.records.value.head)
  head.writeUIntBE(Date.now(), 25, 6)
  return Buffer.concat([head, encodeBody({ ...ENTRIES.value, ...changes })])
}

function encodeBody(entry) {
  const body = new Body(entry)
  const bytes = Buffer.alloc(body.length)
  body.copy(bytes, 0)
  return bytes
}

/** A record's bytes, with a mere "set" or "not set" for the origin, the token, the times, the id and the tick. */
function shapeOf(record: Buffer) {
  const varying = [1, 7, 13, 19, 25, 31].map((start) => [start, start + 6]).concat([[49, 57]])
  const shape = Buffer.from(record)
  for (const field of varying.map((range) => shape.subarray(...range)))
    field.fill(field.some(Boolean) ? 255 : 0)
  return shape.toString('hex')
}

describe('a record of version 1', () => {
  test.each(Object.keys(ENTRIES))('keeps its bytes and its meaning: %s', (name) => {
    const entry = ENTRIES[name]
    const { body, data = '' } = fixtures.records[name]
    expect(encodeBody(entry)).toEqual(bytesOf(body, data))
    const times = { storedAt: STORED_AT, expiresAt: STORED_AT + entry.ttl }
    expect(decodeRecord(recordOf(name), server, true)).toEqual({ ...entry, ...times })
  })

  test.each(['lease', 'tombstone'])('holds no entry: %s', (name) => {
    expect(decodeRecord(recordOf(name), server, true)).toBeUndefined()
  })

  const WRITES = {
    value: ({ cache }) => cache.put('k', 'Kettle', { tags: ['new', 'é'] }),
    null: ({ cache }) => cache.get('k', () => null),
    tombstone: ({ cache }) => cache.evict('k'),
    async lease({ cache }) {
      const loading = gate()
      cache.get('k', () => loading.open() ?? gate()).catch(() => {})
      await loading
    },
  }

  test.each(Object.keys(WRITES))('is what the scripts write: %s', async (name) => {
    await WRITES[name](await node({ defaults: { replicaLag: name === 'tombstone' ? '30s' : 0 } }))
    expect(shapeOf(await redis.client.getBuffer(KEY))).toBe(shapeOf(recordOf(name)))
  })

  test('is not taken over while its lease runs', async () => {
    const { cache } = await laterNode()
    const lease = recordOf('lease')
    const end = Date.now() + 200
    lease.writeUIntBE(end, 13, 6)
    await redis.client.set(KEY, lease)
    expect(await cache.get('k', Date.now)).toBeGreaterThanOrEqual(end)
  })
})

describe('a key that holds no readable record', () => {
  const STRANGERS = {
    text: () => redis.client.set(KEY, 'text '.repeat(20)),
    'an empty string': () => redis.client.set(KEY, ''),
    'a list': () => redis.client.rpush(KEY, 'item'),
    'a later version': () => redis.client.set(KEY, recent({ tags: [] }).fill(2, 0, 1)),
    'a record cut off in its body': () => redis.client.set(KEY, recent().subarray(0, 40)),
    'a record cut off in its tags': () => redis.client.set(KEY, recent({ tick: 2 ** 52 }).subarray(0, 66)),
  }

  test.each(Object.keys(STRANGERS))('is a miss, and is replaced: %s', async (kind) => {
    const { cache } = await laterNode()
    await STRANGERS[kind]()
    expect(await cache.get('k', () => 'loaded')).toBe('loaded')
    expect(await (await node({ onFailover: 'keep' })).cache.get('k')).toBe('loaded')
  })
})

describe('the markers of version 1', () => {
  const { '!tagFloor': tagFloor, 't:old': tagged, 'c:lists': cleared } = fixtures.markers

  test.each([
    ['the floor', 'things', [], FLOOR],
    ['the floor of tagged entries', 'things', ['new'], -tagFloor],
    ['a tag', 'things', ['old'], tagged],
    ['a cache', 'lists', [], cleared],
  ])('cover the entries from before their tick, and no others: %s', async (_, name, tags, tick) => {
    const { manager } = await laterNode()
    await redis.client.set(`shop:${name}:before`, recent({ tags, tick: tick - 1 }))
    await redis.client.set(`shop:${name}:after`, recent({ tags, tick }))
    expect(await manager.getCache(name).getMany(['before', 'after'])).toEqual([undefined, 'Kettle'])
  })

  test('are what the script writes', async () => {
    const { manager } = await node({ maxTagMarkers: 2 })
    await manager.evictTags(['dropped', 'old'])
    await manager.getCache('lists').clear()
    const stored = await redis.client.zrange(MARKERS, 0, -1)
    expect(stored.toSorted()).toEqual(Object.keys(fixtures.markers).toSorted())
    for (const [name, score] of Object.entries(fixtures.markers)) {
      expect(Math.sign(Number(await redis.client.zscore(MARKERS, name))), name).toBe(Math.sign(score))
    }
    expect(Number(await redis.client.zscore(MARKERS, '!longest'))).toBe(fixtures.markers['!longest'])
    expect(Number(await redis.client.zscore(MARKERS, 'c:lists')) / 1000).toBeCloseTo(Date.now(), -5)
  })
})
