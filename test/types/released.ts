// Compiles against the release and against the working tree. Each line is a use that inference could break.
import {
  Cache,
  CacheManager,
  type CacheManagerOptions,
  type CacheOptions,
  createCacheManager,
  createDecorators,
  type Key,
  type Loader,
} from 'tiercache'
import { httpCache } from 'tiercache/http'
import { keyvStore } from 'tiercache/keyv'
import { type Mocked, vi } from 'vitest'
import { z } from 'zod'
import { is } from './is.ts'

type User = { name: string }
declare function findUser(id: number): Promise<User>
declare const text: string
declare const anything: unknown
declare const plain: CacheManager
declare const untyped: Cache

const manager = createCacheManager({
  strict: true,
  caches: { users: { loader: findUser }, sizes: { schema: z.string().transform(Number) }, pages: {}, 7: {} },
})
const users = manager.getCache('users')
const pages = manager.getCache('pages')

export async function explicitTypes() {
  is<Cache<string>>()(manager.getCache<string>('users'))
  is<Cache<User, number>>()(manager.getCache<User, number>('users', { ttl: '1m' }))
  is<Cache<unknown>>()(manager.getCache<unknown>('users'))
  is<unknown>()(await untyped.get(1, findUser))
  is<unknown>()(await pages.get<number>(1, findUser))
  is<unknown[]>()(await pages.getMany<number>([1], () => new Map([[1, 1]])))
  is<Cache<User, number>>()(plain.getCache('a', { loader: findUser }))
  is<Cache<number>>()(plain.getCache('a', { loader: (key) => String(key).length }))
  is<Cache<string>>()(plain.getCache('a', { schema: z.string() }))
  ;(await plain.getCache('a', { loader: () => JSON.parse(text) }).get(1, () => 1)).anything()
  const byContext: Cache<boolean, string> = manager.getCache('users')
  return byContext
}

export async function anyValueInAConfiguredCache() {
  await users.put('key', anything)
  await users.putMany([[1, null]])
  await users.get(1, () => 'no user', { tags: (value) => [String(value)] })
  await users.wrap((n: number) => n)(1)
  await manager.getCache('sizes').put(1, '12')
  await pages.get(1, () => anything, { tags: (user: User) => [user.name] })
  return (await pages.get(1, findUser)) as User & { id: number }
}

export function assignments() {
  const caches: Cache<unknown>[] = [users, pages]
  const managers: CacheManager[] = [manager, createCacheManager(), createCacheManager({})]
  let cache = plain.getCache('a')
  cache = untyped
  cache = users
  let configured: Cache = users
  configured = pages
  let current = createCacheManager({ strict: true, caches: { a: { loader: () => 1 } } })
  current = plain
  current = manager
  current = createCacheManager({ caches: { b: {} } })
  createDecorators(manager).Cacheable({ cache: users })
  return [
    caches,
    managers,
    cache,
    configured,
    current,
    httpCache(users),
    keyvStore(pages),
    users as Cache<string>,
  ]
}

export function names<N extends string>(name: N, either: 'users' | 'pages', branded: string & { brand: 1 }) {
  manager.cacheNames().map((each) => manager.getCache(each))
  for (const cache of [manager.getCache(text), manager.getCache(either)]) cache.get(1, () => 1)
  manager.getCache(name).put(1, 1)
  manager.getCache<User>(name)
  manager.getCache(`tenant-${text}` as const)
  manager.getCache(branded)
  manager.getCache(JSON.parse(text))
  manager.getCache('7')
  plain.getCache(name)
  createCacheManager({ strict: text === '', caches: { a: {} } }).getCache('b')
  createCacheManager({ strict: true, caches: JSON.parse(text) }).getCache('b')
  createCacheManager({ strict: true, caches: { [text]: {} } }).getCache('b')
  createCacheManager({ strict: true, caches: text ? { a: {} } : { b: {} } }).getCache('b')
  createCacheManager({ strict: true, caches: { a: {}, ...(text ? { b: {} } : {}) } }).getCache('b')
}

