import { describe, expect } from 'vitest'
import { slotOf } from '../../packages/connection/src/slots.ts'
import { RULES, SENTINEL_RULES } from './acl-rules.ts'
import { DEPLOYMENTS } from './deployments.ts'
import { expectEveryCallToWork } from './every-call.ts'
import { expectInStep, test } from './scene.ts'

const USER = { username: 'shop', password: 'for-redis' }
const SENTINEL_USER = { sentinelUsername: 'shop', sentinelPassword: 'for-sentinels' }
/** The default user has another password, so a node that did not log in as `shop` would get nowhere. */
const LOCKED = { password: 'for-the-test' }

function admit(servers, password: string, rules: string[]) {
  const user = ['SETUSER', 'shop', 'reset', 'on', `>${password}`, ...rules]
  return Promise.all(servers.map(({ client }) => client.acl(...user)))
}

async function expectNothingDenied(servers) {
  for (const { client } of servers) expect(await client.acl('LOG')).toEqual([])
}

describe.concurrent('a user with exactly the documented ACL rules', () => {
  test.for(Object.keys(DEPLOYMENTS))('can do everything on %s', async (kind, { scene }) => {
    const { servers, sentinels, target } = await DEPLOYMENTS[kind](scene, LOCKED)
    await admit(servers, USER.password, RULES)
    await admit(sentinels, SENTINEL_USER.sentinelPassword, SENTINEL_RULES)
    await expectEveryCallToWork(scene, target({ ...USER, ...SENTINEL_USER, db: 2 }))
    await expectNothingDenied([...servers, ...sentinels])
  })

  test('follows a failover', async ({ scene }) => {
    const rig = await scene.sentinel(LOCKED)
    const servers = [rig.master, rig.replica]
    await admit(servers, USER.password, RULES)
    await admit(rig.sentinels, SENTINEL_USER.sentinelPassword, SENTINEL_RULES)
    const start = () => scene.node({ ...rig.options, ...USER, ...SENTINEL_USER })
    const [a, b] = [await start(), await start()]
    await rig.failover({ kill: true })
    await expectInStep(a, b)
    await expectNothingDenied([rig.master, ...rig.sentinels])
  })

  test('follows a slot that is moving', async ({ scene }) => {
    const { servers, target } = await DEPLOYMENTS.Cluster(scene, LOCKED)
    await admit(servers, USER.password, RULES)
    const { cache } = await scene.node(target(USER))
    const slot = slotOf('shop:things:k')
    const [from, to] = [0, 1].map((step) => servers[(Math.floor(slot / 5462) + step) % 3].client)
    await to.cluster('SETSLOT', slot, 'IMPORTING', await from.cluster('MYID'))
    await from.cluster('SETSLOT', slot, 'MIGRATING', await to.cluster('MYID'))
    expect(await cache.put('k', 'moved')).toBe('done')
    expect(await to.cluster('COUNTKEYSINSLOT', slot)).toBe(1)
    await expectNothingDenied(servers)
  })
})
