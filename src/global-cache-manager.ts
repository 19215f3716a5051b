import { CacheError, type CacheManager } from '@tiercache/core'
import { needsRestart, nodeOf, Reloads, resolveSettings } from '@tiercache/core/adapter'
import type { AnyCaches, Inferring, NamesOf, ValuesOf } from './configured-types.ts'
import { ADAPTER_FIELDS, type CacheManagerOptions, createCacheManager } from './create-cache-manager.ts'

/** Every copy and version of the package reads this, so its name and its shape are permanent. */
const REGISTRY = Symbol.for('tiercache.managers')

interface Registered {
  readonly manager: CacheManager
  /** Takes the options of a later call. It is code of the copy that made the manager. */
  reload(options: CacheManagerOptions): void
}

/** The fields, at any depth, by which options and clients of the Redis libraries name their server. */
const ADDRESS_FIELDS = 'options startupNodes rootNodes socket url host port path name db database keyPrefix'

/**
 * As `createCacheManager`, but with one manager for each process and namespace, across bundles and hot
 * reloads. Later calls add caches and replace callbacks. A closed manager is replaced.
 */
export function globalCacheManager<Caches extends AnyCaches, Strict extends boolean>(
  options: Inferring<CacheManagerOptions, Caches, Strict>,
): CacheManager<ValuesOf<Caches>, NamesOf<Caches, Strict>>
/** The same, for options whose type says nothing of the caches. */
export function globalCacheManager(options?: CacheManagerOptions): CacheManager
export function globalCacheManager(options: CacheManagerOptions = {}): CacheManager {
  const { namespace } = resolveSettings(options, ADAPTER_FIELDS)
  const global = globalThis as { [REGISTRY]?: Map<string, Registered> }
  global[REGISTRY] ??= new Map()
  let registered = global[REGISTRY].get(namespace)
  if (registered === undefined || registered.manager.health().status === 'closed') {
    registered = register(options)
    global[REGISTRY].set(namespace, registered)
  }
  registered.reload(options)
  return registered.manager
}

function register(first: CacheManagerOptions): Registered {
  const manager = createCacheManager(first)
  const { settings, policies, events } = nodeOf(manager) as NonNullable<ReturnType<typeof nodeOf>>
  const address = addressOf(first)
  const warn = (message: string): void => events.warnOnce(message)
  const reloads = new Reloads(warn)
  return {
    manager,
    reload(options) {
      // Its evictions would go to a Redis that the caller does not mean.
      if (addressOf(options) !== address) throw new CacheError('INVALID_OPTION', needsRestart('redis'))
      const { logger: _, ...later } = resolveSettings(options, ADAPTER_FIELDS)
      policies.reload(options, reloads)
      for (const field of Object.keys(later) as (keyof typeof later)[]) {
        if (options[field] !== undefined && later[field] !== settings[field]) warn(needsRestart(field))
      }
    },
  }
}

/** Tells one Redis from another. A reload makes its client or hub anew, so their identity says nothing. */
function addressOf(options: CacheManagerOptions): string | undefined {
  const redis = 'redis' in options ? options.redis : 'memory'
  if (typeof redis !== 'object' || redis === null) return redis
  return 'shared' in redis ? 'hub' : JSON.stringify(redis, ADDRESS_FIELDS.split(' '))
}
