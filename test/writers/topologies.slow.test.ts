import { hash } from 'node:crypto'
import { setTimeout as sleep } from 'node:timers/promises'
import { expect, onTestFinished, test } from 'vitest'
import { slotOf } from '../../packages/connection/src/slots.ts'
import { stopReplication } from '../faults/scene.ts'
import { type ClusterRig, gate, startCluster, startSentinel, until } from '../rigs/index.ts'
import { nodeOn, outcomeOf } from './scene.ts'
import { rises, Table } from './table.ts'

const PATIENT = { timeout: 30_000, interval: 50 }

/** Takes a lock, and keeps it until `release`, which gives how the call ended. */
async function holdLock(node) {
  const [entered, ended] = [gate<{ signal: AbortSignal; fence: number }>(), gate()]
  const outcome = outcomeOf(
    node.lock('held', (lock) => {
      entered.open(lock)
      return ended.then(() => 'kept')
    }),
  )
  const release = () => {
    ended.open()
    return outcome
  }
  return { ...(await entered), release }
}

const hashOf = (lock: string) => `shop::locks:1:${hash('sha1', lock, 'buffer')[0] % 64}`
const tryLock = (node) => outcomeOf(node.lock('held', ({ fence }) => fence, { wait: 0 }))

async function behindSentinel() {
  const sentinel = await startSentinel()
  onTestFinished(() => sentinel.stop())
  const table = new Table()
  const nodes = await Promise.all([nodeOn(sentinel.options), nodeOn(sentinel.options)])
  const [a, b] = nodes.map((node) => node.getCache('things', { ...table.behind(), loader: table.loader }))
  const crash = async () => {
    await sentinel.failover({ kill: true })
    for (const cache of [a, b]) await until(() => cache.parked.list(), PATIENT)
  }
  return { sentinel, table, nodes, a, b, crash }
}

test('a Sentinel failover keeps the changes that the replica has, parked ones too', async () => {
  const { sentinel, table, nodes, a, b, crash } = await behindSentinel()
  const strict = nodes[0].getCache('strict', table.behind({ maxAttempts: 1 }))
  table.refuse('parked')
  await strict.put('parked', 'kept')
  await strict.flush()
  await a.put('queued', 'kept')
  await stopReplication(sentinel.master, sentinel.replica)
  await crash()
  expect([table.rows.size, await a.get('queued'), await b.get('queued')]).toEqual([0, 'kept', 'kept'])
  table.refuse()
  expect(await strict.parked.replay()).toBe(1)
  await Promise.all([b.flush(), strict.flush()])
  expect(Object.fromEntries(table.rows)).toEqual({ queued: 'kept', parked: 'kept' })
})

test('a hold that the replica has keeps others out after a Sentinel failover', async () => {
  const { sentinel, nodes } = await behindSentinel()
  const held = await holdLock(nodes[0])
  await until(() => sentinel.replica.client.hexists(hashOf('l:held'), 'l:held'))
  const old = sentinel.master
  await sentinel.failover()
  await old.kill()
  const answer = await until(async () => {
    const outcome = await tryLock(nodes[1])
    return outcome !== 'REDIS_UNAVAILABLE' && { outcome, warned: held.signal.aborted }
  }, PATIENT)
  // A failover that outlasts the hold frees the lock, but only once its holder has been told.
  if (!answer.warned) expect(answer.outcome).toBe('LOCK_TIMEOUT')
  await held.release()
  expect(await nodes[1].lock('held', ({ fence }) => fence)).toBeGreaterThan(held.fence)
})

test('a Sentinel failover loses what the replica lacks, but fences and versions still rise', async () => {
  const { sentinel, table, nodes, a, b, crash } = await behindSentinel()
  await a.put('repeated', 'first')
  await stopReplication(sentinel.master, sentinel.replica)
  await a.put('repeated', 'second')
  await a.flush()
  await a.put('lost', 'acknowledged')
  const held = await holdLock(nodes[0])
  await crash()

  expect(await tryLock(nodes[1])).toBeGreaterThan(held.fence)
  await until(() => held.signal.aborted)
  expect(await held.release()).toBe('LOCK_LOST')
  // No node goes on serving a value that the source will never have.
  await until(async () => (await a.get('lost')) === undefined && (await b.get('lost')) === undefined)
  expect([table.rows.get('repeated'), await b.get('repeated')]).toEqual(['second', 'first'])
  await b.flush()
  await b.put('repeated', 'third')
  await b.flush()
  const [second, first, third] = table.applied
  expect(table.applied.map(({ value }) => value)).toEqual(['second', 'first', 'third'])
  expect(rises([first, second, third].map(({ version }) => version))).toBe(true)
})

/** Moves a key's slot to the next master, and lingers in each state in which Redis redirects. */
async function moveSlot(cluster: ClusterRig, key: string) {
  const from = await cluster.masterOf(key)
  const to = cluster.servers[(cluster.servers.indexOf(from) + 1) % cluster.servers.length]
  const slot = slotOf(key)
  const [source, target] = await Promise.all([from, to].map(({ client }) => client.cluster('MYID')))
  await to.client.cluster('SETSLOT', slot, 'IMPORTING', source)
  await from.client.cluster('SETSLOT', slot, 'MIGRATING', target)
  await sleep(50)
  const keys = await from.client.cluster('GETKEYSINSLOT', slot, 1000)
  expect(keys).toContain(key)
  await from.client.call('MIGRATE', '127.0.0.1', to.port, '', 0, 5000, 'KEYS', ...keys)
  await sleep(50)
  for (const { client } of new Set([to, from, ...cluster.servers]))
    await client.cluster('SETSLOT', slot, 'NODE', target)
}

test('while slots move, locks exclude, no write is rejected or lost, and each key keeps its order', async () => {
  const cluster = await startCluster()
  onTestFinished(() => cluster.stop())
  const table = new Table()
  table.before = () => sleep(5)
  const nodes = await Promise.all([0, 1].map(() => nodeOn(cluster.client({ lazyConnect: true }))))
  const caches = nodes.map((node) => node.getCache('things', table.behind({ delay: 10 })))
  const held = await holdLock(nodes[0])
  const fences: number[] = []
  let [moving, count] = [true, 0]
  // Two holders at once would count the same number twice.
  const countOn = async (node, at) => {
    while (moving) {
      await node.lock('counter', async ({ fence }) => {
        const next = count + 1
        fences.push(fence)
        await caches[at].putMany(['hot', next].map((key) => [key, next]))
        count = next
      })
      expect(await tryLock(node)).toBe('LOCK_TIMEOUT')
    }
  }
  const move = async () => {
    await until(() => count > 2)
    const keys = [...['l:held', 'l:counter', 'k:things:hot'].map(hashOf), 'shop::queue:1:things']
    for (let round = 0; round < 3; round++) for (const key of keys) await moveSlot(cluster, key)
  }
  const moved = move().finally(() => {
    moving = false
  })
  await Promise.all([moved, ...nodes.map(countOn)])

  expect([await held.release(), await caches[0].flush()]).toEqual(['kept', { parked: 0 }])
  expect([fences.length, rises(fences), table.rows.size]).toEqual([count, true, count + 1])
  const hot = table.applied.filter(({ key }) => key === 'hot')
  expect([rises(hot.map(({ value }) => value)), rises(hot.map(({ version }) => version))]).toEqual([
    true,
    true,
  ])
  expect(table.rows.get('hot')).toBe(count)
  for (const cache of caches) await until(async () => (await cache.get('hot', table.loader)) === count)
})
