import { compressed, encrypted, json, msgpack } from 'tiercache'
import { fetchCache, httpCache } from 'tiercache/http'
import { describe, expect, test } from 'vitest'
import { gate, until } from '../../../test/rigs/index.ts'
import { newCache } from './caches.ts'
import { type Answer, counting, startSite } from './servers.ts'

async function setUp(answer: Answer = {}, options = {}, cacheOptions = {}) {
  const made = newCache({ ttl: '10m', ...cacheOptions })
  return { ...made, ...(await startSite('node:http', made.cache, counting(answer), options)) }
}

const NOON = 'Mon, 01 Jan 2024 12:00:00 GMT'
const LATER = 'Mon, 01 Jan 2024 12:00:40 GMT'

describe('what is stored', () => {
  test.each([200, 203, 204, 300, 301, 308])('status %d is', async (status) => {
    const { get } = await setUp({ status, body: undefined })
    await get()
    expect(await get()).toMatchObject({ status, report: 'tiercache; hit; ttl=600' })
  })

  test.each([302, 307])('status %d is, if it states a lifetime', async (status) => {
    const { text } = await setUp({ status, headers: { 'cache-control': 'max-age=60' } })
    expect([await text(), await text()]).toEqual(['v1', 'v1'])
  })

  test.each([
    ...[201, 206, 302, 303, 307, 401, 404, 410, 503].map((status) => ['status', { status }]),
    ['no-cache', { headers: { 'cache-control': 'no-cache' } }],
    ['private', { headers: { 'cache-control': 'private="x-user"' } }],
    ['private', { headers: { 'cache-control': 'private; max-age=60' } }],
    ['no-store', { headers: { 'cache-control': 'max-age=60;no-store' } }],
    ['private', { headers: { 'cache-control': 'public, max-age=60', 'cdn-cache-control': 'private' } }],
    ['no-store', { headers: { 'cdn-cache-control': 'max-age=60, no-store;why=test' } }],
    ['vary', { headers: { vary: 'accept,  * ' } }],
    ['stream', { headers: { 'content-type': 'Text/Event-Stream; charset=utf-8' } }],
    ['stream', { headers: { trailer: 'x-sum' } }],
    ['too-large', { body: Buffer.alloc(2 ** 20 + 1) }],
  ])('a response is refused for %s (%#)', async (detail, answer) => {
    const { get, runs } = await setUp(answer)
    const first = await get()
    expect(first.report).toBe(`tiercache; fwd=uri-miss; detail=${detail}`)
    expect(first.headers.etag).toBeUndefined()
    await get()
    expect(runs).toHaveLength(2)
  })

  test.each([{ 'set-cookie': 'id=1' }, { 'cache-control': 'no-store' }, { 'cdn-cache-control': 'private' }])(
    '%j is refused with identity too',
    async (headers) => {
      const { text } = await setUp({ headers }, { identity: () => 7 })
      expect([await text(), await text()]).toEqual(['v1', 'v2'])
    },
  )

  test.each([
    [{ range: 'bytes=0-1' }, {}],
    [{ 'if-match': '"a"' }, {}],
    [{ 'cache-control': 'no-store' }, {}],
    [{ 'content-length': '2' }, { body: '{}' }],
    [{}, { method: 'OPTIONS' }],
  ])('a request with %j %j neither fills, reads nor evicts', async (headers, options) => {
    const { get, text, runs } = await setUp()
    await get('/', headers, options)
    const stored = await text()
    await get('/', headers, options)
    expect(await text()).toBe(stored)
    expect(runs).toHaveLength(3)
  })

  test('fields of one connection or request are not replayed', async () => {
    const headers = { connection: 'close, x-hop', 'x-hop': '1', 'x-request-id': '1', 'x-kept': '1' }
    const { get } = await setUp({ headers })
    await get()
    expect(Object.keys((await get()).headers).filter((name) => name.startsWith('x-'))).toEqual(['x-kept'])
  })

  test('an encoded body varies by Accept-Encoding even if the handler does not say so', async () => {
    const { get, text } = await setUp({ headers: { 'content-encoding': 'br' } })
    await text('/', { 'accept-encoding': 'br' })
    expect(await get()).toMatchObject({ body: 'v2', report: 'tiercache; fwd=vary-miss' })
  })

  test('Cache-Status keeps what caches nearer to the origin said', async () => {
    const { get } = await setUp({ headers: { 'cache-status': 'origin; hit' } })
    await get()
    expect((await get()).report).toBe('origin; hit, tiercache; hit; ttl=600')
  })

  test('requests do not queue for a URL that is known to be uncacheable, until 5 s have passed', async () => {
    const { cache, clock } = newCache()
    const slow = gate()
    let headers = { 'cache-control': 'no-store' }
    const { get, runs } = await startSite('node:http', cache, async () => {
      if (runs.length > 2) await slow
      return { headers }
    })
    await get()
    await get()
    const crowd = Promise.all([get(), get(), get()])
    await until(() => runs.length === 5)
    slow.open()
    expect((await crowd)[0].report).toBe('tiercache; fwd=uri-miss; detail=pass')
    headers = {}
    await clock.advance(5000)
    await get()
    expect((await get()).report).toContain('hit')
  })
})

