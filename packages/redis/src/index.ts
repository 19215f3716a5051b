export type { RedisTarget } from '@tiercache/connection'
export { redisStore } from './redis-store.ts'
