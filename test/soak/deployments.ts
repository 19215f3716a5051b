import { type RedisRig, startCluster, startProxy, startRedis, startSentinel } from '../rigs/index.ts'

/** The servers of each deployment, and its `redis` option for a node that reaches them by `natMap`. */
export const DEPLOYMENTS = {
  async standalone() {
    const redis = await startRedis()
    return { servers: [redis], targetOf: (natMap) => Object.values(natMap)[0], stop: redis.stop }
  },
  async sentinel() {
    const { master, replica, options, stop } = await startSentinel()
    return { servers: [master, replica], targetOf: (natMap) => ({ ...options, natMap }), stop }
  },
  async cluster() {
    const { servers, stop } = await startCluster({ replicas: 1 })
    return { servers, targetOf: (natMap) => ({ seeds: Object.values(natMap), natMap }), stop }
  },
}

/** A proxy to each server, for one node. */
export async function linkTo(servers: readonly RedisRig[]) {
  const links = await Promise.all(servers.map(({ port }) => startProxy(port)))
  const routes = servers.map(({ port }, at) => [
    `127.0.0.1:${port}`,
    { host: '127.0.0.1', port: links[at].port },
  ])
  return { links, natMap: Object.fromEntries(routes) }
}
