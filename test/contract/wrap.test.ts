import { expect, test, vi } from 'vitest'
import { gate, until } from '../rigs/index.ts'
import { onEveryBackend } from './fleet.ts'

onEveryBackend('wrap', (fleet) => {
  test('nodes share results by the arguments, and evict reaches them all', async () => {
    const query = vi.fn((..._args: unknown[]) => query.mock.calls.length)
    const [a, b] = (await fleet.caches()).map((cache) => cache.wrap(query))
    expect([await a(1, 'en'), await b(1, 'en', undefined), await b(1), await a()]).toEqual([1, 1, 2, 3])
    expect(await a.evict(1, 'en')).toBe('done')
    await fleet.delivered()
    expect([await b(1, 'en'), await a(1), await b()]).toEqual([4, 2, 3])
  })

  test("it takes the decorators' options", async () => {
    const [cache] = await fleet.caches()
    const find = cache.wrap(({ id }: { id: number }) => id * 10, {
      key: ({ id }) => id,
      condition: ({ id }) => id !== 1,
      unless: (result) => result === 20,
      tags: (result, { id }) => [`${id} gives ${result}`],
    })
    const ids = [1, 2, 3, 4, 5]
    expect(await Promise.all(ids.map((id) => find({ id })))).toEqual([10, 20, 30, 40, 50])
    await Promise.all([cache.node.evictTags(['3 gives 30']), find.evict({ id: 4 })])
    expect(await cache.getMany(ids)).toEqual([undefined, undefined, undefined, undefined, 50])
  })

  test('a bad option throws at once, and a bad key or a throwing function rejects the call', async () => {
    const [cache] = await fleet.caches()
    expect(() => cache.wrap(() => 1, { tll: 1 } as never)).toThrow('options.tll: unknown option')
    const find = cache.wrap((text: string) => JSON.parse(text))
    await expect(find('')).rejects.toMatchObject({ code: 'INVALID_KEY' })
    await expect(find.evict('')).rejects.toMatchObject({ code: 'INVALID_KEY' })
    await expect(find('{')).rejects.toBeInstanceOf(SyntaxError)
  })

  test('only different functions that would share default keys are warned of', async () => {
    const [cache] = await fleet.caches()
    const warned = vi.fn()
    cache.node.on('warning', warned)
    const user = (id: number) => id
    const order = (id: number) => id
    cache.wrap(user)
    cache.wrap(user)
    cache.wrap(order, { key: (id) => ['order', id] })
    cache.wrap((id: number, lang: string) => id + lang)
    expect(warned).not.toHaveBeenCalled()
    cache.wrap(order)
    expect(warned.mock.calls).toEqual([[{ message: expect.stringContaining('user and order give no key') }]])
  })

  test('a call after a tag eviction does not wait for the older run', async () => {
    const [cache] = await fleet.caches()
    const slow = gate<string>()
    const query = vi.fn().mockReturnValueOnce(slow).mockReturnValue('new')
    const find = cache.wrap(query, { tags: ['t'] })
    const older = find(1)
    await until(() => query.mock.calls.length === 1)
    await cache.node.evictTags(['t'])
    expect(await find(1)).toBe('new')
    slow.open('old')
    expect([await older, await find(1)]).toEqual(['old', 'new'])
  })

  test('nor does it get an older result that unless kept out', async () => {
    const [cache] = await fleet.caches()
    const slow = gate<null>()
    const query = vi.fn().mockReturnValueOnce(slow).mockReturnValue('new')
    const find = cache.wrap(query, { unless: (row) => row === null, tags: (_, id) => [`row ${id}`] })
    const older = find(1)
    await until(() => query.mock.calls.length === 1)
    await cache.node.evictTags(['row 1'])
    const newer = find(1)
    slow.open(null)
    expect([await older, await newer]).toEqual([null, 'new'])
  })

  test("a function that reaches its own key through another does not wait for itself, while others' calls share its run", async () => {
    const [cache] = await fleet.caches()
    const slow = gate()
    const query = vi.fn((id: number) => (id === 1 ? 'row' : slow.then(() => 'row')))
    const inner = cache.wrap(query)
    const outer = cache.wrap(async (id: number) => {
      await null
      return `${await inner(id)}!`
    })
    expect(await outer(1)).toBe('row!')

    const running = outer(2)
    await until(() => query.mock.calls.length === 2)
    const others = [inner(2), inner(2)]
    slow.open()
    expect(await Promise.all([running, ...others])).toEqual(Array(3).fill('row!'))
    expect(query).toHaveBeenCalledTimes(2)
  })
})
