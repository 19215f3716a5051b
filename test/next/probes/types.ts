// The build type-checks this file, which holds the handlers to Next.js's own types.
import type { CacheHandler as ComponentsHandler } from 'next/dist/server/lib/cache-handlers/types'
import type { CacheHandler } from 'next/dist/server/lib/incremental-cache'
import { cacheComponentsHandler, cacheHandler } from 'tiercache/next'
import { manager } from './cache/manager.js'

export const incremental: typeof CacheHandler = cacheHandler(manager)
export const components: ComponentsHandler = cacheComponentsHandler(manager)
