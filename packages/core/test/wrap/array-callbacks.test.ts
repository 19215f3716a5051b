import { createCacheManager, createDecorators } from 'tiercache'
import { expect, onTestFinished, test, vi } from 'vitest'
import type * as Classes from './classes.ts'
import { load, MODES } from './compiler.ts'

const ADVICE = [[expect.stringContaining('write list.map((item) => fn(item))')]]

function setUp() {
  const warn = vi.fn()
  const manager = createCacheManager({ logger: { warn } })
  onTestFinished(async () => void (await manager.close()))
  return { manager, cache: manager.getCache('rows'), warn }
}

test('a function given to map stores nothing that an eviction of the item would miss, and warns once', async () => {
  const { cache, warn } = setUp()
  let version = 'old'
  const find = cache.wrap((id: number) => `${version} ${id}`)
  expect(await Promise.all([1, 2].map(find))).toEqual(['old 1', 'old 2'])
  version = 'new'
  await cache.evictMany([1, 2])
  expect(await Promise.all([1, 2].map(find))).toEqual(['new 1', 'new 2'])
  expect(warn.mock.calls).toEqual(ADVICE)
})

test('with a key it is cached, as are three arguments that no array method would pass', async () => {
  const { cache, warn } = setUp()
  const query = vi.fn((...args: unknown[]) => args[0])
  const [byId, byAll] = [cache.wrap(query, { key: (id) => id as number }), cache.wrap(query)]
  for (const _ of ['miss', 'hit']) await Promise.all([...[1].map(byId), byAll(1, 0, [2])])
  expect(query).toHaveBeenCalledTimes(2)
  expect(warn).not.toHaveBeenCalled()
})

test('an evicting method given to map is warned of', async () => {
  const { manager, warn } = setUp()
  const { service } = load<typeof Classes>('classes.ts', MODES['standard decorators'])
  const rows = service(() => {}, [createDecorators(manager).CacheEvict('rows')])
  await Promise.all([1].map(rows.call, rows))
  expect(warn.mock.calls).toEqual(ADVICE)
})
