import { Redis } from 'ioredis'
import { HOST, type Setup, TIMEOUT } from './subject.ts'

/** A connected client for a peer. The offline queue stays on, since it is what carries a write over an outage. */
export async function connect({ port, concurrent, guarded }: Setup): Promise<Redis> {
  const guards = guarded ? { commandTimeout: TIMEOUT, maxRetriesPerRequest: null } : {}
  const redis = new Redis({ host: HOST, port, enableAutoPipelining: concurrent, ...guards })
  redis.on('error', () => {})
  await redis.ping()
  return redis
}
