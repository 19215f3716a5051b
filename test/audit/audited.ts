import { createCacheManager, memoryHub } from 'tiercache'
import { onTestFinished, vi } from 'vitest'
import { ManualClock } from '../rigs/manual-clock.ts'

/** Long enough for an audit with the default `maxStaleness` to end. */
export const WHOLE_AUDIT = 3100

/** A cache in front of `rows` that audits every hit, on a clock that the test moves. */
export function audited(options = {}, managerOptions = {}) {
  const clock = new ManualClock()
  const redis = memoryHub()
  const start = (own = {}) => {
    const node = createCacheManager({ redis, clock, logger: false, ...own })
    onTestFinished(async () => void (await Promise.all([node.close(), clock.advance(1000)])))
    return node
  }
  const node = start(managerOptions)
  const rows = new Map<unknown, unknown>([['k', 1]])
  const loader = vi.fn(async (key, _context) => rows.get(key))
  const cache = node.getCache('things', { audit: 1, jitter: 0, loader, ...options })
  const [stale, errors] = [[], []]
  node.on('stale', (event) => stale.push(event))
  node.on('error', (event) => errors.push(event))
  /** Reads the key, and lets `ms` pass. */
  const read = async (ms = 0, key = 'k') => {
    const value = await cache.get(key)
    await clock.advance(ms)
    return value
  }
  return { clock, start, node, rows, loader, cache, stale, errors, read }
}
