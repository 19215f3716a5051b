import { type CacheManagerOptions, createCacheManager } from 'tiercache'
import { onTestFinished } from 'vitest'

/** The Redis key of a part of the filter of the cache `things`. */
export const filterKey = (part: number | string) => `shop::bloom:1:things:${part}`

/** A connected node of the namespace `shop`, which is closed after the test. */
export async function startNode(redis: CacheManagerOptions['redis'], options: CacheManagerOptions = {}) {
  const node = createCacheManager({ redis, namespace: 'shop', logger: false, ...options })
  onTestFinished(async () => void (await node.close()))
  await node.ready()
  return node
}
