import { Global, Inject, Logger, Module, type OnApplicationShutdown } from '@nestjs/common'
import { CacheManager, createCacheManager, createDecorators } from 'tiercache'

/** Decorators run before Nest has made any provider, so each call takes the manager from its service. */
export const { Cacheable, CacheConfig, CacheEvict, CachePut } = createDecorators(
  (service: { caches: CacheManager }) => service.caches,
)

function createManager(): CacheManager {
  const logger = new Logger('Cache')
  return createCacheManager({
    redis: process.env.REDIS_URL ?? 'memory',
    namespace: 'shop',
    strict: true,
    caches: { products: { ttl: '10m' }, catalogue: { ttl: '1m' } },
    logger: { warn: (line) => logger.warn(line), info: (line) => logger.log(line) },
  })
}

/** Provides the `CacheManager`, and closes it with the app. */
@Global()
@Module({ providers: [{ provide: CacheManager, useFactory: createManager }], exports: [CacheManager] })
export class CachingModule implements OnApplicationShutdown {
  constructor(@Inject(CacheManager) private readonly caches: CacheManager) {}

  // Nest calls this hook after the last request has ended. In `onModuleDestroy`, some still have to evict.
  async onApplicationShutdown(): Promise<void> {
    await this.caches.close()
    new Logger('Cache').log('Closed')
  }
}
