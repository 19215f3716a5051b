import { type Cache, type CacheManager, createCacheManager, type Frozen, globalCacheManager } from 'tiercache'
import { z } from 'zod'
import { is } from './is.ts'

type User = { name: string }
declare function findUser(id: number): Promise<User | null>
declare const plain: CacheManager

export const untyped = plain.getCache('a', { ttl: '1m' })
is<User | null>()(await untyped.get(1, findUser, { tags: (user) => [user?.name ?? 'none'] }))
is<string>()(await untyped.get(1, async (id, context) => id.toFixed() + context.ttl))
is<(boolean | undefined)[]>()(await untyped.getMany([1], (ids) => new Map(ids.map((id) => [id, id > 0]))))
is<unknown>()(await untyped.get(1))

export const manager = createCacheManager({
  strict: true,
  caches: {
    users: { ttl: '1m', loader: findUser },
    lengths: { loader: async (key, context) => `${key}${context.ttl}`.length },
    flags: { batchLoader: async (keys) => new Map(keys.map((key) => [key, key === 1])) },
    sizes: { schema: z.string().transform(Number), loader: () => '12' },
    pages: { l1: { expireAfter: 'access' } },
  },
})
export const users = manager.getCache('users')
is<User | null | undefined>()(await users.get(1))
is<User | null>()(await users.get(1, () => null))
is<User | null | undefined>()(users.peek(1))
is<number | undefined>()(await manager.getCache('lengths', { ttl: '1m' }).get(1))
is<(boolean | undefined)[]>()(await manager.getCache('flags').getMany([1]))
is<number | undefined>()(await manager.getCache('sizes').get(1))
is<number>()(await manager.getCache('pages').get(1, () => 1 + 1))
export const named: Cache<User | null> = users

// @ts-expect-error The name is misspelt.
manager.getCache('usres')
// @ts-expect-error Options do not excuse it.
manager.getCache('usres', { loader: findUser })
// @ts-expect-error Nor does a global manager.
globalCacheManager({ strict: true, caches: { users: {} } }).getCache('usres')
const lenient = globalCacheManager({ caches: { users: { loader: findUser } } })
is<User | null | undefined>()(await lenient.getCache('users').get(1))
is<unknown>()(await lenient.getCache('other').get(1))

declare const injected: CacheManager<{ users: User }, 'users'>
is<User | undefined>()(await injected.getCache('users').get(1))

type Id = string & { brand: 'id' }
type Row = {
  id: Id
  list: { n: number }[]
  pair: [1, User]
  at: Date
  map: Map<string, User[]>
  set: Set<User>
  bytes: Buffer
  rest: unknown
  next?: Row
}
declare const row: Row
const rows = plain.getCache<Frozen<Row>>('rows')
await rows.put(1, row)
const frozen = await rows.get(1, () => row)
is<Id>()(frozen.id)
is<Buffer>()(frozen.bytes)
is<unknown>()(frozen.rest)
is<1>()(frozen.pair[0])
frozen.list.toSorted((a, b) => a.n - b.n)
new Intl.DateTimeFormat().format(frozen.at)
// @ts-expect-error It would throw.
frozen.list.sort()
// @ts-expect-error At any depth.
frozen.next?.map.get('a')?.push({ name: '' })
// @ts-expect-error In a tuple.
frozen.pair[1].name = ''
// @ts-expect-error A Date.
frozen.at.setTime(0)
// @ts-expect-error A Map.
frozen.map.clear()
// @ts-expect-error A Set.
frozen.set.clear()
