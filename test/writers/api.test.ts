import { AsyncLocalStorage } from 'node:async_hooks'
import { json, memoryHub } from 'tiercache'
import { expect, test, vi } from 'vitest'
import { gate } from '../rigs/gate.ts'
import { nodeOn, outcomeOf } from './scene.ts'
import { pairs, Table } from './table.ts'

const schemaOf = (validate) => ({ '~standard': { version: 1, vendor: 'test', validate } })

test.each([
  [['', () => {}], 'lock name: got'],
  [['x', 'work'], 'work: got'],
  [['x', () => {}, { mode: 'read' }], "expected 'exclusive' or 'shared'"],
  [['x', () => {}, { wait: -1 }], 'options.wait'],
  [['x', () => {}, { wiat: 0 }], 'did you mean wait?'],
])('lock refuses %j', async (args, message) => {
  await expect((await nodeOn('memory')).lock(...args)).rejects.toThrow(message)
})

test('a call that does not fit the cache names the option at fault', async () => {
  const node = await nodeOn('memory')
  const [plain, through] = [node.getCache('plain'), node.getCache('through', { writer: new Table().writer })]
  await expect(plain.deleteFromSource('k')).rejects.toThrow('needs the writer option')
  expect(() => through.parked).toThrow('needs the writer.behind option')
  expect(await outcomeOf(through.putIfAbsent('k', 1))).toBe('UNSUPPORTED')
  expect([await plain.flush(), await through.flush()]).toEqual([{ parked: 0 }, { parked: 0 }])
})

test.each(['through', 'behind'])(
  'a value that cannot be cached never reaches the source, write-%s',
  async (way) => {
    const table = new Table()
    const schema = schemaOf(async (value) => (value === 'bad' ? { issues: [{ message: '' }] } : { value }))
    const options = {
      ...(way === 'behind' ? table.behind() : { writer: table.writer }),
      schema,
      maxValueBytes: 100,
    }
    const cache = (await nodeOn('memory')).getCache('things', options)
    const puts = ['bad', () => {}, 'x'.repeat(200)].map((value) =>
      cache.putMany([...pairs(1, 'good'), ['k', value]]),
    )
    expect(await Promise.all(puts.map(outcomeOf))).toEqual([
      'INVALID_VALUE',
      'INVALID_VALUE',
      'VALUE_TOO_LARGE',
    ])
    await cache.flush()
    expect(table.calls).toEqual([])
  },
)

test("the writer gets its own copy of what was put, from before the schema's transform", async () => {
  const table = new Table()
  const schema = schemaOf(({ n }) => ({ value: { n: n * 2 } }))
  const cache = (await nodeOn('memory')).getCache('things', { writer: table.writer, schema })
  const [key, value] = [{ id: 1 }, { n: 1 }]
  table.after = ([change]) => Object.assign(change.value, { touched: true })
  const put = cache.put(key, value)
  key.id = value.n = 9
  await put
  expect(table.applied).toMatchObject([{ key: { id: 1 }, value: { n: 1, touched: true } }])
  expect(await cache.get({ id: 1 })).toEqual({ n: 2 })
})

test("write-through runs in its caller's async context, and write-behind in none", async () => {
  const [table, request, seen] = [new Table(), new AsyncLocalStorage(), [] as unknown[]]
  table.before = () => seen.push(request.getStore())
  const node = await nodeOn('memory')
  const through = node.getCache('through', { writer: table.writer })
  await Promise.all([1, 2].map((id) => request.run(id, () => through.put('k', id))))
  await request.run(3, async () => {
    const behind = node.getCache('behind', table.behind())
    await behind.put('k', 3)
    await behind.flush()
  })
  request.disable()
  expect(seen).toEqual([1, 2, undefined])
})

test('a large putMany reaches the writer in pieces', async () => {
  const table = new Table()
  await (await nodeOn('memory')).getCache('things', { writer: table.writer }).putMany(pairs(1001, 'v'))
  expect(table.calls.map((call) => call.length)).toEqual([1000, 1])
})

test('a loop of puts does not keep the embedded queue from draining', async () => {
  const table = new Table()
  const cache = (await nodeOn('memory')).getCache('things', table.behind({ batchSize: 30, maxQueued: 100 }))
  for (let key = 0; key < 200; key++) await cache.put(key, 'v')
  expect(table.rows.size).toBeGreaterThanOrEqual(100)
})

test('flush ends with its signal', async () => {
  const [table, slow, controller] = [new Table(), gate(), new AbortController()]
  const cache = (await nodeOn('memory')).getCache('things', table.behind())
  table.before = () => controller.abort(new Error('enough')) ?? slow
  await cache.put('k', 'v')
  await expect(cache.flush({ signal: controller.signal })).rejects.toThrow('enough')
  slow.open()
})

test('close writes out an embedded queue, and warns of what it could not', async () => {
  const [table, warn] = [new Table(), vi.fn()]
  const node = await nodeOn('memory', { logger: { warn } })
  table.refuse(0)
  void node.getCache('things', table.behind()).putMany(pairs(3, 'secret'))
  await node.close()
  expect([...table.rows.keys()]).toEqual([1, 2])
  expect(warn).toHaveBeenCalledWith('tiercache: cache things: closed with 1 unwritten change(s) in memory')
})

test('a change from another codec is parked, and a node that can read it can replay it', async () => {
  const [table, hub] = [new Table(), memoryHub()]
  const [older, newer] = await Promise.all([nodeOn(hub), nodeOn(hub)])
  const a = older.getCache('things', { ...table.behind({ maxAttempts: 1 }), codec: json() })
  const b = newer.getCache('things', table.behind({ maxAttempts: 1 }))
  await a.put(7, 'v')
  await b.putMany(pairs(1, 'readable'))
  expect(await b.flush()).toEqual({ parked: 1 })
  expect(await b.parked.list()).toMatchObject([{ key: '7', kind: 'unreadable' }])
  await newer.close()
  await a.parked.replay()
  await a.flush()
  expect([...table.rows]).toEqual([
    [0, 'readable'],
    [7, 'v'],
  ])
})
