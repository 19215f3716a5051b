import { inspect } from 'node:util'
import * as ioredis6 from 'ioredis'
import * as ioredis5 from 'ioredis-5'
import { describe, expect } from 'vitest'
import { freePort } from '../rigs/index.ts'
import { DEPLOYMENTS } from './deployments.ts'
import { expectEveryCallToWork } from './every-call.ts'
import { expectInStep, figureOf, SLACK, test, timed } from './scene.ts'

const PASSWORD = 'p@ss/w:rd#%'
const LIBRARIES = { 'ioredis 5': ioredis5, 'ioredis 6': ioredis6 }

const urlOf = ({ port }, password, scheme = 'redis') =>
  `${scheme}://:${encodeURIComponent(password)}@127.0.0.1:${port}`

describe.concurrent.for(Object.keys(DEPLOYMENTS))('%s', (kind) => {
  test('works with a password over TLS', async ({ scene }) => {
    const certificate = await scene.certificate()
    const { target } = await DEPLOYMENTS[kind](scene, { password: PASSWORD, certificate })
    const tls = { ca: certificate.ca }
    const sentinels = { sentinelPassword: PASSWORD, sentinelTLS: tls, enableTLSForSentinelMode: true }
    await expectEveryCallToWork(scene, target({ password: PASSWORD, tls, ...sentinels }))
  })

  test('names a wrong password as the cause, without showing it, and reads go on', async ({ scene }) => {
    const { target } = await DEPLOYMENTS[kind](scene, { password: PASSWORD })
    const node = scene.start(target({ password: 'mistyped', sentinelPassword: PASSWORD }))
    const error = await node.manager.ready().catch((error) => error)
    expect(error).toMatchObject({ code: 'REDIS_REFUSED', message: expect.stringContaining('WRONGPASS') })
    expect(await node.cache.get('k')).toBe('old')
    expect(node.lines.join()).toContain('WRONGPASS')
    const shown = inspect([error, node.lines, node.events, node.manager.health()], { depth: null })
    expect(shown).not.toContain('mistyped')
  })

  test.for(Object.keys(LIBRARIES))(
    "works with the user's own %s client, and leaves it alone",
    async (name, { scene }) => {
      const { client } = await DEPLOYMENTS[kind](scene)
      const own = client(LIBRARIES[name], { keyPrefix: 'app:' })
      await own.set('mine', 'kept')
      const before = inspect(own.options, { depth: null })
      await expectEveryCallToWork(scene, own)
      expect(inspect(own.options, { depth: null })).toBe(before)
      expect(await own.get('mine')).toBe('kept')
      expect(await own.exists('shop::markers:1')).toBe(1)
    },
  )
})

describe.concurrent('one Redis', () => {
  test('takes a password and a database number from the URL', async ({ scene }) => {
    const redis = await scene.redis({ password: PASSWORD })
    await expectEveryCallToWork(scene, `${urlOf(redis, PASSWORD)}/3`)
    expect((await redis.client.info('keyspace')).match(/db\d+/g)).toEqual(['db3'])
  })

  test.for(Object.keys(LIBRARIES))(
    'never resends a write, whatever a client of %s was told',
    async (name, { scene }) => {
      const redis = await scene.redis()
      const proxy = await scene.proxy(redis)
      const eager = { lazyConnect: true, maxRetriesPerRequest: null, autoResendUnfulfilledCommands: true }
      const own = new LIBRARIES[name].Redis(proxy.url, eager)
      const [near, far] = await Promise.all([scene.node(redis.url), scene.node(own)])
      proxy.silence({ direction: 'replies' })
      const put = far.cache.put('k', 'first')
      await expect.poll(() => redis.client.exists('shop:things:k'), { timeout: 10_000 }).toBe(1)
      await redis.client.config('RESETSTAT')
      proxy.cut()
      proxy.heal()
      expect(await put).toBe('queued')
      await expect.poll(() => far.manager.health().queuedEvictions, { timeout: 10_000 }).toBe(0)
      expect(await figureOf(redis, 'cmdstat_set')).toBe(0)
      await expectInStep(near, far)
      expect(own.status).toBe('wait')
    },
  )

  const MISTAKES = {
    'no password': async (scene) => [(await scene.redis({ password: PASSWORD })).url, /NOAUTH/],
    'a database that does not exist': async (scene) => [`${(await scene.redis()).url}/99`, /DB index/],
    'a closed port': async () => [`redis://127.0.0.1:${await freePort()}`, /ECONNREFUSED/],
    async 'a certificate that nobody vouches for'(scene) {
      const redis = await scene.redis({ certificate: await scene.certificate() })
      return [urlOf(redis, PASSWORD, 'rediss'), /self.signed certificate/]
    },
    async 'a Cluster node taken for a whole Redis'(scene) {
      return [(await scene.redis({ args: ['--cluster-enabled', 'yes'] })).url, /pass an ioredis Cluster/]
    },
    async 'one Redis taken for a Cluster'(scene) {
      const seeds = [{ host: '127.0.0.1', port: (await scene.redis()).port }]
      return [new ioredis6.Cluster(seeds, { lazyConnect: true }), /cluster support disabled/]
    },
    async 'a master that the sentinels do not know'(scene) {
      return [{ ...(await scene.sentinel()).options, name: 'misspelt' }, /misspelt.*no such master/i]
    },
    async 'a wrong password for the sentinels'(scene) {
      const { options } = await scene.sentinel({ password: PASSWORD })
      return [{ ...options, password: PASSWORD, sentinelPassword: 'mistyped' }, /WRONGPASS/]
    },
    async 'a user who may not subscribe'(scene) {
      const { client, port } = await scene.redis()
      await client.acl('SETUSER', 'deaf', 'on', `>${PASSWORD}`, '~*', 'resetchannels', '+@all')
      return [{ host: '127.0.0.1', port, username: 'deaf', password: PASSWORD }, /NOPERM.*channel/]
    },
  }

  test.for(Object.keys(MISTAKES))(
    'ready() names the cause within seconds: %s',
    async (mistake, { scene }) => {
      const [redis, cause] = await MISTAKES[mistake](scene)
      const { manager, cache } = scene.start(redis)
      const { value: error, ms } = await timed(() => manager.ready().catch((error) => error))
      expect(error.message).toMatch(cause)
      expect(ms).toBeLessThan(3000 + SLACK)
      expect(await cache.get('k')).toBe('old')
    },
  )
})
