import { describe, expect } from 'vitest'
import { slotOf } from '../../packages/connection/src/slots.ts'
import { until } from '../rigs/index.ts'
import {
  degraded,
  expectFreshInTime,
  expectInStep,
  figureOf,
  hold,
  keysOf,
  recovered,
  stopReplication,
  test,
} from './scene.ts'
import { startTraffic } from './traffic.ts'

const MARKERS = 'shop::markers:1'
const PATIENT = { timeout: 30_000, interval: 50 }
const nameOf = (key) => `shop:things:${key}`

async function fleet(scene, options?) {
  const cluster = await scene.cluster(options)
  const start = () => scene.node(cluster.client({ lazyConnect: true }))
  const [a, b] = await Promise.all([start(), start()])
  return { cluster, a, b }
}

/** A key on the shard that holds the markers, or on another. */
async function keyOn(cluster, { markers }) {
  const theirs = await cluster.masterOf(MARKERS)
  for (const key of keysOf(50, 'own'))
    if (((await cluster.masterOf(nameOf(key))) === theirs) === markers) return key
}

const replicaOf = (cluster, master) => cluster.servers[cluster.servers.indexOf(master) + 3]

/** Moves a key's slot as `redis-cli --cluster reshard` does, and runs `halfway` while Redis answers ASK. */
async function moveSlot(name, from, to, halfway = async () => {}) {
  const slot = slotOf(name)
  const [source, target] = await Promise.all([from, to].map(({ client }) => client.cluster('MYID')))
  await to.client.cluster('SETSLOT', slot, 'IMPORTING', source)
  await from.client.cluster('SETSLOT', slot, 'MIGRATING', target)
  const keys = await from.client.cluster('GETKEYSINSLOT', slot, 1000)
  if (keys.length > 0)
    await from.client.call('MIGRATE', '127.0.0.1', to.port, '', 0, 5000, 'REPLACE', 'KEYS', ...keys)
  await halfway()
  for (const { client } of [to, from]) await client.cluster('SETSLOT', slot, 'NODE', target)
}

describe.concurrent('a Cluster of three masters and three replicas', { timeout: 120_000 }, () => {
  test.for([true, false])('loses a master under load (with the markers: %s)', async (markers, { scene }) => {
    const { cluster, a, b } = await fleet(scene, { replicas: 1 })
    const key = await keyOn(cluster, { markers })
    const master = await cluster.masterOf(nameOf(key))
    const replica = replicaOf(cluster, master)
    await hold([a, b], key)
    await stopReplication(master, replica)
    const traffic = startTraffic(scene, [a, b])

    expect(await scene.update(a, key)).toBe('done')
    await master.kill()
    await degraded(a)
    await until(() => replica.client.exists(nameOf(key)), PATIENT)
    await expectInStep(a, b)
    expect(await b.cache.get(key)).toBe('new')
    await traffic.expectFlawless()
    expect(a.lines.length).toBeLessThanOrEqual(6)
  })

  test('does not forget a clear with the master of the markers', async ({ scene }) => {
    const { cluster, a } = await fleet(scene, { replicas: 1 })
    const key = await keyOn(cluster, { markers: false })
    const master = await cluster.masterOf(MARKERS)
    await hold([a], key)
    await stopReplication(master, replicaOf(cluster, master))
    scene.db.rows.set(key, 'new')
    expect(await a.cache.clear()).toBe('done')
    // No node is left that remembers the clear.
    await a.manager.close()
    await master.kill()
    await until(() => replicaOf(cluster, master).client.exists(MARKERS), PATIENT)
    const newcomer = await scene.node(cluster.client({ lazyConnect: true }))
    await recovered(newcomer)
    expect(await newcomer.cache.get(key)).toBe('new')
    expect(await newcomer.cache.evict(key)).toBe('done')
  })

  test('follows a manual failover under load, and one back again', async ({ scene }) => {
    const { cluster, a, b } = await fleet(scene, { replicas: 1 })
    const traffic = startTraffic(scene, [a, b])
    const master = await cluster.masterOf(MARKERS)
    for (const next of [replicaOf(cluster, master), master]) {
      await until(async () => (await next.client.info('replication')).includes('link_status:up'), PATIENT)
      // Redis gives a failover up after five seconds, as when the masters do not yet know this one as a replica.
      const promoted = () =>
        until(async () => (await cluster.masterOf(MARKERS)) === next, { timeout: 6000, interval: 50 })
      await until(() => next.client.cluster('FAILOVER').then(promoted, promoted), PATIENT)
      await expectInStep(a, b)
    }
    await traffic.expectFlawless()
  })
})

