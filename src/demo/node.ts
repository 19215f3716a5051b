import type { Cache, CacheManager, ManagerOptions } from '@tiercache/core'
import type { Database, Product } from './database.ts'
import type { Flags } from './flags.ts'

/** How long after a load a read of `offers` starts a preload. */
export const PRELOAD_AFTER = 1000

/** The `maxStaleness` of `stock`. */
export const MAX_STALENESS = 1000

/** The demo's caches. */
export type CacheName = 'products' | 'prices' | 'offers' | 'stock' | 'pages'

/** Where an answer came from. */
export type Tier = 'L1' | 'L2' | 'database'

/** One read, as its node saw it. */
export interface Answer {
  readonly value: Product | null
  readonly tier: Tier
  readonly ms: number
}

/** What the demo can ask of a node, in this process or in another. */
export interface Node {
  /** Call it only while the node has no other read of that cache under way: the tier comes from its counts. */
  read(cache: CacheName, id: number): Promise<Answer>
  /** Starts all the reads at once. */
  readAll(cache: CacheName, ids: number[]): Promise<(Product | null)[]>
  peek(cache: CacheName, id: number): Promise<Product | null | undefined>
  evict(cache: CacheName, id: number): Promise<'done' | 'queued'>
  close(): Promise<void>
}

/** A manager's options, with the namespace given. */
export type NodeOptions = ManagerOptions & { readonly namespace: string }

/** The options of every node. Only `products` has short TTLs: elsewhere, expiry must not pass for eviction. */
export function managerOptions(namespace: string, { l1Ttl, l2Ttl }: Flags): NodeOptions {
  return {
    namespace,
    logger: false,
    defaults: { jitter: 0 },
    caches: {
      products: { l1: { ttl: l1Ttl }, l2: { ttl: l2Ttl } },
      prices: {},
      offers: { l2: { ttl: 10_000, preload: 10_000 - PRELOAD_AFTER } },
      stock: { maxStaleness: MAX_STALENESS },
      pages: { derived: true },
    },
  }
}

/** An application in small: it reads products through its caches. */
export async function startNode(manager: CacheManager, database: Pick<Database, 'query'>): Promise<Node> {
  const open = (name: CacheName): Cache<Product | null> => manager.getCache<Product | null>(name)
  const caches = {
    products: open('products'),
    prices: open('prices'),
    offers: open('offers'),
    stock: open('stock'),
    pages: open('pages'),
  }
  const get = (name: CacheName, id: number): Promise<Product | null> =>
    name === 'pages'
      ? caches.pages.get(id, () => get('prices', id))
      : caches[name].get(id, () => database.query(id), { tags: [`product:${id}`] })

  await manager.ready()
  return {
    async read(name, id) {
      const before = caches[name].stats()
      const start = performance.now()
      const value = await get(name, id)
      const ms = performance.now() - start
      const { l1Hits, l2Hits } = caches[name].stats()
      return { value, ms, tier: l1Hits > before.l1Hits ? 'L1' : l2Hits > before.l2Hits ? 'L2' : 'database' }
    },
    readAll: (name, ids) => Promise.all(ids.map((id) => get(name, id))),
    peek: async (name, id) => caches[name].peek(id),
    evict: (name, id) => caches[name].evict(id),
    async close() {
      await manager.close()
    },
  }
}
