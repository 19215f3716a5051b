export { cacheComponentsHandler } from './cache-components-handler.ts'
export { cacheHandler } from './cache-handler.ts'
export type { CacheComponentsHandler, CacheHandlerClass } from './next-types.ts'
export type { NextHandlerOptions } from './storage.ts'
