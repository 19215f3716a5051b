import { Redis } from 'ioredis'
import type { Cleanup } from './cleanup.ts'
import { RedisServer } from './redis-server.ts'

const TIMEOUT = 3000

/** The L2 that the nodes share. */
export interface Backend {
  /** Undefined for the embedded store. */
  readonly url: string | undefined
  /** Tells the user what it is. */
  readonly description: string
}

const EMBEDDED = 'all nodes run in this one process, on the embedded store.'

/** The given Redis, else a private one, else the embedded store. */
export async function openBackend(
  given: string | undefined,
  namespace: string,
  cleanup: Cleanup,
): Promise<Backend> {
  if (given === 'memory') return { url: undefined, description: `No Redis: ${EMBEDDED}` }
  if (given !== undefined) {
    const { host } = new URL(given)
    await withClient(given, `Cannot use the Redis at ${host}`, (client) => client.ping())
    cleanup.add(() =>
      withClient(given, `Keys of ${namespace} are left`, (client) => purge(client, namespace)),
    )
    return { url: given, description: `Redis: ${host}, under the namespace ${namespace}.` }
  }
  try {
    const server = await RedisServer.start()
    cleanup.add(() => server.stop())
    return { url: server.url, description: `Redis: a private redis-server on port ${server.port}.` }
  } catch (error) {
    const missing = (error as NodeJS.ErrnoException).code === 'ENOENT'
    const cause = missing ? 'There is no redis-server on PATH' : (error as Error).message
    const advice = 'To see separate processes, install Redis or give --redis URL.'
    return { url: undefined, description: `No Redis. ${cause}, so ${EMBEDDED} ${advice}` }
  }
}

async function withClient(
  url: string,
  failure: string,
  work: (client: Redis) => Promise<unknown>,
): Promise<void> {
  const client = new Redis(url, {
    lazyConnect: true,
    retryStrategy: null,
    connectTimeout: TIMEOUT,
    commandTimeout: TIMEOUT,
    disconnectTimeout: 0,
  })
  // A failed connect rejects with "Connection is closed"; only the event has the cause.
  let cause: NodeJS.ErrnoException | undefined
  client.on('error', (error) => {
    cause ??= error
  })
  try {
    await client.connect()
    await work(client)
  } catch (error) {
    cause ??= error as Error
    // The error itself may carry the password, as an argument of the failed command.
    throw new Error(`${failure}: ${cause.message || cause.code}`)
  } finally {
    client.disconnect()
  }
}

async function purge(client: Redis, namespace: string): Promise<void> {
  for await (const keys of client.scanBufferStream({ match: `*${namespace}*`, count: 1000 })) {
    if (keys.length > 0) await client.unlink(keys)
  }
}