describe.concurrent('a Cluster', { timeout: 120_000 }, () => {
  test('moves slots under load, that of the markers too, without an outage', async ({ scene }) => {
    const { cluster, a, b } = await fleet(scene)
    const traffic = startTraffic(scene, [a, b])
    for (const name of [...keysOf(30).map(nameOf), MARKERS]) {
      const from = await cluster.masterOf(name)
      const to = cluster.servers[(cluster.servers.indexOf(from) + 1) % 3]
      await moveSlot(name, from, to, async () => {
        const key = name.slice(nameOf('').length)
        expect(await (name === MARKERS ? a.manager.evictTags(['t']) : a.cache.evict(key))).toBe('done')
        await b.cache.getMany(keysOf(60))
      })
    }
    await traffic.expectFlawless()
    expect([...a.lines, ...b.lines]).toEqual([])
  })

  test('gains a master, whose evictions every node hears of', async ({ scene }) => {
    const { cluster, a, b } = await fleet(scene)
    const traffic = startTraffic(scene, [a, b])
    const added = await scene.redis({ args: ['--cluster-enabled', 'yes'] })
    await added.client.cluster('MEET', '127.0.0.1', cluster.servers[0].port)
    for (const { client } of [added, ...cluster.servers]) {
      await until(
        async () =>
          /state:ok.*known_nodes:4/s.test(await client.cluster('INFO')) &&
          !(await client.cluster('NODES')).includes('handshake'),
        PATIENT,
      )
    }
    await hold([b], 'k')
    await moveSlot(nameOf('k'), await cluster.masterOf(nameOf('k')), added, async () => {
      await scene.update(a, 'k')
      await recovered(a)
      await expectFreshInTime(b, 'k')
    })
    await hold([a, b], 'k')
    expect(await added.client.exists(nameOf('k'))).toBe(1)
    await scene.update(a, 'k', 'newer')
    await expectFreshInTime(b, 'k', 'newer')
    await traffic.expectFlawless()
  })

  test('with one master hung, the others still serve L2', async ({ scene }) => {
    const { cluster, a, b } = await fleet(scene, { args: ['--cluster-require-full-coverage', 'no'] })
    const [lost, kept] = [await keyOn(cluster, { markers: false }), await keyOn(cluster, { markers: true })]
    for (const key of [lost, kept]) await hold([a, b], key)
    const master = await cluster.masterOf(nameOf(lost))
    master.pause()
    expect(await scene.update(a, lost)).toBe('queued')
    await degraded(b)
    await expectFreshInTime(b, kept, 'old')
    expect(scene.db.loads).toBe(2)
    await expectFreshInTime(b, lost)
    master.resume()
    await expectInStep(a, b)
  })

  test('that is down for want of a master is one outage', async ({ scene }) => {
    const { cluster, a, b } = await fleet(scene)
    const traffic = startTraffic(scene, [a, b])
    await cluster.servers[0].kill()
    await until(async () => (await cluster.servers[1].client.cluster('INFO')).includes('state:fail'), PATIENT)
    await expectFreshInTime(b, 'k', 'old')
    await cluster.servers[0].restart()
    await expectInStep(a, b)
    await traffic.expectFlawless()
    expect(b.lines.length).toBeLessThanOrEqual(6)
  })

  test('is joined though its first seed hangs', async ({ scene }) => {
    const { cluster, a } = await fleet(scene)
    const hung = await scene.redis()
    hung.pause()
    cluster.seeds.unshift({ host: '127.0.0.1', port: hung.port })
    await expectInStep(a, await scene.node(cluster.client({ lazyConnect: true })))
  })

  test('has no shard that gets traffic for every read', async ({ scene }) => {
    const { cluster, a, b } = await fleet(scene)
    const keys = keysOf(1500)
    await a.cache.getMany(keys, undefined, { tags: ['t'] })
    for (const { client } of cluster.servers) await client.config('RESETSTAT')
    for (const key of keys) await b.cache.get(key)
    expect(scene.db.loads).toBe(keys.length)
    for (const server of cluster.servers) {
      expect(await figureOf(server, 'cmdstat_mget')).toBeGreaterThan(keys.length / 4)
      expect(await figureOf(server, 'total_commands_processed')).toBeLessThan(keys.length * 0.75)
    }
  })
})
