export type { Bloom } from './bloom/guard.ts'
export { Cache } from './cache.ts'
export type { Codec, CodecContext } from './codec/codec.ts'
export { type CompressedOptions, compressed } from './codec/compressed.ts'
export { type EncryptedOptions, encrypted } from './codec/encrypted.ts'
export { json } from './codec/json.ts'
export { type MsgpackOptions, msgpack } from './codec/msgpack.ts'
export { CacheError, type CacheErrorCode } from './errors.ts'
export type { Key } from './keys/key.ts'
export type { HeldLock, LockOptions } from './locks/locks.ts'
export { CacheManager, type ComposedOptions } from './manager.ts'
export type { CacheEvents, Undelivered } from './node/events.ts'
export type { Health } from './node/health.ts'
export type {
  BatchLoader,
  CacheOptions,
  Change,
  Duration,
  EntryOptions,
  GetOptions,
  LoadContext,
  Loader,
  Logger,
  ManagerOptions,
  StandardSchema,
  Writer,
} from './options/options.ts'
export type { Clock } from './ports/clock.ts'
export type { WarmOptions, WarmProgress } from './read/warm.ts'
export type { CacheStats, ManagerStats } from './stats/stats.ts'
export type { Decorators } from './wrap/decorator-types.ts'
export { createDecorators } from './wrap/decorators.ts'
export type { CacheableOptions, CacheChoice, CacheEvictOptions, CachePutOptions } from './wrap/options.ts'
export type { WrapOptions, Wrapped } from './wrap/wrap.ts'
export type { WriteResult } from './write/result.ts'
export type { ParkedWrite, ParkedWrites } from './writer/parked.ts'
