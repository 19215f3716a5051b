import { readFileSync } from 'node:fs'
import { nodeOf } from '@tiercache/core/adapter'
import { accessThrough, Operator } from '@tiercache/operator'
import { createCacheManager, memoryHub } from 'tiercache'
import { describe, expect, onTestFinished, test } from 'vitest'
import { ManualClock } from '../../../test/rigs/manual-clock.ts'
import { summaryOf, troublesOf } from '../src/troubles.ts'

const RELEASED = readFileSync(
  new URL('../../../test/contract/fixtures/report-1.json', import.meta.url),
  'utf8',
)

function givenFleet() {
  const [clock, redis] = [new ManualClock(), memoryHub()]
  const join = () => {
    const manager = createCacheManager({ clock, redis, logger: false })
    onTestFinished(async () => void (await manager.close()))
    const fail = (error, cache = 'users') =>
      manager
        .getCache(cache)
        .get('key', () => Promise.reject(error))
        .catch(() => {})
    return { manager, node: nodeOf(manager), fail }
  }
  const first = join()
  const operator = new Operator(accessThrough(first.manager))
  const after = (ms) => clock.advance(ms).then(() => operator.status())
  return { ...first, join, after }
}

const errorWith = (fields) => Object.assign(new Error('hunter2'), fields)
const titlesOf = (fleet) => troublesOf(fleet).map(({ tone, title }) => `${tone}: ${title}`)

describe('the latest errors', () => {
  class DatabaseError extends Error {
    name = 'error'
    severity = 'ERROR'
    code = '57P01'
    detail = 'hunter2'
  }
  const circular = errorWith({})
  circular.cause = circular

  test.each([
    ['a message', new RangeError('password hunter2'), 'RangeError', undefined],
    ['a system error', errorWith({ code: 'ECONNREFUSED', address: 'hunter2' }), 'Error', 'ECONNREFUSED'],
    ["PostgreSQL's", new DatabaseError('hunter2'), 'DatabaseError', '57P01'],
    ["MySQL's", errorWith({ code: 'ER_LOCK_DEADLOCK', sql: 'hunter2' }), 'Error', 'ER_LOCK_DEADLOCK'],
    [
      'a cause',
      new TypeError('hunter2', { cause: errorWith({ code: 'EAI_AGAIN' }) }),
      'TypeError',
      'EAI_AGAIN',
    ],
    ['a status', errorWith({ statusCode: 503 }), 'Error', 'HTTP 503'],
    ['an abort', new DOMException('hunter2', 'TimeoutError'), 'TimeoutError', undefined],
    ['data as name and code', errorWith({ name: 'hunter2 Error', code: 'hunter2' }), 'Error', undefined],
    ['a one-time code', errorWith({ code: '48213' }), 'Error', undefined],
    ['thrown text', 'hunter2', 'string', undefined],
    ['a thrown row', { name: 'HunterError', code: 'HUNTER_TWO' }, 'object', undefined],
    ['nothing', undefined, 'undefined', undefined],
    ['its own cause', circular, 'Error', undefined],
    [
      'a getter that throws',
      Object.defineProperty(errorWith({}), 'code', { get: () => JSON.parse('') }),
      'Error',
      undefined,
    ],
  ])('give only the class and code of %s', async (_, error, type, code) => {
    const { node, fail, after } = givenFleet()
    await fail(error)
    expect((await after(500)).errors).toEqual([
      { source: 'load', cache: 'users', type, code, count: 1, nodes: 1, ago: 500 },
    ])
    expect((await node.store.reports.read())[0].text).not.toMatch(/hunter/i)
  })

  test('add up over nodes, come latest first, and leave after an hour', async () => {
    const { fail, join, after } = givenFleet()
    await fail(new TypeError('one'))
    await fail(new TypeError('two'))
    await join().fail(new TypeError('three'))
    await after(500)
    await fail(new RangeError('four'))
    expect((await after(2600)).errors).toMatchObject([
      { type: 'RangeError', count: 1, nodes: 1, ago: 2600 },
      { type: 'TypeError', count: 3, nodes: 2, ago: 3100 },
    ])
    expect((await after(3_603_000)).errors).toEqual([])
  })

  test('are the twenty latest kinds of a node', async () => {
    const { fail, after } = givenFleet()
    for (let index = 0; index < 30; index++) await fail(new Error(), `cache ${index}`)
    const caches = (await after(500)).errors.map(({ cache }) => cache)
    expect(caches).toEqual(Array.from({ length: 20 }, (_, index) => `cache ${29 - index}`))
  })

  test('count a failure that grace hides, and a failed reload once', async () => {
    const { manager, after } = givenFleet()
    let loads = 0
    const loader = () => (++loads > 2 ? Promise.reject(new Error()) : 1)
    const graced = manager.getCache('graced', { ttl: '1s', grace: '1h', loader })
    await graced.get(1)
    await manager.getCache('reloaded', { refresh: { every: '2s' }, jitter: 0, loader }).get(1)
    await after(1500)
    expect(await graced.get(1)).toBe(1)
    expect((await after(1500)).errors).toMatchObject([
      { source: 'load', cache: 'reloaded', count: 1 },
      { source: 'load', cache: 'graced', count: 1 },
    ])
  })

  test('do not count a lease that its holder gives back', async () => {
    const { manager, after } = givenFleet()
    await (await manager.getCache('users').lease('key')).release()
    expect(summaryOf(await after(500))).toBe('1 cache on 1 node, all healthy')
  })

  test('hold those of Redis, of discarded entries and of other background work', async () => {
    const { manager, node, after } = givenFleet()
    await manager.getCache('small', { maxValueBytes: 10 }).get(1, () => 'hunter2'.repeat(10))
    node.events.emit('error', { cache: 'small', error: new SyntaxError('hunter2') })
    node.link.errors += 3
    const fleet = await after(500)
    expect(fleet.errors).toMatchObject([
      { source: 'redis', code: 'REDIS_UNAVAILABLE', count: 3 },
      { source: 'background', type: 'SyntaxError' },
      { source: 'discard', code: 'VALUE_TOO_LARGE' },
    ])
    expect(summaryOf(fleet)).toBe('1 cache on 1 node, recent errors')
    expect(summaryOf(await after(61_000))).toBe('1 cache on 1 node, no trouble now, errors earlier')
  })
})

