import { Cluster } from 'ioredis'
import type { Scene } from './scene.ts'

function endingWith(scene: Scene, client) {
  scene.atEnd(() => client.disconnect())
  return client.on('error', () => {})
}

function dialled(scene: Scene, address: object) {
  return {
    target: (options?) => ({ ...address, ...options }),
    client: ({ Redis }, options?) => endingWith(scene, new Redis({ ...address, ...options })),
  }
}

/**
 * Starts each way to run Redis. `target` makes the `redis` option from ioredis options, and `client` makes a
 * connected client with a copy of ioredis. `servers` are those that hold data.
 */
export const DEPLOYMENTS = {
  async 'one Redis'(scene: Scene, access?) {
    const redis = await scene.redis(access)
    return { servers: [redis], sentinels: [], ...dialled(scene, { host: '127.0.0.1', port: redis.port }) }
  },
  async Sentinel(scene: Scene, access?) {
    const { master, sentinels, options } = await scene.sentinel(access)
    return { servers: [master], sentinels, ...dialled(scene, options) }
  },
  async Cluster(scene: Scene, access?) {
    const { servers, seeds } = await scene.cluster(access)
    return {
      servers,
      sentinels: [],
      target: (redisOptions?) => new Cluster(seeds, { lazyConnect: true, redisOptions }),
      client: (library, options?) => endingWith(scene, new library.Cluster(seeds, options)),
    }
  },
}
