import { createNotificationPair, Loader, RedisCache } from 'layered-loader'
import { connect } from './ioredis.ts'
import { L1_TTL, L2_TTL, type Setup, type Subject } from './subject.ts'

export async function open(setup: Setup): Promise<Subject> {
  const clients = await Promise.all([
    connect(setup),
    connect(setup),
    connect({ ...setup, concurrent: false }),
  ])
  const [redis, publisherRedis, consumerRedis] = clients
  const ignore = (): void => {}
  const pair = createNotificationPair<object>({
    channel: 'rows',
    publisherRedis,
    consumerRedis,
    errorHandler: ignore,
  })
  const loader = new Loader<object>({
    inMemoryCache: { cacheType: 'lru-map', maxItems: setup.l1Entries, ttlInMsecs: L1_TTL },
    asyncCache: new RedisCache<object>(redis, { json: true, prefix: 'rows', ttlInMsecs: L2_TTL }),
    dataSourceGetOneFn: setup.load,
    notificationConsumer: pair.consumer,
    notificationPublisher: pair.publisher,
    logger: { error: ignore },
  })
  await loader.init()
  return {
    get: (key) => loader.get(key),
    put: (key, value) => loader.forceSetValue(key, value),
    evict: (key) => loader.invalidateCacheFor(key),
    close: async () => clients.map((client) => client.disconnect()),
  }
}
