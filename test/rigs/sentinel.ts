import type { Access } from './access.ts'
import { isInSync, QUICK_SYNC, type RedisRig, startGroup } from './redis.ts'
import { until } from './until.ts'

const NAME = 'cache'
const PATIENT = { timeout: 25_000, interval: 50 }

export interface SentinelRig {
  /** For ioredis, or for the `redis` option. */
  readonly options: { name: string; sentinels: { host: string; port: number }[] }
  /** The two servers in their present roles: `failover` swaps them. */
  readonly master: RedisRig
  readonly replica: RedisRig
  readonly sentinels: readonly RedisRig[]
  /**
   * Promotes the replica, and resolves once every sentinel names it. By default the old master stays
   * up and is demoted some seconds later; with `kill` it crashes and the sentinels find out.
   */
  failover(options?: { kill?: boolean }): Promise<void>
  stop(): Promise<void>
}

/** Starts a master, a replica and their sentinels. One sentinel needs no election, so it is quickest. */
export function startSentinel({
  sentinels: count = 1,
  args = [],
  ...access
}: Access & {
  sentinels?: number
  args?: readonly string[]
} = {}): Promise<SentinelRig> {
  return startGroup(async (start, stop) => {
    let master = await start({ args: [...QUICK_SYNC, ...args] })
    let replica = await start({
      args: [...QUICK_SYNC, ...args],
      config: `replicaof 127.0.0.1 ${master.port}`,
    })
    await until(() => isInSync(replica), PATIENT)

    const config = [
      `sentinel monitor ${NAME} 127.0.0.1 ${master.port} ${Math.floor(count / 2) + 1}`,
      `sentinel down-after-milliseconds ${NAME} 1500`,
      `sentinel failover-timeout ${NAME} 4000`,
      ...(access.password ? [`sentinel auth-pass ${NAME} ${JSON.stringify(access.password)}`] : []),
    ].join('\n')
    const sentinels = await Promise.all(
      Array.from({ length: count }, () => start({ config, args: ['--sentinel'] })),
    )
    const ask = async (sentinel: RedisRig | undefined, question: string): Promise<string> =>
      JSON.stringify(await sentinel?.client.call('SENTINEL', question, NAME))
    for (const sentinel of sentinels) {
      await until(async () => /"master-link-status"[,:]"ok"/.test(await ask(sentinel, 'REPLICAS')), PATIENT)
      await until(async () => (await ask(sentinel, 'SENTINELS')).split('"runid"').length === count, PATIENT)
    }

    return {
      options: { name: NAME, sentinels: sentinels.map(({ port }) => ({ host: '127.0.0.1', port })) },
      get master() {
        return master
      },
      get replica() {
        return replica
      },
      sentinels,
      async failover({ kill = false } = {}) {
        if (kill) await master.kill()
        else await until(() => ask(sentinels[0], 'FAILOVER'), PATIENT)
        for (const sentinel of sentinels) {
          // Unlike GET-MASTER-ADDR-BY-NAME, this changes only once clients have been told.
          const named = new RegExp(`"port"[,:]"${replica.port}"`)
          await until(async () => named.test(await ask(sentinel, 'MASTER')), PATIENT)
        }
        ;[master, replica] = [replica, master]
      },
      stop,
    }
  }, access)
}
