export { type CachedFetch, fetchCache } from './fetch-cache.ts'
export { type FastifyCache, fastifyCache } from './node/fastify-cache.ts'
export { type HttpCache, httpCache } from './node/http-cache.ts'
export type { HttpCacheOptions } from './options.ts'