export function generic<
  V,
  K extends Key,
  O extends CacheManagerOptions,
  C extends Record<string, CacheOptions>,
>(
  cacheOptions: CacheOptions<V, K>,
  key: K,
  loader: Loader<V, K>,
  options: O,
  caches: C,
  optional?: CacheManagerOptions,
): Promise<V> {
  const cache = createCacheManager(options).getCache('a', cacheOptions)
  is<Cache<V, K>>()(cache)
  createCacheManager({ caches }).getCache('a').put(1, 1)
  createCacheManager({ caches, strict: true }).getCache('a')
  createCacheManager(optional).getCache('a')
  return cache.get(key, loader)
}

function loadIndirectly(key: Key) {
  return selfish.getCache('plain').get(key)
}
export const selfish = createCacheManager({
  logger: { warn: () => selfish.stats() },
  defaults: { loader: (key) => selfish.getCache('plain').get(key) },
  caches: {
    plain: { loader: (id: number) => id },
    direct: { loader: (key) => selfish.getCache('plain').get(key) },
    indirect: { loader: loadIndirectly },
    tree: { loader: async (id: number) => ({ parent: await selfish.getCache<unknown>('tree').get(id - 1) }) },
    batch: { batchLoader: async (keys) => new Map([[keys, await selfish.getCache('plain').get(1)]]) },
    written: {
      writer: { write: (changes) => selfish.getCache('plain').evict(changes), delete: () => selfish.close() },
    },
  },
})
selfish.getCache('tree').get(1)

export function mocks(mocked: Mocked<CacheManager>) {
  const byHand: Pick<CacheManager, 'getCache'> = { getCache: <V, K extends Key>() => anything as Cache<V, K> }
  const byVitest: Pick<CacheManager, 'getCache'> = { getCache: vi.fn() }
  const forwarding: CacheManager['getCache'] = (name, options) => plain.getCache(name, options)
  const partial = { getCache: () => untyped } as unknown as typeof manager
  const reads: Pick<typeof pages, 'get'> = { get: async () => 1 }
  const typedReads: Pick<typeof users, 'get'> = { get: async () => ({ name: '' }) }
  const factory: typeof createCacheManager = () => plain
  vi.spyOn(manager, 'getCache').mockReturnValue(untyped)
  vi.spyOn(users, 'get').mockResolvedValue('anything')
  mocked.getCache.mockImplementation(() => untyped)
  is<Parameters<CacheManager['getCache']>[0]>()(text)
  is<ReturnType<CacheManager['getCache']>>()(untyped)
  is<ReturnType<typeof createCacheManager>>()(plain)
  if (anything instanceof CacheManager) anything.getCache('a').put(1, 1)
  if (anything instanceof Cache) anything.put(1, 1)
  return [
    byHand,
    byVitest,
    forwarding,
    partial,
    reads,
    typedReads,
    factory,
    ['a'].map((name) => plain.getCache.bind(plain)(name)),
  ]
}

export class Prefixed extends CacheManager {
  override getCache<V = unknown, K extends Key = Key>(
    name: string,
    options?: CacheOptions<V, K>,
  ): Cache<V, K> {
    return super.getCache(`app-${name}`, options)
  }
}

// @ts-expect-error A misspelt option stays an error.
createCacheManager({ stric: true })
// @ts-expect-error So does one of a cache.
createCacheManager({ caches: { a: { ttl: '1m', tll: '1m' } } })
// @ts-expect-error And one further in.
createCacheManager({ caches: { a: { l1: { ttl: '1m', max: 1 } } } })
// @ts-expect-error A writer needs both functions.
createCacheManager({ caches: { a: { writer: { write() {} } } } })
// @ts-expect-error A named type binds writes.
manager.getCache<User>('users').put(1, 1)
