export { Cache } from './api/cache.ts'
export { createDecorators } from './api/decorators.ts'
export { CacheManager, type ComposedOptions } from './api/manager.ts'
export type { Codec, CodecContext } from './base/codec/codec.ts'
export { type CompressedOptions, compressed } from './base/codec/compressed.ts'
export { type EncryptedOptions, encrypted } from './base/codec/encrypted.ts'
export type { Frozen } from './base/codec/frozen.ts'
export { json } from './base/codec/json.ts'
export type { ClassConverter } from './base/codec/msgpack/classes.ts'
export { type MsgpackOptions, msgpack } from './base/codec/msgpack.ts'
export { CacheError, type CacheErrorCode } from './base/errors.ts'
export type { Key } from './base/keys/key.ts'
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
} from './base/options/options.ts'
export type { Clock } from './base/ports/clock.ts'
export type { ServerLimit } from './base/ports/shared-store.ts'
export type { Bloom } from './features/bloom/guard.ts'
export type { HeldLease, Lease, LeaseHit, LeaseOptions } from './features/lease/types.ts'
export type { HeldLock, LockOptions } from './features/locks/locks.ts'
export type { WarmOptions, WarmProgress } from './features/warm/warm.ts'
export type { Decorators } from './features/wrap/decorator-types.ts'
export type {
  CacheableOptions,
  CacheChoice,
  CacheEvictOptions,
  CachePutOptions,
} from './features/wrap/options.ts'
export type { WrapOptions, Wrapped } from './features/wrap/wrap.ts'
export type { ParkedWrite, ParkedWrites } from './features/writer/behind/parked.ts'
export type { CacheEvents, Undelivered } from './node/events.ts'
export type { Health, Waiting } from './node/health.ts'
export type { CacheStats, ManagerStats } from './node/stats/stats.ts'
export type { WriteResult } from './node/write-result.ts'
