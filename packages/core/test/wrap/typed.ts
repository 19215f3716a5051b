// Compiled in both decorator modes, never run. An expected error that does not come is an error too.
import { type Cache, type CacheManager, createCacheManager, createDecorators } from 'tiercache'
import * as v from 'valibot'
import { z } from 'zod'

interface User {
  id: number
  name: string
}
declare const user: User
const manager = createCacheManager()
const users = manager.getCache<User | null, number>('users')
const { Cacheable, CachePut, CacheEvict, CacheConfig } = createDecorators(manager)
const injected = createDecorators((service: { caches: CacheManager }) => service.caches)
const reusable = Cacheable({ cache: 'users', key: (id: number) => id })
export const composable: MethodDecorator[] = [injected.Cacheable('users'), CachePut('users'), CacheEvict()]

@CacheConfig({ cache: users, ttl: '1m' })
export class Right {
  tenant = 'a'
  caches = manager

  @Cacheable({ key: (id, { lang }) => [id.toFixed(), lang], unless: (found) => found?.name === '' })
  async inferred(_id: number, _options: { lang: string }): Promise<User | null> {
    return user
  }

  @Cacheable({ cache: [users, 'other'], key: (id: number) => id, tags: (found, id) => [found.name, `${id}`] })
  async fewerParameters(_id: number, _verbose?: boolean) {
    return user
  }

  @Cacheable({
    key(id) {
      return [this.tenant.trim(), id]
    },
  })
  async withThis(_id: number) {
    return user
  }

  @reusable
  @injected.Cacheable('users')
  async shared(_id: number) {
    return user
  }

  @Cacheable()
  async generic<T extends string>(name: T): Promise<T> {
    return name
  }

  @CachePut({ resultKey: (created) => created.id })
  @CacheEvict({ cache: (name) => name.trim(), all: true })
  static async create(_name: string) {
    return user
  }

  @CachePut({ key: (saved) => saved.id, value: (_, saved) => saved.name })
  async save(_user: User): Promise<void> {}

  @CacheEvict()
  async remove(_id: number) {}

  @Cacheable({ key: (id) => id.toFixed() })
  protected async hidden(_id: number) {
    return user
  }

  @CachePut({ key: (...ids) => ids, unless: (found) => found === undefined })
  async mayBeAbsent(..._ids: number[]): Promise<User | undefined> {
    return user
  }
}

export class Wrong {
  // @ts-expect-error: the key function takes another type
  @Cacheable({ key: (id: string) => id })
  async keyType(_id: number) {}

  // @ts-expect-error: the key function takes more than the method gets
  @Cacheable({ key: (id: number, lang: string) => [id, lang] })
  async keyCount(_id: number) {}

  // @ts-expect-error: the inferred argument has no such property
  @Cacheable({ key: (id) => id.name })
  async keyProperty(_id: number) {}

  // @ts-expect-error: this may give no key
  @CacheEvict({ key: (id) => id })
  async keyMissing(_id?: number) {}

  // @ts-expect-error: the result has no such property
  @CachePut({ resultKey: (created) => created.uuid })
  async resultKey() {
    return user
  }

  // @ts-expect-error: a condition must not be async
  @Cacheable({ condition: async () => true })
  async condition() {}

  // @ts-expect-error: it returns no promise
  @Cacheable()
  notAsync(id: number) {
    return id
  }

  // @ts-expect-error: it returns no promise
  @CacheEvict()
  notAsyncEither(_id: number) {}

  // @ts-expect-error: there is nothing to put
  @CachePut({ key: (saved) => saved.id })
  async nothing(_user: User) {}

  // @ts-expect-error: only an eviction has this option
  @Cacheable({ all: true })
  async option() {}

  // @ts-expect-error: this class has no manager to give
  @injected.Cacheable('users')
  async host() {}

  // @ts-expect-error: it is no method
  @Cacheable()
  field = async () => 1
}

const find = users.wrap(async (_id: number, _lang?: string) => user, { key: (id) => id.toFixed() })
export const found: Promise<User> = find(1, 'en')
// @ts-expect-error: the arguments keep their types
find('1')
// @ts-expect-error: so do those of evict
find.evict('1')
// @ts-expect-error: the key function takes another type
users.wrap(async (_id: number) => user, { key: (id: string) => id })
// @ts-expect-error: the cache holds users
users.wrap(async () => 'text')

const events = manager.getCache('events', { schema: z.object({ at: z.coerce.date() }) })
export const at: Date | undefined = (await events.get(1))?.at
// @ts-expect-error The schema's output is the cache's type.
await events.put(1, { at: true })
// @ts-expect-error The schema gives no strings.
manager.getCache<string>('names', { schema: z.number() })
manager.getCache<number | null>('counts', { schema: v.number() })
manager.getCache('counts', { schema: z.number(), loader: async (id: number) => (id > 0 ? id : null) })

// `httpCache` and `keyvStore` take a cache of any type.
export const anyCache: Cache = users
