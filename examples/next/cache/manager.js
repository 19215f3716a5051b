import { globalCacheManager } from 'tiercache'

// Next.js loads this file once for the handlers and once in each bundle. All of them get the same manager.
export const manager = globalCacheManager({ redis: process.env.REDIS_URL ?? 'memory', namespace: 'blog' })
