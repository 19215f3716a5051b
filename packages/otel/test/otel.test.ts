import { inspect } from 'node:util'
import { metrics, SpanKind, SpanStatusCode, trace } from '@opentelemetry/api'
import { createCacheManager } from 'tiercache'
import { instrument } from 'tiercache/otel'
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { gate, type RedisRig, startRedis, until } from '../../../test/rigs/index.ts'
import { ManualClock } from '../../../test/rigs/manual-clock.ts'
import { startSdk } from './sdk.ts'

let redis: RedisRig
let count = 0
beforeAll(async () => {
  redis = await startRedis()
})
afterAll(() => redis.stop())

async function startNode(options = {}) {
  const manager = createCacheManager({ logger: false, redisTimeout: '10s', ...options })
  onTestFinished(() => manager.close())
  await manager.ready()
  return manager
}

/** An instrumented node, in process unless the options name Redis. */
async function setUp(options = {}, ...processors) {
  const sdk = await startSdk(...processors)
  const namespace = `test${++count}`
  const manager = await startNode({ namespace, ...options })
  const stop = instrument(manager, sdk.providers)
  const other = () => startNode({ namespace, redis: redis.url })
  return { ...sdk, manager, namespace, stop, other, users: manager.getCache('users') }
}

class DatabaseError extends Error {}
const failing = (key) => Promise.reject(new DatabaseError(`no row ${key}`))

describe('metrics', () => {
  test('a scrape has the exact counts of a known workload on Redis', async () => {
    const { users, manager, other, scrape } = await setUp({ redis: redis.url })
    await (await other()).getCache('users').get('shared', () => 'theirs')
    await users.get('shared')
    await Promise.all([1, 2, 3].map(() => users.get('joined', async () => 'ours')))
    for (let read = 0; read < 7; read++) await users.get('joined')
    await users.get('broken', failing).catch(() => {})
    await users.get('overtaken', () => users.evict('overtaken'))
    await users.evict('shared')
    await manager.getCache('later').get('k')

    expect(await scrape()).toMatchObject({
      'reads_total{users,l1_hit}': 7,
      'reads_total{users,l2_hit}': 1,
      'reads_total{users,miss}': 5,
      'reads_total{later,miss}': 1,
      'loads_total{users}': 3,
      'load_errors_total{users}': 1,
      'joined_loads_total{users}': 2,
      'refused_fills_total{users}': 1,
      'l1_evictions_total{users,write}': 1,
      'l1_evictions_total{users,capacity}': 0,
      'l1_entries{users}': 1,
      'l1_size{users}': users.stats().l1Bytes,
      'load_duration_count{users,false}': 2,
      'load_duration_count{users,false,DatabaseError}': 1,
      'redis_duration_count{evict,users}': 2,
      'redis_duration_count{fill,users}': 2,
      'redis_errors_total{}': 0,
      'redis_state{up}': 1,
      'redis_state{down}': 0,
      'bus_state{up}': 1,
      'events_total{reset}': 0,
    })
  })

  test('audited and stale hits are counted', async () => {
    const clock = new ManualClock()
    const { manager, scrape } = await setUp({ clock })
    const prices = manager.getCache('prices', { audit: 1 })
    await prices.put('k', 1)
    for (const price of [1, 2]) {
      await prices.get('k', () => price)
      await clock.advance(4000)
    }
    expect(await scrape()).toMatchObject({
      'audited_hits_total{prices}': 2,
      'stale_hits_total{prices}': 1,
      'stale_hits_total{users}': 0,
      'refreshes_total{prices}': 0,
    })
  })

  test('load times are in seconds, and refreshes, grace and background errors are counted', async () => {
    const clock = new ManualClock()
    const { manager, scrape } = await setUp({ clock })
    const prices = manager.getCache('prices', { l2: { ttl: '10s', preload: '5s' }, grace: '1m', jitter: 0 })
    await prices.get('k', () => (clock.time += 300))
    await clock.advance(6000)
    await prices.get('k', failing)
    await clock.advance(5000)
    await prices.get('k', failing)
    expect(await scrape()).toMatchObject({
      'load_duration_sum{prices,false}': 0.3,
      'load_duration_bucket{prices,false,0.25}': 0,
      'load_duration_bucket{prices,false,0.5}': 1,
      'load_duration_count{prices,true,DatabaseError}': 1,
      'refreshes_total{prices}': 1,
      'grace_answers_total{prices}': 1,
      'events_total{error}': 1,
    })
  })

  test('an outage and its end show in the state, the queue, the errors and the spans', async () => {
    const { users, manager, scrape, inSpan, spans } = await setUp({ redis: redis.url, redisTimeout: '500ms' })
    redis.pause()
    try {
      expect(await inSpan('request', () => users.evict('k'))).toBe('queued')
      await until(() => manager.health().redis === 'down' && manager.health().bus === 'down')
      const during = await scrape()
      expect(during).toMatchObject({ 'redis_state{down}': 1, 'bus_state{down}': 1, 'queued_evictions{}': 1 })
      expect(during['redis_errors_total{}']).toBeGreaterThan(0)
      expect(during['redis_duration_count{evict,users,REDIS_UNAVAILABLE}']).toBeGreaterThan(0)
    } finally {
      redis.resume()
    }
    expect(spans()[0]).toMatchObject({
      name: 'evict users',
      status: { code: SpanStatusCode.ERROR },
      attributes: { 'error.type': 'REDIS_UNAVAILABLE' },
    })
    await until(() => manager.health().status === 'healthy' && manager.health().queuedEvictions === 0)
    const after = await scrape()
    expect(after).toMatchObject({ 'redis_state{down}': 0, 'redis_state{up}': 1, 'queued_evictions{}': 0 })
    expect(after['events_total{reset}']).toBeGreaterThan(0)
  })

  test('a manager that was closed does not look like an outage', async () => {
    const { manager, scrape } = await setUp()
    await manager.close()
    expect(await scrape()).toMatchObject({
      'redis_state{down}': 0,
      'redis_state{up}': 0,
      'bus_state{down}': 0,
    })
  })

  test('two managers share a provider, and the one that closes gives its final counts once', async () => {
    const { manager, users, providers, page } = await setUp()
    const second = await startNode({ namespace: 'second' })
    instrument(second, { ...providers, attributes: { role: 'jobs' } })
    await Promise.all([users.get('k'), second.getCache('users').getMany(['a', 'b'])])
    await manager.close()
    const stats = vi.spyOn(manager, 'stats')
    const misses = (await page()).match(/^tiercache_reads_total.*"miss".*$/gm)
    expect(misses).toEqual([
      expect.stringMatching(/namespace="test\d+".* 1$/),
      expect.stringMatching(/role="jobs",tiercache_namespace="second".* 2$/),
    ])
    await page()
    expect(stats).toHaveBeenCalledOnce()
  })
})

