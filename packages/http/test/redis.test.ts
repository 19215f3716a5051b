import { setTimeout as sleep } from 'node:timers/promises'
import { createCacheManager } from 'tiercache'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { isPending } from '../../../test/contract/fleet.ts'
import { gate, type RedisRig, startRedis, until } from '../../../test/rigs/index.ts'
import { counting, headerOf, type Route, startSite } from './servers.ts'

let redis: RedisRig
let count = 0
beforeAll(async () => {
  redis = await startRedis()
})
afterAll(() => redis.stop())

/** Two nodes with a framework each, in front of one route. */
function startNodes(route: Route, options = {}, { redisTimeout = '10s', second = 'Hono' } = {}) {
  const namespace = `test${++count}`
  const start = async (framework) => {
    const manager = createCacheManager({ redis: redis.url, namespace, redisTimeout, logger: false })
    onTestFinished(() => manager.close())
    await until(() => manager.health().status === 'healthy')
    const cache = manager.getCache('pages')
    return { manager, cache, ...(await startSite(framework, cache, route, options)) }
  }
  return Promise.all([start('Express 5'), start(second)])
}

test('concurrent misses on two nodes run one handler, and all get the same ETag', async () => {
  const slow = gate()
  const [a, b] = await startNodes(() => slow.then(() => ({ body: 'page' })))
  const responses = Promise.all([a, b, a, b, a, b].map((node) => node.get()))
  await until(() => a.seen.requests + b.seen.requests === 6 && a.runs.length + b.runs.length > 0)
  slow.open()
  const answers = (await responses).map(({ body, headers }) => `${body} ${headers.etag}`)
  expect([...new Set(answers)]).toEqual([expect.stringMatching(/^page W\/"/)])
  expect([...a.runs, ...b.runs]).toHaveLength(1)
})

test('a private response is not handed to a request that waits on another node', async () => {
  const slow = gate()
  const [a, b] = await startNodes(async ({ headers }) => {
    await slow
    return { body: headers['x-user'], headers: { 'cache-control': 'private' } }
  })
  const first = a.text('/', { 'x-user': 'secret-of-ann' })
  await until(() => a.runs.length === 1)
  const second = b.text('/', { 'x-user': 'bo' })
  await until(() => b.seen.requests === 1)
  slow.open()
  expect([await first, await second]).toEqual(['secret-of-ann', 'bo'])
  expect(await dump()).not.toContain('secret-of-ann')
})

test('a write, evict and a tag on one node each drop every variant on the other', async () => {
  const [a, b] = await startNodes(counting({ headers: { vary: 'x-theme' } }), { tags: ['pages'] })
  const both = async (node) => [await node.text(), await node.text('/', { 'x-theme': 'dark' })]
  const writes = [
    ['write', () => a.send('DELETE')],
    ['write', () => a.cached.evict('http://shop.test/')],
    ['evictTag', () => a.manager.evictTags(['pages'])],
  ]
  expect([await both(a), await both(b)].flat()).toEqual(['v1', 'v2', 'v1', 'v2'])
  for (const [index, [event, write]] of writes.entries()) {
    await Promise.all([new Promise((resolve) => b.manager.on(event, resolve)), write()])
    const fresh = [`v${2 * index + 3}`, `v${2 * index + 4}`]
    expect([await both(b), await both(a)]).toEqual([fresh, fresh])
  }
})

test('a response that a write on another node overtakes is stored nowhere', async () => {
  const slow = gate()
  const page = counting()
  const [a, b] = await startNodes(async (request) => {
    const answer = await page(request)
    if (answer.body === 'v1') await slow
    return answer
  })
  const overtaken = a.text()
  await until(() => a.runs.length === 1)
  await b.send('PUT')
  slow.open()
  expect(await overtaken).toBe('v1')
  await until(() => a.cache.stats().refusedFills === 1)
  expect([await b.text(), await a.text()]).toEqual(['v2', 'v2'])
})

test('the answer to a write leaves only once Redis has the eviction', async () => {
  const nodes = await startNodes(counting())
  redis.pause()
  const answers = nodes.map((node) => node.open('/', {}, { method: 'POST' }))
  try {
    await until(() => nodes.every(({ runs }) => runs.length === 1))
    expect(await Promise.all(answers.map(isPending))).toEqual([true, true])
  } finally {
    redis.resume()
  }
  expect((await Promise.all(answers)).map(({ statusCode }) => statusCode)).toEqual([200, 200])
})

test('with Redis hung, reads and writes are answered, and a node reads its own writes', async () => {
  const [a] = await startNodes(counting(), {}, { redisTimeout: '200ms' })
  await a.text()
  redis.pause()
  try {
    expect((await a.send('POST')).status).toBe(200)
    expect(await a.text()).toBe('v2')
  } finally {
    redis.resume()
  }
})

test('Age counts from when another node stored the response', async () => {
  const [a, b] = await startNodes(counting(), {}, { second: 'Fastify' })
  await a.get()
  await until(() => a.cache.stats().l1Entries === 1)
  await sleep(1100)
  expect(Number((await b.get()).headers.age)).toBeGreaterThanOrEqual(1)
  expect(b.runs).toEqual([])
})

test('no credential reaches Redis', async () => {
  const identity = (request) => headerOf(request, 'authorization')
  const [a, b] = await startNodes(() => ({ body: 'own-page', headers: { vary: 'Authorization' } }), {
    identity,
  })
  for (const node of [a, b]) await node.get('/', { authorization: 'Bearer s3cret' })
  expect(b.runs).toEqual([])
  expect(await dump()).toContain('own-page')
  expect(await dump()).not.toContain('s3cret')
})

/** The keys of the current test and their values, as text. */
async function dump() {
  const keys = await redis.client.keys(`test${count}:pages:*`)
  return [keys, await redis.client.mget(keys)].join()
}
