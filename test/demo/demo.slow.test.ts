import { expect, onTestFinished, test } from 'vitest'
import { call } from '../../packages/console/test/serve.ts'
import { startRedis, until } from '../rigs/index.ts'
import { startDemo } from './run.ts'

async function givenRedis() {
  const redis = await startRedis()
  onTestFinished(() => redis.stop())
  return redis
}

test.each([
  '--nodes 2 --l1-ttl 1ms --l2-ttl 1ms',
  '--nodes 5 --l1-ttl 1h --l2-ttl 1h',
  '--l1-ttl 200ms --l2-ttl 10min',
  '--l1-ttl 1min --l2-ttl 500ms',
])('the demo passes with %s and leaves no key', async (flags) => {
  const redis = await givenRedis()
  const { code, stdout } = await startDemo([...flags.split(' '), '--redis', redis.url]).ended
  expect(stdout).toContain('Steps: 9 passed, 0 failed')
  expect(code).toBe(0)
  expect(await redis.client.keys('*')).toEqual([])
})

test('the demo fails when the cache does not do what a step says', async () => {
  const redis = await givenRedis()
  const demo = startDemo(['--redis', redis.url])
  await demo.printed(/^2\. /m)
  // With no room in Redis, nodes can share neither a value nor a load.
  await redis.client.config('SET', 'maxmemory', '1')
  const { code, stdout } = await demo.ended
  expect(stdout).toMatch(/FAILED: The database had \d+ queries/)
  expect(code).toBe(1)
})

test('the demo cleans up quietly when the reader of its pipe leaves', async () => {
  const redis = await givenRedis()
  const demo = startDemo(['--redis', redis.url])
  await demo.printed(/^2\. /m)
  demo.child.stdout.destroy()
  expect(await demo.ended).toMatchObject({ code: 141, stderr: '' })
  expect(await redis.client.keys('*')).toEqual([])
})

test('the nodes and the private Redis end even if the demo is killed', async () => {
  const demo = startDemo()
  await demo.printed(/^2\. /m)
  const processes = demo.trackProcesses()
  expect(processes.count).toBeGreaterThanOrEqual(4)
  demo.child.kill('SIGKILL')
  await processes.gone()
})

test.each([
  ['a private Redis', []],
  ['the embedded store', ['--redis', 'memory']],
])(
  '--watch on %s keeps the nodes under traffic and in the console, until Ctrl-C',
  { timeout: 120_000 },
  async (_, args) => {
    const demo = startDemo(['--watch', ...args])
    const [, url, token] = await demo.printed(/(http:\S+)#token=(\S+)\n/)
    const processes = demo.trackProcesses()
    const fleet = await until(
      async () => {
        const fleet = JSON.parse((await call(url, 'fleet', {}, { 'x-tiercache-console': token })).text)
        // Only the traffic can put its favourite ahead of the key of the tour's stampede.
        const { hotKeys } = fleet.caches.find(({ name }) => name === 'prices')
        return hotKeys[0].key === '1' && fleet
      },
      { timeout: 60_000, interval: 500 },
    )
    expect(fleet.nodes.map((node) => node.current.perSecond.l1Hits > 0)).toEqual([true, true, true])

    demo.ctrlC()
    expect(await demo.ended).toMatchObject({ code: 0, stderr: '' })
    await processes.gone()
  },
)
