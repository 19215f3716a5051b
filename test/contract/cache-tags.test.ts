import { readFileSync } from 'node:fs'
import { createDecorators } from 'tiercache'
import ts from 'typescript'
import { expect, test, vi } from 'vitest'
import { blocksOf } from '../docs/blocks.ts'
import { gate, until } from '../rigs/index.ts'
import { onEveryBackend } from './fleet.ts'

const own = { tags: ['own'] }
const source = { write() {}, delete() {} }

/** Each way to store 'v' under 'k' with the tag 'own', and the options that it needs. */
const WAYS = {
  get: [(cache) => cache.get('k', () => 'v', own)],
  'context.tags': [(cache) => cache.get('k', (_, context) => Object.assign(context, own) && 'v')],
  getMany: [(cache) => cache.getMany(['k'], () => new Map([['k', 'v']]), own)],
  put: [(cache) => cache.put('k', 'v', own)],
  putMany: [(cache) => cache.putMany([['k', 'v']], own)],
  putIfAbsent: [(cache) => cache.putIfAbsent('k', 'v', own)],
  lease: [async (cache) => (await cache.lease('k')).fill('v', own)],
  wrap: [(cache) => cache.wrap(async () => 'v', { key: () => 'k', ...own })()],
  Cacheable: [(cache) => decorated(cache, 'Cacheable')],
  CachePut: [(cache) => decorated(cache, 'CachePut')],
  warm: [(cache) => cache.warm(['k']), { loader: (_, context) => Object.assign(context, own) && 'v' }],
  'write-through': [(cache) => cache.put('k', 'v', own), { writer: source }],
  'write-behind': [
    (cache) => cache.put('k', 'v', own).then(() => cache.flush()),
    { writer: { ...source, behind: { delay: 0 } } },
  ],
}

function decorated(cache, name: string) {
  const method = { value: async () => 'v' }
  const decorate = createDecorators(cache.node)[name]({ cache: cache.name, key: () => 'k', ...own })
  return (decorate({}, 'method', method) ?? method).value()
}

async function recipe() {
  const page = readFileSync(new URL('../../docs/tags.md', import.meta.url), 'utf8')
  const { code } = blocksOf('tags.md', page).find((block) => block.code.includes('withPrefixes'))
  const script = ts.transpile(code, { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2023 })
  return new Function('exports', `${script}; return exports.withPrefixes`)({})
}

onEveryBackend("a cache's tags", (fleet) => {
  test.each(Object.keys(WAYS))('are added to those of %s', async (way) => {
    const [store, options] = WAYS[way]
    const [a, b] = await fleet.caches({ tags: (value, key) => [`${key}=${value}`], ...options })
    for (const tag of ['k=v', 'own']) {
      await store(a)
      await b.node.evictTags(['another'])
      expect(await b.has('k')).toBe(true)
      await b.node.evictTags([tag])
      expect(await b.has('k')).toBe(false)
      await until(async () => !(await a.has('k')))
    }
  })

  test('may be a list, cover a null, and refuse a load that is under way', async () => {
    const [a] = await fleet.caches({ tags: ['all'] })
    await a.put('null', null)
    const slow = gate<string>()
    const loader = vi.fn(() => slow)
    const loading = a.get('k', loader)
    await until(() => loader.mock.calls.length > 0)
    await a.node.evictTags(['all'])
    const later = a.get('k', () => 'new')
    slow.open('old')
    expect([await loading, await later, await a.has('null')]).toEqual(['old', 'new', false])
  })

  test.each(['version:2', 'own'])('follow a refresh, after which %s evicts the entry', async (tag) => {
    const [a] = await fleet.caches({ tags: (value) => [`version:${value}`], refresh: { every: 20 } })
    const never = gate()
    const loader = vi.fn(() => never).mockReturnValueOnce(2)
    await a.put('k', 1, own)
    await a.get('k', loader)
    await until(() => a.peek('k') === 2)
    await a.node.evictTags([tag])
    expect(await a.has('k')).toBe(false)
    never.open()
  })

  test('that pile up over reloads evict the entry, and fail nothing', async () => {
    const [a] = await fleet.caches({ tags: (value) => Array.from({ length: 60 }, (_, n) => `${value}:${n}`) })
    await a.put('k', 0)
    let value = 0
    while (value < 5 && (await (await a.lease('k', { stale: () => true })).fill(++value)));
    expect(await a.has('k')).toBe(false)
    expect(await a.get('k', () => 'afresh')).toBe('afresh')
    expect(await a.has('k')).toBe(true)
  })

  test('that are bad fail the call, and leave the old entry', async () => {
    const [a] = await fleet.caches({ tags: (value) => value.tags })
    await a.put('k', { tags: [] })
    await expect(a.put('k', { tags: 'one' })).rejects.toThrow('cache things: tags(): got a string')
    await expect(a.get('other', () => ({ tags: [''] }))).rejects.toThrow('cache things: tags()[0]')
    const many = (from: string) => Array.from({ length: 200 }, (_, n) => from + n)
    await expect(a.put('k', { tags: many('a') })).rejects.toThrow('200 tags')
    expect([await a.get('k'), await a.has('other')]).toEqual([{ tags: [] }, false])
    expect(await a.get('skipped', (_, context) => context.skip())).toBeUndefined()
  })

  test('are checked as an option, and must agree between calls of getCache', async () => {
    const node = await fleet.node()
    expect(() => node.getCache('bad', { tags: 'one' })).toThrow('.tags: got a string')
    expect(node.getCache('c', { tags: ['a'] })).toBe(node.getCache('c', { tags: ['a'] }))
    expect(() => node.getCache('c', { tags: ['b'] })).toThrow('.tags: differs')
  })

  test("evict by key prefix, with the guide's recipe", async () => {
    const withPrefixes = await recipe()
    const [one, two] = [await fleet.node(), await fleet.node()]
    const [a, b, other] = [withPrefixes(one, 'c'), withPrefixes(two, 'c'), withPrefixes(two, 'other')]
    const keys = ['tenant:7:user:1', 'tenant:7:plan', 'tenant:70:user:1', 'tenant:7', 'plain']
    await a.cache.putMany(keys.map((key) => [key, key]))
    await other.cache.put('tenant:7:plan', 'kept')
    await b.evictPrefix('tenant:7:')
    const left = [undefined, undefined, ...keys.slice(2)]
    expect(await b.cache.getMany(keys)).toEqual(left)
    await fleet.delivered()
    expect(await a.cache.getMany(keys)).toEqual(left)
    expect(await other.cache.get('tenant:7:plan')).toBe('kept')
    expect(() => b.evictPrefix('tenant')).toThrow('colon')
  })
})
