import { type CacheManager, createDecorators } from 'tiercache'
import { expect, test, vi } from 'vitest'
import { gate, until } from '../rigs/index.ts'
import { onEveryBackend } from './fleet.ts'

const { Cacheable, CachePut, CacheEvict, CacheConfig } = createDecorators(({ node }: Users) => node)

@CacheConfig('users')
class Users {
  constructor(
    readonly node: CacheManager,
    readonly query: (id: number) => unknown,
  ) {}

  @Cacheable({ tags: ['people'] })
  async find(id: number) {
    return this.query(id)
  }

  @Cacheable({ cache: ['a', 'b'], key: (id) => id })
  async forwards(id: number) {
    return this.query(id)
  }

  @Cacheable({ cache: ['b', 'a'], key: (id) => id })
  async backwards(id: number) {
    return this.query(id)
  }

  @CachePut({ key: (id) => id, value: (_, _id, name) => name })
  async rename(_id: number, _name: string) {}

  @CacheEvict()
  async remove(_id: number) {}

  @CacheEvict({ all: true })
  async removeAll() {}

  @CacheEvict({ tags: ['people'] })
  async removePeople() {}
}

onEveryBackend('decorators', (fleet) => {
  const services = (query) => Promise.all([1, 2].map(async () => new Users(await fleet.node(), query)))

  test('concurrent misses on two nodes run the method once, and writes on one reach the other', async () => {
    const query = vi.fn(() => `row ${query.mock.calls.length}`)
    const [a, b] = await services(query)
    expect(await Promise.all([a.find(1), b.find(1), b.find(1)])).toEqual(Array(3).fill('row 1'))
    await a.rename(1, 'Ada')
    await fleet.delivered()
    expect(await b.find(1)).toBe('Ada')
    await a.remove(1)
    await fleet.delivered()
    expect(await b.find(1)).toBe('row 2')
  })

  test.each(['remove', 'removeAll', 'removePeople'])(
    'a run that %s on another node overtakes leaves no entry',
    async (write) => {
      const slow = gate<string>()
      const query = vi.fn().mockReturnValueOnce(slow).mockReturnValue('new')
      const [a, b] = await services(query)
      const overtaken = a.find(1)
      await until(() => query.mock.calls.length === 1)
      await b[write](1)
      await fleet.delivered()
      slow.open('old')
      expect(await overtaken).toBe('old')
      expect([await b.find(1), await a.find(1)]).toEqual(['new', 'new'])
    },
  )

  test.each([
    ['a', [undefined, 'old']],
    ['b', ['old', undefined]],
  ])('of several caches, %s is not filled if it was evicted while the method ran', async (name, left) => {
    const slow = gate<string>()
    const query = vi.fn(() => slow)
    const [a, b] = await services(query)
    const overtaken = a.forwards(1)
    await until(() => query.mock.calls.length === 1)
    await b.node.getCache(name).evict(1)
    slow.open('old')
    await overtaken
    expect([await b.node.getCache('a').get(1), await b.node.getCache('b').get(1)]).toEqual(left)
  })

  test('methods that name two caches in opposite orders do not wait for each other', async () => {
    const query = vi.fn(() => 'row')
    const [a, b] = await services(query)
    const calls = [a.forwards(1), b.backwards(1), a.backwards(1), b.forwards(1)]
    expect(await Promise.all(calls)).toEqual(Array(4).fill('row'))
    expect(query).toHaveBeenCalledTimes(1)
  })
})
