import 'reflect-metadata'
import { type CacheManager, createCacheManager, createDecorators, type Decorators } from 'tiercache'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { gate } from '../../../../test/rigs/index.ts'
import { ManualClock } from '../../../../test/rigs/manual-clock.ts'
import type * as Classes from './classes.ts'
import { load, MODES } from './compiler.ts'

type Method = (...args: unknown[]) => unknown

/** Someone else's decorator, for either mode, that may replace the method. */
function foreign(change: (method: Method) => Method | undefined) {
  return (target, _site, descriptor) => {
    if (descriptor === undefined) return change(target)
    descriptor.value = change(descriptor.value) ?? descriptor.value
  }
}

function around(advice: (proceed: () => unknown) => unknown) {
  return foreign(
    (method) =>
      async function (this: unknown, ...args) {
        return advice(() => method.apply(this, args))
      },
  )
}

const refusal = (code: string, message: string) =>
  expect.objectContaining({ name: 'CacheError', code, message: expect.stringContaining(message) })

describe.each(Object.entries(MODES))('as %s', (_, mode) => {
  const { service, users, injected, misplaced } = load<typeof Classes>('classes.ts', mode)
  let clock: ManualClock
  let manager: CacheManager
  let decorators: Decorators
  let { Cacheable, CachePut, CacheEvict, CacheConfig } = {} as Decorators
  let warnings: string[]
  let work: ReturnType<typeof vi.fn<Method>>
  const cache = (name: string) => manager.getCache(name)
  const decorated = (...stack: unknown[]) => service(work, stack)

  beforeEach(() => {
    clock = new ManualClock()
    manager = createCacheManager({ clock, logger: false, defaults: { jitter: 0 } })
    decorators = createDecorators(manager)
    ;({ Cacheable, CachePut, CacheEvict, CacheConfig } = decorators)
    warnings = []
    manager.on('warning', ({ message }) => warnings.push(message))
    work = vi.fn(() => `run ${work.mock.calls.length}`)
  })
  afterEach(async () => void (await manager.close()))

  describe('Cacheable', () => {
    test('concurrent and later calls share one run, which has the object and the arguments', async () => {
      const one = decorated(Cacheable('a'))
      expect([...(await Promise.all([one.call(7), one.call(7)])), await one.call(7)]).toEqual(
        Array(3).fill('run 1'),
      )
      expect([work.mock.contexts, work.mock.calls]).toEqual([[one], [[7]]])
      expect(await cache('a').get(7)).toBe('run 1')
    })

    test("('a,b'), ('a', 'b'), (['a', 'b']) and no arguments are four keys", async () => {
      const one = decorated(Cacheable('a'))
      for (const _ of [1, 2])
        for (const args of [['a,b'], ['a', 'b'], [['a', 'b']], []]) await one.call(...args)
      expect(work).toHaveBeenCalledTimes(4)
    })

    test('a false condition means no lookup and no store', async () => {
      const one = decorated(Cacheable({ cache: 'a', condition: (id) => id > 2 }))
      await cache('a').put(1, 'cached')
      expect([await one.call(1), await one.call(2), await one.call(3)]).toEqual(['run 1', 'run 2', 'run 3'])
      expect(await cache('a').getMany([1, 2, 3])).toEqual(['cached', undefined, 'run 3'])
    })

    test('a result that unless objects to is returned and not stored, and a hit is still served', async () => {
      const one = decorated(Cacheable({ cache: 'a', unless: (result) => result !== 'run 2' }))
      await cache('a').put(1, 'cached')
      expect(await one.call(1)).toBe('cached')
      expect([await one.call(2), await one.call(2), await one.call(2)]).toEqual(['run 1', 'run 2', 'run 2'])
    })

    test('tags need not cope with a result that unless objects to', async () => {
      work.mockReturnValue(null)
      const one = decorated(Cacheable({ cache: 'a', unless: (user) => !user, tags: (user) => [user.team] }))
      expect(await one.call(1)).toBeNull()
    })

    test('ttl and tags apply to the entry', async () => {
      const one = decorated(Cacheable({ cache: 'a', ttl: '2s', tags: (result, id) => [`${result}/${id}`] }))
      await one.call(7)
      await manager.evictTags(['run 1/7'])
      expect(await one.call(7)).toBe('run 2')
      await clock.advance(1999)
      expect(await one.call(7)).toBe('run 2')
      await clock.advance(2)
      expect(await one.call(7)).toBe('run 3')
    })

    test('of several caches the first hit wins, and a miss fills all', async () => {
      const one = decorated(Cacheable({ cache: ['b', cache('a'), 'b'] }))
      await Promise.all([cache('a').put(1, 'a'), cache('b').put(1, 'b'), cache('a').put(2, 'a')])
      expect([await one.call(1), await one.call(2)]).toEqual(['b', 'a'])
      expect(await Promise.all([one.call(3), one.call(3)])).toEqual(['run 1', 'run 1'])
      expect([await cache('a').get(3), await cache('b').get(3)]).toEqual(['run 1', 'run 1'])
    })

    test('two of them on one method each have their own key', async () => {
      await decorated(Cacheable('a'), Cacheable({ cache: 'b', key: (id) => id + 1 })).call(1)
      expect([await cache('a').get(1), await cache('b').get(2)]).toEqual(['run 1', 'run 1'])
    })

    test('callbacks have the object and the arguments', async () => {
      const options = {
        cache(this: { tenant: string }, id: number) {
          return `${this.tenant}-${id % 2}`
        },
        key(this: { tenant: string }, id: number) {
          return [this.tenant, id]
        },
      }
      await decorated(Cacheable(options)).call(7)
      expect(await cache('acme-1').get(['acme', 7])).toBe('run 1')
    })

    test('an argument that changes before the method starts leaves no entry under the old key', async () => {
      work.mockImplementation(({ page }) => `page ${page}`)
      const one = decorated(Cacheable('a'))
      const query = { page: 1 }
      const first = one.call(query)
      query.page = 2
      await first
      expect(await one.call({ page: 1 })).toBe('page 1')
    })

    test('a timed refresh runs the method again, for each of several caches', async () => {
      const names = ['a', 'b'].map((name) => manager.getCache(name, { refresh: { every: '10s' } }).name)
      await decorated(Cacheable({ cache: names })).call(1)
      work.mockReturnValue('renewed')
      await clock.advance(15_000)
      expect([await cache('a').get(1), await cache('b').get(1)]).toEqual(['renewed', 'renewed'])
    })
  })

  describe('CachePut', () => {
    test('it always runs the method, and stores the result with its ttl and tags', async () => {
      const one = decorated(CachePut({ cache: ['a', 'b'], ttl: '2s', tags: (_, id) => [`id ${id}`] }))
      for (const id of [1, 1, 2]) await one.call(id)
      await manager.evictTags(['id 2'])
      for (const name of ['a', 'b']) expect(await cache(name).getMany([1, 2])).toEqual(['run 2', undefined])
      await clock.advance(2001)
      expect(await cache('a').has(1)).toBe(false)
    })

    test('resultKey and value have the result and the arguments', async () => {
      work.mockReturnValue({ id: 9 })
      const put = CachePut({
        cache: 'a',
        resultKey: ({ id }) => id,
        value: ({ id }, name) => `${id} ${name}`,
      })
      expect(await decorated(put).call('Ada')).toEqual({ id: 9 })
      expect(await cache('a').get(9)).toBe('9 Ada')
    })

    test('a false condition or a true unless leaves the entry as it is', async () => {
      await cache('a').put(1, 'old')
      await decorated(CachePut({ cache: 'a', condition: () => false })).call(1)
      await decorated(CachePut({ cache: 'a', unless: () => true })).call(1)
      expect([await cache('a').get(1), work.mock.calls.length]).toEqual(['old', 2])
    })

    test('a method that returns nothing and gives no value evicts, with a warning', async () => {
      work.mockReturnValue(undefined)
      await cache('a').put(1, 'old')
      await decorated(CachePut('a')).call(1)
      expect(await cache('a').has(1)).toBe(false)
      expect(warnings).toEqual([expect.stringContaining('@CachePut on call(): the method returned nothing')])
    })

    test('a result that cannot be stored fails the call, once every old value is gone', async () => {
      work.mockReturnValue(() => {})
      await Promise.all([cache('a').put(1, 'old'), cache('b').put(1, 'old')])
      const call = decorated(CachePut('a'), CacheEvict('b')).call(1)
      await expect(call).rejects.toMatchObject({ code: 'INVALID_VALUE' })
      expect([await cache('a').has(1), await cache('b').has(1)]).toEqual([false, false])
    })
  })

  describe('CacheEvict', () => {
    beforeEach(async () => {
      await cache('a').put(1, 'one', { tags: ['t'] })
      await cache('a').put(2, 'two')
    })

    test.each([
      ['the default key', { cache: 'a' }, ['one', undefined]],
      ['key', { cache: 'a', key: (id) => id - 1 }, [undefined, 'two']],
      ['resultKey', { cache: 'a', resultKey: (result) => result.at(-1) }, [undefined, 'two']],
      ['all', { cache: 'a', all: true }, [undefined, undefined]],
      ['tags alone', { tags: ['t'] }, [undefined, 'two']],
      ['tags and a cache', { cache: 'a', tags: () => ['t'] }, [undefined, undefined]],
      ['a false condition', { cache: 'a', condition: () => false }, ['one', 'two']],
      ['a true unless', { cache: 'a', tags: ['t'], unless: () => true }, ['one', 'two']],
    ])('it evicts what it should with %s', async (_, options, left) => {
      expect(await decorated(CacheEvict(options)).call(2)).toBe('run 1')
      expect(await cache('a').getMany([1, 2])).toEqual(left)
    })

    test('the key is that of the arguments as they were given', async () => {
      await cache('a').put({ id: 1 }, 'old')
      work.mockImplementation((filter) => Object.assign(filter as object, { id: 2 }))
      await decorated(CacheEvict('a')).call({ id: 1 })
      expect(await cache('a').has({ id: 1 })).toBe(false)
    })

    test('a bad key fails the call before the method changes anything', async () => {
      await expect(decorated(CacheEvict('a')).call(null)).rejects.toMatchObject({ code: 'INVALID_KEY' })
      expect(work).not.toHaveBeenCalled()
    })
  })

  describe('stacked', () => {
    test.each(['012', '021', '102', '120', '201', '210'])(
      'written in the order %s: early evictions, the method, fills, puts',
      async (order) => {
        const steps: string[] = []
        await cache('a').put(1, 'old')
        manager.on('write', (event) => steps.push(`write ${event.cache}, a has ${cache('a').peek(1)}`))
        work.mockImplementation(() => steps.push('method') && 'new')
        const stack = [CacheEvict({ cache: 'a', before: true }), Cacheable('a'), CachePut('b')]
        await decorated(...[...order].map((index) => stack[index])).call(1)
        expect(steps).toEqual(['write a, a has undefined', 'method', 'write b, a has new'])
      },
    )

    test('a later eviction comes after fills and puts, whichever is written first', async () => {
      await decorated(Cacheable('a'), CachePut('a'), CacheEvict('a')).call(1)
      await decorated(CacheEvict('a'), CachePut('a'), Cacheable('a')).call(2)
      expect(await cache('a').getMany([1, 2])).toEqual([undefined, undefined])
    })

    test('an eviction happens on a hit too', async () => {
      await Promise.all([cache('a').put(1, 'hit'), cache('b').put(1, 'old')])
      expect(await decorated(Cacheable('a'), CacheEvict('b')).call(1)).toBe('hit')
      expect(await cache('b').has(1)).toBe(false)
    })

    test('when the method throws, nothing is stored and only early evictions have happened', async () => {
      const error = new Error('constraint')
      work.mockRejectedValue(error)
      for (const name of ['early', 'late', 'put']) await cache(name).put(1, 'old')
      const early = CacheEvict({ cache: 'early', before: true })
      await expect(decorated(early, CacheEvict('late'), CachePut('put')).call(1)).rejects.toBe(error)
      await expect(decorated(Cacheable('filled'), CachePut('put')).call(1)).rejects.toBe(error)
      const left = ['early', 'late', 'put', 'filled'].map((name) => cache(name).get(1))
      expect(await Promise.all(left)).toEqual([undefined, 'old', 'old', undefined])
    })

    test('with Cacheable and CachePut, each call runs the method once', async () => {
      const one = decorated(Cacheable('a'), CachePut('b'))
      expect([...(await Promise.all([one.call(1), one.call(1)])), await one.call(1)]).toEqual([
        'run 1',
        'run 2',
        'run 3',
      ])
      expect([await cache('a').get(1), await cache('b').get(1)]).toEqual(['run 1', 'run 3'])
    })

    test('a put whose condition is false lets the hit through', async () => {
      const one = decorated(Cacheable('a'), CachePut({ cache: 'a', condition: () => false }))
      expect([await one.call(1), await one.call(1)]).toEqual(['run 1', 'run 1'])
    })

    test('a timed refresh never repeats a method that has a put', async () => {
      manager.getCache('a', { refresh: { every: '10s' } })
      await decorated(Cacheable('a'), CachePut('b')).call(1)
      await clock.advance(25_000)
      expect([work.mock.calls.length, await cache('a').get(1)]).toEqual([1, 'run 1'])
    })

    test('a method with a put may outlast the load timeout', async () => {
      const slow = gate<string>()
      work.mockReturnValue(slow)
      const call = decorated(Cacheable('a'), CachePut('b')).call(1)
      await clock.advance(31_000)
      slow.open('saved')
      expect([await call, await cache('a').has(1), await cache('b').get(1)]).toEqual([
        'saved',
        false,
        'saved',
      ])
    })
  })

  describe('in a class', () => {
    test('methods meet at the default key, also when one calls another through this', async () => {
      const one = new (users(decorators, work).Users)()
      expect(await one.both(1, 1)).toEqual(['run 1', 'run 1'])
      await one.rename(1, 'Ada')
      expect(await one.find(1)).toBe('Ada')
      await one.remove(1)
      expect(await one.find(1)).toBe('run 2')
      expect(warnings).toEqual([])
    })

    test('two Cacheable methods that share default keys share the entry, and are warned of once', async () => {
      const one = new (users(decorators, work).Users)()
      expect([await one.find(1), await one.profile(1), await one.profile(1)]).toEqual(Array(3).fill('run 1'))
      expect(warnings).toEqual([expect.stringContaining('Users.find() and Users.profile() give no key')])
    })

    test('a method that reaches its own key through this or super does not wait for itself', async () => {
      const { Users, Overriding } = users(decorators, work)
      expect(await new Users().profile(1)).toEqual({ profile: 'run 1' })
      expect(await new Overriding().find(2)).toBe('run 2!')
      expect(await cache('users').getMany([1, 2])).toEqual([{ profile: 'run 1' }, 'run 2!'])
    })

    test("a subclass's CacheConfig goes over its parent's, and leaves the parent alone", async () => {
      const { Users, Tagged, Admins } = users(decorators, work)
      for (const [id, Class] of [Admins, Tagged, Users].entries()) await new Class().find(id)
      await manager.evictTags(['heir'])
      expect(await cache('users').getMany([0, 1, 2])).toEqual([undefined, undefined, 'run 3'])
      expect(await cache('admins').get(0)).toBe('run 1')
    })

    test('a static method has the defaults too, and so has one that is called without its object', async () => {
      const { Users } = users(decorators, work)
      const { find } = new Users()
      await Users.count()
      await find(1)
      expect(await cache('users').getMany(['count', 1])).toEqual(['run 1', 'run 2'])
    })

    test("a method's options beat the class's", async () => {
      const config = CacheConfig({ cache: 'a', key: (id) => `id ${id}` })
      await service(work, [Cacheable('b')], config).call(1)
      expect([await cache('a').get('id 1'), await cache('b').get('id 1')]).toEqual([undefined, 'run 1'])
    })

    test("the class's condition, unless and tags do not change an eviction", async () => {
      await Promise.all([cache('a').put(1, 'old'), cache('a').put(2, 'kept', { tags: ['t'] })])
      const config = CacheConfig({ cache: 'a', condition: () => false, unless: () => true, tags: ['t'] })
      await service(work, [CacheEvict()], config).call(1)
      expect(await cache('a').getMany([1, 2])).toEqual([undefined, 'kept'])
    })

    test('a function gives each object its manager, at the time of the call', async () => {
      const other = createCacheManager()
      const give = vi.fn((self: { manager: CacheManager }) => self.manager)
      const Injected = injected(createDecorators(give), work)
      expect(give).not.toHaveBeenCalled()
      for (const one of [manager, other, manager]) await new Injected(one).find(1)
      expect([await cache('users').get(1), await other.getCache('users').get(1)]).toEqual(['run 1', 'run 2'])
      await expect(new Injected(undefined as never).find(1)).rejects.toEqual(
        refusal('INVALID_ARGUMENT', 'expected a CacheManager'),
      )
      await other.close()
    })
  })

  describe("beside others' decorators", () => {
    test('the method keeps its name, properties and metadata, from above and from below', () => {
      const mark = (name: string) =>
        foreign((method) => {
          Reflect.defineMetadata(name, 'metadata', method)
          method[name] = 'property'
        })
      const { call } = decorated(mark('above'), Cacheable('a'), mark('below'))
      expect(call.name).toBe('call')
      for (const name of ['above', 'below'])
        expect([Reflect.getMetadata(name, call), call[name]]).toEqual(['metadata', 'property'])
    })

    test('what is kept on the class stays there', () => {
      const note = (_target, site) => {
        if (typeof site === 'object') site.metadata.route = '/users'
      }
      const one = decorated(Cacheable('a'), note)
      if (mode.experimentalDecorators)
        expect(Reflect.getMetadata('design:returntype', one, 'call')).toBe(Promise)
      else expect({ ...one.constructor[Symbol.metadata] }).toEqual({ route: '/users' })
    })

    test('one above Cacheable sees every call, and one below only the misses', async () => {
      const [above, below] = [vi.fn((proceed) => proceed()), vi.fn((proceed) => proceed())]
      const one = decorated(around(above), Cacheable('a'), around(below))
      for (const _ of [1, 2]) await one.call(1)
      expect([above.mock.calls.length, below.mock.calls.length]).toEqual([2, 1])
    })

    test('one in between does not change the order', async () => {
      const between = around((proceed) => proceed())
      await cache('a').put(1, 'hit')
      expect(await decorated(CachePut('b'), between, Cacheable('a')).call(1)).toBe('run 1')
      expect(await decorated(Cacheable('a'), between, CachePut('b')).call(1)).toBe('run 2')
      await decorated(CachePut('a'), between, CacheEvict('a')).call(1)
      expect(await cache('a').has(1)).toBe(false)
    })

    test('a transaction that rolls back shows nothing that was put or loaded', async () => {
      const rolledBack = around((proceed) =>
        manager.transaction(async () => {
          await proceed()
          throw new Error('rollback')
        }),
      )
      await expect(decorated(rolledBack, Cacheable('a'), CachePut('b')).call(1)).rejects.toThrow('rollback')
      expect([await cache('a').has(1), await cache('b').has(1)]).toEqual([false, false])
    })
  })

  describe('a mistake', () => {
    test.each([
      ['Cacheable', { tll: 1 }, 'Cacheable.tll: unknown option; did you mean ttl?'],
      ['Cacheable', { ttl: '600' }, 'Cacheable.ttl'],
      ['Cacheable', { key: '#id' }, 'Cacheable.key: got a string; expected a function'],
      ['Cacheable', { cache: [] }, 'Cacheable.cache: got an empty list'],
      ['CacheConfig', { cache: {} }, 'CacheConfig.cache'],
      ['CachePut', { key: String, resultKey: String }, 'resultKey: cannot be used with key'],
      ['CacheEvict', { key: String, all: true }, 'all: cannot be used with key'],
      ['CacheEvict', { resultKey: String, before: true }, 'before: cannot be used with resultKey'],
    ])('in the options of %s, %j, is refused at once', (name, options, message) => {
      expect(() => decorators[name](options)).toThrow(refusal('INVALID_OPTION', message))
    })

    test('in where a decorator stands is refused as the class is defined', () => {
      for (const place of ['field', 'getter', 'class'])
        expect(misplaced(Cacheable('a'))[place]).toThrow(refusal('INVALID_ARGUMENT', 'fits only a method'))
      expect(misplaced(CacheConfig('a')).method).toThrow(refusal('INVALID_ARGUMENT', 'fits only a class'))
      expect(misplaced(Cacheable).method).toThrow(refusal('INVALID_ARGUMENT', 'needs its parentheses'))
      expect(() => createDecorators({} as never)).toThrow(refusal('INVALID_ARGUMENT', 'a CacheManager'))
    })

    test.each([
      [{}, '@Cacheable on call(): has no cache'],
      [{ cache: () => undefined }, '@Cacheable on call(): cache()'],
      [{ cache: 'a', condition: async () => false }, 'condition() gave a promise'],
    ])('that only a call shows rejects it before the method runs: %#', async (options, message) => {
      await expect(decorated(Cacheable(options as never)).call(1)).rejects.toEqual(
        refusal('INVALID_OPTION', message),
      )
      expect(work).not.toHaveBeenCalled()
    })
  })
})
