import { CacheError, CacheManager, type Clock, type ManagerOptions } from '@tiercache/core'
import { checkFields, checkFunction, MANAGER_FIELDS } from '@tiercache/core/adapter'
import { type MemoryHub, memoryHub, memoryStore } from '@tiercache/memory'
import { redisBus } from '@tiercache/pubsub'
import { type ConnectionOptions, type RedisTarget, redisStore } from '@tiercache/redis'
import type { AnyCaches, Inferring, NamesOf, ValuesOf } from './configured-types.ts'

/** The options that say what a manager runs on. */
export const ADAPTER_FIELDS: readonly string[] = ['redis', 'credentials', 'clock']

/** The options of {@link createCacheManager}. */
export interface CacheManagerOptions extends ManagerOptions, ConnectionOptions {
  /**
   * A URL, ioredis options, or a client of ioredis, iovalkey or node-redis, which is never changed or closed.
   * With `'memory'`, or left out, L2 is in this process; managers given one `memoryHub()` share theirs.
   */
  redis?: RedisTarget | MemoryHub
  /** For tests that move time by hand. */
  clock?: Clock
}

/** Makes a node with memory as L1 and Redis as L2, kept in step with the other nodes by pub/sub. */
export function createCacheManager<Caches extends AnyCaches, Strict extends boolean>(
  options: Inferring<CacheManagerOptions, Caches, Strict>,
): CacheManager<ValuesOf<Caches>, NamesOf<Caches, Strict>>
/** The same, for options whose type says nothing of the caches. */
export function createCacheManager(options?: CacheManagerOptions): CacheManager
export function createCacheManager(options: CacheManagerOptions = {}): CacheManager {
  checkFields(options, '', [...MANAGER_FIELDS, ...ADAPTER_FIELDS])
  const { redis, credentials, ...rest } = options
  if (credentials !== undefined) checkFunction(credentials, 'credentials')
  return new CacheManager({
    ...rest,
    local: memoryStore(),
    ...backendOf('redis' in options ? redis : 'memory', { credentials }),
  })
}

function backendOf(redis: CacheManagerOptions['redis'], connection: ConnectionOptions): MemoryHub {
  if (redis === 'memory') return memoryHub()
  // An unset variable must not leave a fleet running unsynchronised.
  if (!redis || (typeof redis === 'string' && redis.trim() === '')) {
    const advice =
      typeof redis === 'string'
        ? "give a URL, or unset the variable and write process.env.REDIS_URL ?? 'memory' to run without Redis"
        : "to run without Redis where it is unset, write process.env.REDIS_URL ?? 'memory'"
    throw new CacheError('INVALID_OPTION', `redis: is present but empty; ${advice}`)
  }
  if (typeof redis === 'object' && 'shared' in redis) return { shared: redis.shared, bus: redis.bus }
  return { shared: redisStore(redis, connection), bus: redisBus(redis, connection) }
}