describe('spans', () => {
  const treeOf = (spans) => {
    const names = new Map(spans.map((span) => [span.spanContext().spanId, span.name]))
    return spans.map((span) => `${names.get(span.parentSpanContext?.spanId) ?? ''} > ${span.name}`)
  }

  test('a miss shows its trips and its load under the request, and an L1 hit shows nothing', async () => {
    const { users, namespace, inSpan, spans } = await setUp({ redis: redis.url })
    const loader = (keys) => inSpan('query', () => new Map(keys.map((key) => [key, key])))
    await inSpan('miss', () => users.getMany(['a', 'b'], loader))
    await inSpan('hit', () => users.get('a'))
    expect(treeOf(spans()).filter((line) => !line.endsWith('mark'))).toEqual([
      'miss > read users',
      'miss > claim users',
      'load users > query',
      'miss > load users',
      'miss > fill users',
      ' > miss',
      ' > hit',
    ])
    const common = { 'tiercache.namespace': namespace, 'tiercache.cache': 'users' }
    const named = (name) => spans().find((span) => span.name === name)
    expect(named('read users').kind).toBe(SpanKind.CLIENT)
    expect(named('read users').attributes).toEqual({ ...common, 'tiercache.operation': 'read' })
    expect(named('load users').attributes).toEqual({
      ...common,
      'tiercache.key_count': 2,
      'tiercache.background': false,
    })
  })

  test('heartbeats and trips outside a request are timed, but make no trace', async () => {
    const clock = new ManualClock()
    const { users, spans, scrape } = await setUp({ clock })
    await users.put('k', 1)
    await clock.advance(3000)
    expect(await scrape()).toMatchObject({
      'redis_duration_count{mark}': 3,
      'redis_duration_count{put,users}': 1,
    })
    expect(spans()).toEqual([])
  })

  test('a background load is a trace of its own, linked to the read that set it off', async () => {
    const clock = new ManualClock()
    const { manager, inSpan, spans } = await setUp({ clock })
    const prices = manager.getCache('prices', { l2: { ttl: '10s', preload: '5s' }, jitter: 0 })
    await prices.put('k', 1)
    await clock.advance(6000)
    await inSpan('request', async () => {
      await prices.get('k', () => 2)
      await until(() => prices.peek('k') === 2)
    })
    const [load, request] = ['load prices', 'request'].map((name) =>
      spans().find((span) => span.name === name),
    )
    expect(load.spanContext().traceId).not.toBe(request.spanContext().traceId)
    expect(load.links.map((link) => link.context)).toEqual([request.spanContext()])
  })

  test.each([
    ['DatabaseError', failing],
    ['_OTHER', () => Promise.reject('text')],
    ['LOAD_TIMEOUT', () => gate()],
  ])('a failed load ends its span with the type %s', async (type, loader) => {
    const { manager, spans } = await setUp()
    await expect(manager.getCache('slow', { load: { timeout: 20 } }).get('k', loader)).rejects.toBeDefined()
    expect(spans()).toMatchObject([
      { status: { code: SpanStatusCode.ERROR }, attributes: { 'error.type': type } },
    ])
  })

  test.each(['onStart', 'onEnd'])('a span processor that throws in %s breaks no read', async (hook) => {
    const processor = { onStart() {}, onEnd() {}, async forceFlush() {}, async shutdown() {} }
    processor[hook] = ({ name }) => {
      if (name !== 'request') throw new Error('broken')
    }
    const { users, manager, inSpan } = await setUp({}, processor)
    const warnings = []
    manager.on('warning', ({ message }) => warnings.push(message))
    expect(await inSpan('request', () => users.get('k', () => 'value'))).toBe('value')
    expect(warnings).toEqual([expect.stringContaining('OpenTelemetry')])
  })
})

