export type { RedisTarget } from '@tiercache/connection'
export { redisBus } from './redis-bus.ts'
