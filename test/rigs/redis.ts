import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { Redis, type RedisOptions } from 'ioredis'
import { freePort, RedisServer, type RedisServerOptions } from '../../src/demo/redis-server.ts'
import { type Access, argumentsFor } from './access.ts'

export interface RedisRig {
  readonly url: string
  readonly port: number
  readonly dir: string
  /** Changes with each restart; undefined while the server is down. */
  readonly pid: number | undefined
  /** The test's own connection. It opens on first use and comes back after a restart. */
  readonly client: Redis
  /** Ends the server and removes its files. */
  stop(): Promise<void>
  /** SIGKILL. The files stay for `restart`. */
  kill(): Promise<void>
  /**
   * Starts again on the same port, empty by default. With `keepData`, a running server saves first,
   * and a killed one comes back from its last `client.save()`: an older snapshot.
   */
  restart(options?: { keepData?: boolean }): Promise<void>
  /** SIGSTOP: connections stay open and nothing answers. */
  pause(): void
  resume(): void
}

export interface RedisRigOptions extends RedisServerOptions, Access {
  /** For the rig's own client, such as the password that `args` sets. */
  readonly clientOptions?: Pick<RedisOptions, 'username' | 'password' | 'db' | 'tls' | 'port'>
}

/** Starts a real `redis-server` on loopback. */
export async function startRedis(options: RedisRigOptions = {}): Promise<RedisRig> {
  const { clientOptions, password, certificate, config, args = [] } = options
  const port = options.port ?? (certificate && (await freePort()))
  const server = await RedisServer.start({ config, port, args: [...argumentsFor(options, port), ...args] })
  const client = new Redis({
    host: '127.0.0.1',
    port: server.port,
    lazyConnect: true,
    retryStrategy: () => 50,
    password,
    tls: certificate && { ca: certificate.ca },
    ...clientOptions,
  })
  // Tests take the server away on purpose; a command that suffers from it still rejects.
  client.on('error', () => {})

  const signal = (name: NodeJS.Signals): void => {
    if (server.pid === undefined) throw new Error(`Cannot send ${name}: the server is down`)
    process.kill(server.pid, name)
  }

  return {
    url: server.url,
    port: server.port,
    dir: server.dir,
    get pid() {
      return server.pid
    },
    client,
    async stop() {
      client.disconnect()
      await server.stop()
    },
    kill: () => server.kill(),
    async restart({ keepData = false } = {}) {
      if (keepData && server.pid !== undefined) {
        signal('SIGCONT')
        await client.save()
      }
      await server.kill()
      for (const data of keepData ? [] : ['dump.rdb', 'appendonlydir']) {
        rmSync(join(server.dir, data), { recursive: true, force: true })
      }
      await server.launch()
    },
    pause: () => signal('SIGSTOP'),
    resume: () => signal('SIGCONT'),
  }
}

/** Runs `build`, which starts servers with the function it is given, and stops them all if it throws. */
export async function startGroup<T>(
  build: (start: typeof startRedis, stop: () => Promise<void>) => Promise<T>,
  access: Access = {},
): Promise<T> {
  const started: Promise<RedisRig>[] = []
  const stop = async (): Promise<void> => {
    await Promise.allSettled(started.map(async (server) => (await server).stop()))
  }
  const start: typeof startRedis = (options) => {
    const server = startRedis({ ...access, ...options })
    started.push(server)
    return server
  }
  try {
    return await build(start, stop)
  } catch (error) {
    await stop()
    throw error
  }
}

/** Lets a replica sync at once instead of after Redis's five-second wait for more replicas. */
export const QUICK_SYNC = ['--repl-diskless-sync-delay', '0', '--repl-ping-replica-period', '1']

/** Whether a replica has finished its first sync and follows its master. */
export async function isInSync(replica: RedisRig): Promise<boolean> {
  return (await replica.client.info('replication')).includes('master_link_status:up')
}