test('no key, tag, value or error message becomes a label, and more keys make no more series', async () => {
  const { users, manager, inSpan, spans, page, scrape } = await setUp({ clock: new ManualClock() })
  const work = (id) =>
    inSpan('request', async () => {
      const secret = `secret-${id}`
      await users.get(secret, () => secret, { tags: [secret] })
      await users.put(secret, secret)
      await users.evict(secret)
      await manager.evictTags([secret])
      const error = Object.assign(new Error(secret), { name: secret, code: secret })
      await expect(users.get(secret, () => Promise.reject(error))).rejects.toBe(error)
    })
  await work(0)
  const series = Object.keys(await scrape())
  for (let id = 1; id < 20; id++) await work(id)
  expect(Object.keys(await scrape())).toEqual(series)
  const told = spans().map(({ name, attributes, events, status }) => ({ name, attributes, events, status }))
  const all = (await page()) + inspect(told, { depth: null, maxArrayLength: null })
  expect(all).toContain('load users')
  expect(all).not.toContain('secret')
})

describe('instrument', () => {
  test('uses the global providers by default', async () => {
    const { providers, scrape, spans } = await startSdk()
    metrics.setGlobalMeterProvider(providers.meterProvider)
    trace.setGlobalTracerProvider(providers.tracerProvider)
    onTestFinished(() => {
      metrics.disable()
      trace.disable()
    })
    for (const [name, options] of [
      ['both', undefined],
      ['traced', { meterProvider: false }],
      ['measured', { tracerProvider: false }],
    ]) {
      const manager = await startNode({ namespace: name })
      instrument(manager, options)
      await manager.getCache(name).get('k', () => 1)
    }
    const loads = Object.keys(await scrape()).filter((name) => name.startsWith('loads_'))
    expect(loads).toEqual(['loads_total{both}', 'loads_total{measured}'])
    expect(spans().map(({ name }) => name)).toEqual(['load both', 'load traced'])
  })

  test('gives what stops it, after which it can start again', async () => {
    const { manager, users, stop, providers, spans, page } = await setUp()
    expect(() => instrument(manager)).toThrow('instrumented already')
    stop()
    await users.get('a', () => 1)
    expect(spans()).toEqual([])
    expect(await page()).not.toContain('tiercache_reads')
    instrument(manager, providers)
    stop()
    await users.get('b', () => 1)
    expect(spans()).toHaveLength(1)
  })

  test.each([
    [{ meterprovider: false }, 'did you mean meterProvider?'],
    [{ meterProvider: {} }, 'options.meterProvider.getMeter'],
    [{ tracerProvider: null }, 'options.tracerProvider.getTracer'],
    [{ attributes: 'a' }, 'options.attributes'],
  ])('refuses %j', async (options, message) => {
    const manager = await startNode()
    expect(() => instrument(manager, options)).toThrow(message)
  })

  test('refuses what is no open manager', async () => {
    const manager = await startNode()
    expect(() => instrument(manager.getCache('users'))).toThrow('expected a CacheManager')
    await manager.close()
    expect(() => instrument(manager)).toThrow('closed')
  })
})
