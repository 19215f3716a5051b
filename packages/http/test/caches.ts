import { type CacheOptions, createCacheManager } from 'tiercache'
import { onTestFinished } from 'vitest'
import { ManualClock } from '../../../test/rigs/manual-clock.ts'

/** An in-process cache whose clock the test moves. */
export function newCache(options: CacheOptions = {}) {
  const clock = new ManualClock()
  const manager = createCacheManager({ clock, logger: false })
  onTestFinished(() => manager.close())
  return { clock, manager, cache: manager.getCache('pages', { jitter: 0, ...options }) }
}