describe('conditions', () => {
  test.each([
    [304, { 'if-none-match': 'W/"a,b"' }],
    [304, { 'if-none-match': '*' }],
    [200, { 'if-none-match': '"a"' }],
    [304, { 'if-modified-since': LATER }],
    [200, { 'if-modified-since': NOON }],
    [200, { 'if-modified-since': 'nonsense' }],
    [200, { 'if-modified-since': '3000' }],
    [200, { 'if-modified-since': LATER, 'if-none-match': '"old"' }],
  ])('%d answers %j', async (status, conditions) => {
    const { get } = await setUp({ headers: { etag: '"a,b"', 'last-modified': LATER } })
    expect([(await get('/', conditions)).status, (await get('/', conditions)).status]).toEqual([
      status,
      status,
    ])
  })

  test('a redirect is never turned into a 304', async () => {
    const { get } = await setUp({ status: 301 })
    await get()
    expect((await get('/', { 'if-none-match': '*' })).status).toBe(301)
  })
})

describe('keys and eviction', () => {
  test('spellings of a URL share no response, and are evicted together', async () => {
    const { text, cached } = await setUp()
    const all = async () => [
      await text('/b?q=it%27s'),
      await text("/b?q=it's"),
      await text('/a/../b?q=it%27s'),
      await text('/b?q=it%27s', { host: 'shop.test:443' }),
      await text('http://shop.test/b?q=it%27s'),
      await text('/b?q=it%27s', { host: 'SHOP.test' }),
    ]
    expect(await all()).toEqual(['v1', 'v2', 'v3', 'v4', 'v5', 'v1'])
    expect(await cached.evict(new URL("https://shop.test/b?q=it's"))).toBe('done')
    expect(await all()).toEqual(['v6', 'v7', 'v8', 'v9', 'v10', 'v6'])
  })

  test('a Host that holds a path cannot fill the entry of another URL', async () => {
    const { text } = await setUp()
    await text('/b', { host: 'shop.test/a' })
    expect(await text('/a/b')).toBe('v2')
  })

  test('a write evicts its Location and Content-Location, on its own host only', async () => {
    const page = counting()
    const headers = { location: 'b', 'content-location': 'http://other.test/b' }
    const { text, send } = await startSite('node:http', newCache().cache, (request) =>
      request.method === 'POST' ? { status: 303, headers } : page(request),
    )
    const both = async () => [await text('/b'), await text('/b', { host: 'other.test' })]
    await both()
    await send('POST', '/a')
    expect(await both()).toEqual(['v3', 'v2'])
  })

  test('key stands for the URL in reads, writes and evict, and undefined leaves a request alone', async () => {
    const key = ({ url }) => (url === '/live' ? undefined : ['page', url.split('?')[0]])
    const { text, send, cached } = await setUp({}, { key })
    expect([await text('/a?utm=1'), await text('/a?utm=2', { host: 'other.test' })]).toEqual(['v1', 'v1'])
    await send('POST', '/a?utm=3')
    expect(await text('/a')).toBe('v2')
    await cached.evict(['page', '/a'])
    expect([await text('/a'), await text('/live'), await text('/live')]).toEqual(['v3', 'v4', 'v5'])
  })

  test('evict asks for an absolute URL', async () => {
    const { cached } = await setUp()
    await expect(cached.evict('/a')).rejects.toMatchObject({ code: 'INVALID_ARGUMENT' })
  })
})

