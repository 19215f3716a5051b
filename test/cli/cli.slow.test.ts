import { expect, onTestFinished, test } from 'vitest'
import { call, serve } from '../../packages/console/test/serve.ts'
import { startCluster, startProxy, startRedis, startSentinel, until } from '../rigs/index.ts'
import { startCommand, startNodes } from './run.ts'

async function given(start) {
  const rig = await start()
  onTestFinished(() => rig.stop())
  return rig
}

const tiercache = (line: string, url: string, env = {}) =>
  startCommand(line.split(' '), { REDIS_URL: url, ...env })

test('the command works on a Cluster, given any of its nodes', async () => {
  const cluster = await given(startCluster)
  const nodes = await startNodes(cluster.client({ lazyConnect: true }), 'shop')
  const [first, second, third] = cluster.servers.map(({ url }) => url)
  expect((await tiercache('stats', first).ended).stderr).toContain('known namespaces: shop\n')
  expect((await tiercache('evict --tag staff --namespace shop', second).ended).code).toBe(0)
  await until(() => nodes.every((node) => node.held() === 'bob'))
  expect((await tiercache('evict users ada bob --namespace shop', third).ended).code).toBe(0)
  await until(() => nodes.every((node) => node.held() === ''))
})

test("on a Cluster, the command lists every master's keys and memory, and names a master that hangs", async () => {
  const cluster = await given(startCluster)
  const [{ users }] = await startNodes(cluster.client({ lazyConnect: true, keyPrefix: 'app:' }))
  const keys = Array.from({ length: 600 }, (_, index) => `n*${index}`)
  await users.putMany(keys.map((key) => [key, 1]))
  const run = async (line, { url } = cluster.servers[0]) =>
    (await tiercache(`${line} --key-prefix app:`, url).ended).stdout

  // A cursor holds for another run of the command, whichever node that is given.
  const first = JSON.parse(await run('keys users n* --json'))
  const rest = await run(`keys users n* --all --cursor ${first.cursor}`, cluster.servers[1])
  expect(new Set([...first.keys.map(({ key }) => key), ...rest.match(/n\*\d+$/gm)])).toEqual(new Set(keys))

  const { memory } = JSON.parse(await run('stats --json'))
  expect(memory.filter(({ used }) => used > 0)).toHaveLength(3)

  const { printed } = tiercache('console --key-prefix app:', cluster.servers[0].url)
  const [, url, token] = await printed(/(http:\S+)#token=(\S+)/)
  const ports = memory.map(({ server }) => Number(server.split(':').at(-1)))
  const masters = cluster.servers.filter(({ port }) => ports.includes(port))
  const holdings = await Promise.all(masters.map(({ client }) => client.keys('*reports*')))
  const hung = masters[holdings.findIndex((found) => found.length === 0)]
  hung.pause()
  const fleet = JSON.parse((await call(url, 'fleet', {}, { 'x-tiercache-console': token })).text)
  expect(fleet.memory.filter(({ reachable }) => !reachable)).toMatchObject([
    { server: `127.0.0.1:${hung.port}` },
  ])
})

test("the command works through a sentinel, with the sentinel's own password", async () => {
  const rig = await given(startSentinel)
  const nodes = await startNodes(rig.master.url)
  const [sentinel] = rig.sentinels
  await sentinel.client.acl('SETUSER', 'default', '>sesame')
  const run = (line) => tiercache(line, sentinel.url, { REDIS_SENTINEL_PASSWORD: 'sesame' }).ended
  expect(await run('evict users ada --sentinel cache')).toMatchObject({ code: 0, stderr: '' })
  await until(() => nodes.every((node) => node.held() === 'bob'))
  expect(await run('stats --sentinel other')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('other'),
  })
})

test('the command names the known caches for an unknown one, but waits for one that has just been opened', async () => {
  const redis = await given(startRedis)
  const [{ manager }] = await startNodes(redis.url)
  expect(await tiercache('clear user', redis.url).ended).toEqual({
    code: 1,
    stdout: '',
    stderr: 'tiercache: no node reports a cache "user"; known caches: users\n',
  })
  await redis.client.config('RESETSTAT')
  const late = tiercache('clear late', redis.url)
  await until(async () => (await redis.client.info('commandstats')).includes('hmget'), { timeout: 30_000 })
  manager.getCache('late')
  expect(await late.ended).toMatchObject({ code: 0, stdout: 'Cleared late.\n' })
})

test('the command gives up on a Redis that hangs', async () => {
  const redis = await given(startRedis)
  redis.pause()
  expect(await tiercache('stats', redis.url).ended).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('no reply within'),
  })
})

test('the command fails if Redis never answers its write', async () => {
  const redis = await given(startRedis)
  await startNodes(redis.url)
  const proxy = await given(() => startProxy(redis.port))
  const keys = Array.from({ length: 5000 }, (_, index) => index).join(' ')
  proxy.delay(100)
  const command = tiercache(`evict users ada ${keys}`, proxy.url)
  await until(async () => !(await redis.client.exists('tiercache:users:ada')), { timeout: 30_000 })
  proxy.silence()
  expect(await command.ended).toMatchObject({
    code: 1,
    stdout: '',
    stderr: expect.stringContaining('not confirmed'),
  })
})

test('the command is quiet when the reader of its pipe has left', async () => {
  const redis = await given(startRedis)
  await startNodes(redis.url)
  const command = tiercache('stats', redis.url)
  command.child.stdout.destroy()
  expect(await command.ended).toMatchObject({ code: 0, stderr: '' })
})

test('tiercache console serves on loopback behind a fresh token, outlives a restart of Redis, and ends on Ctrl-C', async () => {
  const redis = await given(startRedis)
  const commands = [tiercache('console', redis.url), tiercache('console --read-only', redis.url)]
  const links = await Promise.all(
    commands.map(({ printed }) => printed(/(http:\/\/127\.0\.0\.1:\d+\/)#token=(\S{32})\n/)),
  )
  const [open, readOnly] = links.map(
    ([, url, token]) =>
      (name, headers = {}) =>
        call(url, name, { cache: 'users' }, { 'x-tiercache-console': token, ...headers }),
  )
  expect((await open('fleet', { 'x-tiercache-console': links[1][2] })).status).toBe(401)
  expect((await open('fleet', { host: 'rebound.test' })).status).toBe(403)
  expect((await readOnly('clear')).status).toBe(403)

  await redis.kill()
  expect((await open('clear')).status).toBe(503)
  await redis.restart()
  const nodes = await startNodes(redis.url)
  await until(async () => (await open('clear')).status === 200)
  await until(() => nodes.every((node) => node.held() === ''))

  for (const { ctrlC } of commands) ctrlC()
  expect(await commands[0].ended).toMatchObject({
    code: 0,
    stderr: expect.stringContaining('known namespaces: none'),
  })
})

test('tiercache console says so if its port is taken', async () => {
  const redis = await given(startRedis)
  const { port } = await serve(() => {})
  expect(await tiercache(`console --port ${port}`, redis.url).ended).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('it is in use'),
  })
})
