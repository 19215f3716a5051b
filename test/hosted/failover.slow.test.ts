import { setTimeout as sleep } from 'node:timers/promises'
import { systemClock } from '@tiercache/core/adapter'
import { describe, expect } from 'vitest'
import { DEPLOYMENTS } from '../faults/deployments.ts'
import {
  expectFreshInTime,
  expectInStep,
  figureOf,
  hold,
  keysOf,
  recovered,
  stopReplication,
  test,
} from '../faults/scene.ts'
import { loadRelease, releaseMissing } from '../release/released.ts'
import { freePort, until } from '../rigs/index.ts'
import { addUser, NO_IDS, NO_RUN_ID, STOCK_ROLE } from './differences.ts'
import { expectEveryCallWithinLimits, imitate } from './scene.ts'

// The first load builds it, and the nodes of other tests would take that pause for a freeze.
const release = releaseMissing ? undefined : loadRelease()

const UNIDENTIFIED = {
  'only a replication id': { differences: [NO_RUN_ID] },
  'no id at all': { differences: [NO_IDS] },
  'no INFO': { rules: STOCK_ROLE },
}

/** Two nodes have evicted `k`, and the replica, which has just been promoted, never heard of it. */
async function lostEviction(scene, service) {
  const rig = await imitate(scene, service, { replica: true })
  const nodes = [await scene.node(rig.target), await scene.node(rig.target)]
  await hold(nodes, 'k')
  await stopReplication(rig.redis, rig.replica)
  expect(await scene.update(nodes[0], 'k')).toBe('done')
  await until(() => nodes[1].cache.peek('k') === undefined)
  await rig.replica.client.replicaof('NO', 'ONE')
  expect(await rig.replica.client.exists('shop:things:k')).toBe(1)
  return { ...rig, nodes }
}

/** Whether a new node finds `k` in L2. */
async function isWarm(scene, target) {
  const { manager } = await scene.node(target)
  const found = await manager.getCache('things').get('k', () => 'cold')
  await manager.close()
  return found !== 'cold'
}

describe.concurrent.for(Object.keys(UNIDENTIFIED))('a server with %s', (kind) => {
  const service = UNIDENTIFIED[kind]

  test('never brings an evicted value back in a failover', async ({ scene }) => {
    const { proxy, replica, nodes } = await lostEviction(scene, service)
    // The store is read the moment that it is back, before any heartbeat.
    const reads = nodes.map(
      ({ manager, cache }) =>
        new Promise((resolve) => {
          manager.on(
            'state',
            ({ redis }) => redis === 'up' && manager.health().status !== 'closed' && resolve(cache.get('k')),
          )
        }),
    )
    proxy.failOver(replica, 'subscribers')
    expect(await Promise.all(reads)).toEqual(['new', 'new'])
    // The subscribers were left on the old master.
    await expectInStep(...nodes)
  })

  test('nor in one that no node lived to see', async ({ scene }) => {
    const { proxy, replica, nodes, target } = await lostEviction(scene, service)
    await Promise.all(nodes.map(({ manager }) => manager.close()))
    proxy.failOver(replica)
    expect(await (await scene.node(target)).cache.get('k')).toBe('new')
  })

  test('nor after a restart from a snapshot', async ({ scene }) => {
    const { redis, target } = await imitate(scene, service)
    const node = await scene.node(target)
    await hold([node], 'k')
    await redis.client.save()
    await scene.update(node, 'k')
    await node.manager.close()
    await redis.kill()
    await redis.restart({ keepData: true })
    if (service.rules) await addUser([redis])
    expect(await redis.client.exists('shop:things:k')).toBe(1)
    expect(await (await scene.node(target)).cache.get('k')).toBe('new')
  })

  test('is told of an eviction that the deposed master confirmed', async ({ scene }) => {
    const { proxy, replica, target, nodes } = await lostEviction(scene, service)
    await nodes[1].manager.close()
    const direct = await imitate(scene, { differences: service.differences })
    direct.proxy.failOver(replica)
    const prompt = await scene.node({ ...target, port: direct.proxy.port })
    await hold([prompt], 'other')
    expect(await scene.update(nodes[0], 'other')).toBe('done')
    proxy.failOver(replica)
    await expectInStep(nodes[0], prompt)
    await expectFreshInTime(prompt, 'other')
  })

  test('stays warm while nodes come, go and reconnect', async ({ scene }) => {
    const { redis, proxy, target } = await imitate(scene, service)
    const first = await scene.node(target)
    await hold([first], 'k')
    await first.cache.evict('other')
    expect(await isWarm(scene, target)).toBe(true)
    proxy.dropCommands()
    await until(() => first.events.state.some(({ redis }) => redis === 'down'))
    await recovered(first)
    const second = await scene.node(target)
    await sleep(1500)
    await first.manager.close()
    expect(await isWarm(scene, target)).toBe(true)
    expect(await second.cache.get('k', () => 'cold')).toBe('old')
    await second.manager.close()
    await until(async () => (await redis.client.pubsub('CHANNELS')).length === 0)
    expect(await isWarm(scene, target), 'once no node is left').toBe(kind === 'only a replication id')
  })

  test('is left once it has become a replica', async ({ scene }) => {
    const { redis, target } = await imitate(scene, service)
    const { manager } = await scene.node(target)
    await redis.client.replicaof('127.0.0.1', await freePort())
    await until(() => /read-only replica/.test(manager.health().cause))
  })
})

