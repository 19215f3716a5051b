import { type ConnectionOptions, type RedisTarget, type Target, targetOf } from '@tiercache/connection'
import {
  escapeName,
  MARKER_WINDOW,
  type SharedStore,
  type StoreContext,
  type StoreSession,
} from '@tiercache/core/adapter'
import { RedisFilter } from './filter/redis-filter.ts'
import { RedisInventory } from './inventory.ts'
import { limitsOf } from './limits.ts'
import { redisLocks } from './locks/redis-locks.ts'
import { RedisMarkers } from './markers.ts'
import { RedisPublisher } from './publisher.ts'
import { RedisQueue } from './queue/redis-queue.ts'
import { RedisRecords } from './redis-records.ts'
import { redisReports } from './reports.ts'
import { Router } from './router.ts'

/** Small enough that Redis runs one batch of a burst while the node handles another. */
const MAX_BATCH = 50

/** L2 in Redis: standalone, behind Sentinel, or a Cluster. */
export function redisStore(redis: RedisTarget, options?: ConnectionOptions): SharedStore {
  const target = targetOf(redis, options)
  return { open: (context) => openStore(new Router(target, context), target, context) }
}

/** A session whose commands go through `router`. */
export function openStore(router: Router, target: Target, context: StoreContext): StoreSession {
  // No cache has an empty name, so whatever follows two colons is the namespace's own.
  const prefix = `${target.prefix}${context.namespace}:`
  const markers = new RedisMarkers(router, context, `${prefix}:markers:1`)
  let filters = false
  return {
    // Keys of one slot cannot share a command while the slot is moving, and few keys share a slot anyway.
    maxBatch: target.seeds === undefined ? MAX_BATCH : 1,
    remote: true,
    markerWindow: MARKER_WINDOW,
    records: (cache, admitted = false) =>
      new RedisRecords(router, context, cache, `${prefix}${escapeName(cache)}:`, admitted),
    filter(cache) {
      filters = true
      return new RedisFilter(router, prefix, cache)
    },
    locks: redisLocks(router, prefix),
    queue: (cache) => new RedisQueue(router, prefix, cache),
    mark: (request) => markers.mark(request),
    reports: redisReports(router, context.sender, `${prefix}:reports:1`),
    inventory: new RedisInventory(router, context, prefix),
    publisher: new RedisPublisher(router, prefix),
    limits: () => limitsOf(router.servers, router.capabilities, context.onFailover, filters),
    retryNow: () => router.masters.connect(),
    close: () => router.close(),
  }
}