describe('the cache behind it', () => {
  test.each([
    ['json', { codec: json() }],
    ['encryption', { codec: encrypted(compressed(msgpack()), { keys: [Buffer.alloc(32, 1)] }) }],
    ['copied values', { values: 'copy' }],
    ['no L1', { l1: false }],
    ['no L2', { l2: false }],
  ])('may have %s', async (_, cacheOptions) => {
    const body = Buffer.of(0, 200, 255)
    const { get, runs } = await setUp({ body }, {}, cacheOptions)
    await get()
    expect((await get()).bytes).toEqual(body)
    expect(runs).toHaveLength(1)
  })

  test.each([
    ['a closed manager', {}, 'CLOSED'],
    ['a key that is none', { key: async () => 'a' }, 'INVALID_KEY'],
    ['tags that are none', { tags: () => [7] }, 'INVALID_OPTION'],
  ])('with %s, requests are answered uncached and the cause is an event', async (_, options, code) => {
    const { text, send, manager } = await setUp({}, options)
    const codes = []
    manager.on('error', ({ error }) => codes.push(error.code))
    if (code === 'CLOSED') await manager.close()
    expect([await text(), await text(), (await send('POST')).body]).toEqual(['v1', 'v2', 'ok'])
    expect(new Set(codes)).toEqual(new Set([code]))
  })

  test('a handler that hangs holds others up for load.timeout only', async () => {
    const { cache, clock } = newCache({ load: { timeout: '4s' } })
    const hung = gate<Answer>()
    const { text, runs, seen } = await startSite('node:http', cache, () =>
      runs.length === 1 ? hung : { body: 'own' },
    )
    const first = text()
    await until(() => runs.length === 1)
    const second = text()
    await until(() => seen.requests === 2)
    await clock.advance(4100)
    expect(await second).toBe('own')
    hung.open({ body: 'late' })
    expect(await first).toBe('late')
  })

  test('an identity that would be the same text for all users is refused', async () => {
    const { get, runs } = await setUp({}, { identity: async () => 'ann' })
    expect((await get()).status).toBe(500)
    expect(runs).toEqual([])
  })

  test.each([
    [{ tll: '1m' }, {}, 'options.tll: unknown option; did you mean ttl?'],
    [{ ttl: 0 }, {}, 'options.ttl'],
    [{ requireFreshness: 'yes' }, {}, 'options.requireFreshness'],
    [{ key: 'url' }, {}, 'options.key'],
    [{ identity: true }, {}, 'options.identity'],
    [{ tags: 'one' }, {}, 'options.tags'],
    [{ maxBodyBytes: '1mb' }, {}, 'options.maxBodyBytes'],
    [{}, { grace: '1m' }, 'cache pages: grace does not work for HTTP responses'],
    [{}, { l2: { preload: '1m' } }, 'l2.preload does not work'],
    [{}, { audit: 0.01 }, 'audit does not work'],
    [{}, { tags: ({ team }) => [team] }, 'a tags function does not work'],
    [{}, { loader: () => 1 }, 'loader does not work'],
  ])('%j on a cache with %j is refused at once', (options, cacheOptions, message) => {
    expect(() => httpCache(newCache(cacheOptions).cache, options)).toThrow(message)
  })

  test('arguments of the wrong kind are named', () => {
    const { cache, manager } = newCache()
    expect(() => httpCache(manager)).toThrow('cache: expected a Cache')
    expect(() => fetchCache(cache, { ttl: '1m' })).toThrow('handler: got')
  })
})