describe.concurrent('a user without INFO', () => {
  test.for(Object.keys(DEPLOYMENTS))('can do everything on %s', async (kind, { scene }) => {
    const { servers, target } = await DEPLOYMENTS[kind](scene, {})
    await expectEveryCallWithinLimits(scene, target(await addUser(servers)))
  })

  test('shares entries with a user who has it', async ({ scene }) => {
    const { redis, target } = await imitate(scene, { rules: STOCK_ROLE })
    const [limited, full] = [await scene.node(target), await scene.node(redis.url)]
    await expectInStep(limited, full)
    await hold([limited], 'k')
    await sleep(2500)
    expect(await full.cache.get('k', () => 'cold')).toBe('old')
  })

  test('is told when a Cluster node is taken for a whole Redis', async ({ scene }) => {
    const { servers } = await DEPLOYMENTS.Cluster(scene, {})
    const { manager } = scene.start({ host: '127.0.0.1', port: servers[0].port, ...(await addUser(servers)) })
    await expect(manager.ready()).rejects.toThrow(/pass an ioredis Cluster/)
  })
})

describe.concurrent('an ordinary Redis', () => {
  test('gets no INFO from a busy node, and no third connection', async ({ scene }) => {
    const { redis, proxy, target } = await imitate(scene, {})
    const { cache } = await scene.node(target)
    proxy.commands.length = 0
    await until(
      async () =>
        (await cache.get(`${Math.random()}`)) && proxy.commands.filter((name) => name === 'ping').length > 3,
    )
    expect(proxy.commands.filter((name) => ['info', 'time', 'publish'].includes(name))).toEqual([])
    expect(await figureOf(redis, 'connected_clients')).toBe(3)
  })

  test('that a proxy replaces without closing a connection is noticed', async ({ scene }) => {
    const { proxy, replica, nodes } = await lostEviction(scene, {})
    proxy.failOver(replica, 'connections')
    await expectFreshInTime(nodes[1], 'k')
    await expectInStep(...nodes)
  })

  test('that stepped down and was promoted again while a node was frozen is noticed', async ({ scene }) => {
    const { redis, replica } = await imitate(scene, {}, { replica: true })
    let skipped = 0
    const clock = { ...systemClock, now: () => systemClock.now() + skipped }
    const node = await scene.node(redis.url, { clock })
    await hold([node], 'k')
    await stopReplication(redis, replica)
    await scene.update(node, 'k')
    const stale = await replica.client.getBuffer('shop:things:k')
    // In one step, so that no heartbeat sees it as a replica. It then holds what a stale master would have sent.
    await redis.client
      .multi()
      .replicaof('127.0.0.1', replica.port)
      .replicaof('NO', 'ONE')
      .set('shop:things:k', stale)
      .exec()
    skipped = 60_000
    expect(await node.cache.get('k')).toBe('new')
  })

  /** A promoted master that holds `k`, and what makes it forget the promotion, as it does after an hour. */
  async function promoted(scene) {
    const { replica } = await imitate(scene, {}, { replica: true })
    await replica.client.replicaof('NO', 'ONE')
    const node = await scene.node(replica.url)
    const forget = async () => {
      await replica.client.config('SET', 'repl-backlog-ttl', '1')
      await until(async () => /master_replid2:0{40}/.test(await replica.client.info('replication')))
    }
    return { url: replica.url, node, forget }
  }

  test('stays warm when it forgets its promotion', async ({ scene }) => {
    const { url, node, forget } = await promoted(scene)
    await hold([node], 'k')
    await forget()
    await sleep(1500)
    expect(await isWarm(scene, url)).toBe(true)
    await node.manager.close()
    expect(await isWarm(scene, url)).toBe(true)
  })

  test('stays warm when a master of a Cluster forgets its promotion', async ({ scene }) => {
    const cluster = await scene.cluster({ replicas: 1 })
    const [deposed, , , heir] = cluster.servers
    await heir.client.cluster('FAILOVER')
    await until(async () => (await deposed.client.info('replication')).includes('role:slave'))
    const target = cluster.client({ lazyConnect: true })
    const keys = keysOf(20)
    const first = await scene.node(target)
    await until(async () => (await first.cache.putMany(keys.map((key) => [key, 'put']))) === 'done')
    await first.manager.close()
    await deposed.kill()
    await heir.client.config('SET', 'repl-backlog-ttl', '1')
    await until(async () => /master_replid2:0{40}/.test(await heir.client.info('replication')))
    for (const _ of [1, 2])
      expect(await (await scene.node(target)).cache.getMany(keys)).toEqual(keys.map(() => 'put'))
  })

  test.skipIf(releaseMissing)(
    'is shared with a released node after it has forgotten its promotion',
    async ({ scene }) => {
      const { url, node, forget } = await promoted(scene)
      const manager = release.createCacheManager({ redis: url, namespace: 'shop', logger: false })
      scene.atEnd(() => manager.close())
      await manager.ready()
      await forget()
      await until(
        async () => {
          await node.cache.put('k', 'shared')
          await sleep(2500)
          return (await manager.getCache('things').get('k')) === 'shared'
        },
        { timeout: 20_000 },
      )
      expect(await isWarm(scene, url)).toBe(true)
    },
  )
})
