import type { Redis, RedisOptions } from 'ioredis'

interface SentinelConnector {
  connectToSentinel?(endpoint: unknown, options?: RedisOptions): Redis
}

/**
 * Takes charge of the connections that a client opens to sentinels, and gives what ends them all.
 * ioredis has no option for them, and lets one to a hung sentinel keep the process alive for seconds.
 * `onRejoined` is called when one that was lost is back.
 */
export function adoptSentinels(client: Redis, onRejoined: () => void): () => void {
  const { connector } = client as unknown as { connector?: SentinelConnector }
  const connect = connector?.connectToSentinel?.bind(connector)
  const open = new Set<Redis>()
  if (connector !== undefined && connect !== undefined) {
    connector.connectToSentinel = (endpoint, options): Redis => {
      const sentinel = connect(endpoint, { ...options, disconnectTimeout: 0, disableClientInfo: true })
      open.add(sentinel)
      sentinel.once('reconnecting', () => sentinel.on('ready', onRejoined))
      return sentinel.once('end', () => open.delete(sentinel))
    }
  }
  return () => {
    for (const sentinel of open) sentinel.disconnect()
    open.clear()
  }
}
