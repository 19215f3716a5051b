import { Redis } from 'ioredis'
import { expect, onTestFinished, test } from 'vitest'
import { startCluster, startSentinel, until } from './index.ts'

test('a replica of the Cluster takes over from a killed master', { timeout: 60_000 }, async () => {
  const cluster = await startCluster({ replicas: 1 })
  onTestFinished(() => cluster.stop())
  await cluster.client().set('k', 'v')
  const master = await cluster.masterOf('k')
  const replica = cluster.servers[cluster.servers.indexOf(master) + 3]
  await until(async () => (await replica.client.dbsize()) === 1)
  await master.kill()
  await until(async () => (await cluster.masterOf('k')) === replica, { timeout: 30_000 })
  expect(await until(() => replica.client.get('k'))).toBe('v')
})

test.each([
  { kill: false, sentinels: 1 },
  { kill: true, sentinels: 1 },
  { kill: true, sentinels: 3 },
])('sentinels send clients to the promoted replica: %o', { timeout: 60_000 }, async ({ kill, sentinels }) => {
  const rig = await startSentinel({ sentinels })
  onTestFinished(() => rig.stop())
  const { replica } = rig
  await rig.failover({ kill })
  const client = new Redis(rig.options)
  onTestFinished(() => client.disconnect())
  await client.set('k', 'v')
  expect(rig.master).toBe(replica)
  expect(await replica.client.get('k')).toBe('v')
})