describe('stale keys', () => {
  test('are the ten latest of all nodes, each once, and without where they differ', async () => {
    const { manager, node, join, after } = givenFleet()
    const other = join()
    const find = ({ events }, key) =>
      events.emit('stale', { cache: 'users', key, age: 7, path: 'value.hunter2' })
    for (const each of [manager, other.manager]) each.getCache('users')
    for (let index = 0; index < 30; index++) find(node, `${index}`)
    await after(1000)
    find(other.node, '25')
    const fleet = await after(2500)
    const [{ staleKeys }] = fleet.caches
    expect(staleKeys.map(({ key }) => key).join(' ')).toBe('25 29 28 27 26 24 23 22 21 20')
    expect(staleKeys[0]).toEqual({ key: '25', age: 7, ago: 2500 })
    expect(JSON.stringify(await node.store.reports.read())).not.toContain('hunter2')
    expect(summaryOf(fleet)).toBe('1 cache on 2 nodes, stale hits in 1 cache')
    expect(titlesOf(await after(600_000))).toEqual([])
  })
})

describe('the summary', () => {
  test('never says "all healthy" above failed loads', async () => {
    const { manager, fail, after } = givenFleet()
    await manager.getCache('users').get('other', () => 1)
    expect(summaryOf(await after(500))).toBe('1 cache on 1 node, all healthy')
    await fail(new Error())
    const failing = await after(2500)
    expect(summaryOf(failing)).toBe('1 cache on 1 node, loads failing in 1 cache')
    expect(titlesOf(failing)).toEqual(['bad: Loads of users are failing'])
    expect(titlesOf(await after(5000))).toEqual(['warn: Loads of users have failed'])
    expect(summaryOf(await after(60_000))).toBe('1 cache on 1 node, no trouble now, 1 failed load earlier')
  })

  test.each([
    ['with', (report) => report, 'bad: Loads of products are failing'],
    ['without', (report) => ({ ...report, caches: [] }), 'bad: Loads are failing'],
  ])("tells of a released node's failing loads, %s the cache's figures", async (_, cut, title) => {
    const { node, after } = givenFleet()
    const report = JSON.parse(RELEASED)
    for (const { recent } of [report, ...report.caches]) Object.assign(recent, { loads: 4, loadErrors: 1 })
    await node.store.reports.publish(JSON.stringify(cut(report)), 1000)
    expect(titlesOf(await after(0))).toEqual([title])
  })

  test.each([
    [{ reachable: true, used: 95, max: 100, policy: 'noeviction' }, ['warn: Redis at r:1 is nearly full']],
    [{ reachable: true, used: 100, max: 100, policy: 'volatile-lru' }, []],
    [{ reachable: true, used: 95, policy: 'noeviction' }, []],
    [{ reachable: true, cause: 'Redis refuses INFO to this user' }, []],
    [{ reachable: false, cause: 'no reply' }, ['bad: Redis at r:1 does not answer']],
  ])('judges the memory %j', async (memory, titles) => {
    const fleet = await givenFleet().after(500)
    expect(titlesOf({ ...fleet, memory: [{ server: 'r:1', ...memory }] })).toEqual(titles)
  })
})

describe('a follower', () => {
  function givenFollowers(...states) {
    const { join, after } = givenFleet()
    const nodes = states.map((state) => {
      const { node } = join()
      node.reporter.addFollower(() => ({ kind: 'postgres', name: 'shop', clears: 1, ...state }))
      return node
    })
    return { nodes, after }
  }
  const [FOLLOWING, STANDBY] = [{ status: 'following', lag: 12 }, { status: 'standby' }]

  test('is shown once, as the node that follows has it', async () => {
    const fleet = await givenFollowers(STANDBY, FOLLOWING, STANDBY).after(500)
    expect(fleet.followers).toMatchObject([{ name: 'shop', ...FOLLOWING, standbys: 2, clears: 3 }])
    expect(summaryOf(fleet)).toContain('all healthy')
  })

  test.each([
    [
      { status: 'failing', lag: 4000, cause: 'no slot' },
      'bad: The follower postgres shop has been failing for 4 s',
    ],
    [{ status: 'following', lag: 15_000 }, 'warn: The follower postgres shop is 15 s behind'],
    [{ ...FOLLOWING, cause: 'a rule fails' }, 'warn: The follower postgres shop needs a look'],
    [STANDBY, 'bad: The follower postgres shop runs on no node'],
  ])('is a trouble as %j', async (state, title) => {
    expect(titlesOf(await givenFollowers(STANDBY, state).after(500))).toEqual([title])
  })

  test('on a silent node does not count as following', async () => {
    const { nodes, after } = givenFollowers(FOLLOWING)
    await after(500)
    nodes[0].store.reports.publish = async () => {}
    const fleet = await after(11_000)
    expect(fleet.followers).toMatchObject([{ status: 'silent' }])
    expect(summaryOf(fleet)).toBe('0 caches on 2 nodes, 1 silent, 1 follower in trouble')
  })
})
