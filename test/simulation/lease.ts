import type { HeldLease } from '@tiercache/core'
import { type Client, contentOf, describe } from './client.ts'
import type { Value } from './history.ts'

/** Ends the read of a host that got the lease, and so no answer to judge. */
export const HOLDS_LEASE = new Error('it holds the lease')

type Entry = Pick<Value, 'cache' | 'key' | 'tags' | 'ttl'>

/** Reads as a host does: it asks for a lease, computes, and fills. To the history, that is a load. */
export async function leasing(client: Client, { cache, key, tags, ttl }: Entry) {
  const { history, world } = client.fleet
  const { transaction } = client
  const asked = history.now()
  const early = world.random.chance(0.3)
  const stale = world.random.chance(0.2) ? () => true : undefined
  let computing: Promise<void> | undefined
  await client.read('loadByLease', cache, [key], async (signal) => {
    const lease = await client.cache(cache).lease(key, { ...(early && { tags, ttl }), stale, signal })
    if (lease.hit) return [lease.value]
    const replaces = lease.value !== undefined
    const facts = { cache, key, tags, ttl, asked, transaction, lease: { replaces } }
    computing = compute(client, lease, client.newValue({ source: 'load', ...facts }), early)
    throw HOLDS_LEASE
  })
  await computing
}

/** Where a loader would fail, a host releases its lease, or forgets it. */
async function compute(
  client: Client,
  lease: HeldLease<string | null, string>,
  value: Value,
  early: boolean,
) {
  const { history, world, scenario } = client.fleet
  const { id, tags, ttl } = value
  const call = { node: client.node.name, title: `the lease of ${id}` }
  history.pending.add(call)
  client.log(() => `holds the lease on ${value.cache}:${value.key} for ${describe(value)}`)
  await client.node.process.sleep(world.random.spread(0.1, scenario.slowestLoad))
  value.failed = world.random.chance(scenario.failingLoads)
  if (value.failed && world.random.chance(0.1)) {
    client.log(() => `forgets ${id}`)
  } else {
    value.ended = history.now()
    const filled = value.failed
      ? await lease.release()
      : await lease.fill(contentOf(value), early ? undefined : { tags, ttl })
    Object.assign(value.lease as object, { filled })
    client.log(() => (value.failed ? `has released ${id}` : `fills ${id}: ${filled}`))
  }
  history.pending.delete(call)
}
