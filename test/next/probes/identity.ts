import { CacheError } from 'tiercache'
import { manager } from './cache/manager.js'

const seen = globalThis as { managers?: Set<unknown> }

/** The managers that the bundles have shown so far, and what this bundle makes of an error from its own. */
export async function identity(): Promise<string> {
  seen.managers = (seen.managers ?? new Set()).add(manager)
  const error = await manager.evictTags(['']).catch((thrown) => thrown)
  return [
    `${seen.managers.size} manager`,
    manager.cacheNames().includes('next') ? 'with the handlers' : 'without the handlers',
    error.constructor === CacheError ? 'same copy' : 'other copy',
    error instanceof CacheError ? 'a CacheError' : 'no CacheError',
  ].join(', ')
}
