import { describe, expect, onTestFinished, test } from 'vitest'
import { parseFlags } from '../../src/demo/flags.ts'
import { freePort, startRedis } from '../rigs/index.ts'
import { startDemo } from './run.ts'

describe('the demo', { timeout: 60_000 }, () => {
  test('passes every step on a private Redis, reads well in a pipe and leaves no process', async () => {
    const demo = startDemo()
    await demo.printed(/^2\. /m)
    const processes = demo.trackProcesses()
    const { code, stdout, stderr } = await demo.ended

    expect(stdout).toMatch(/Steps: 9 passed, 0 failed\n$/)
    expect({ code, stderr }).toEqual({ code: 0, stderr: '' })
    expect(stdout).toMatch(/node A +get\(1\) +Kettle \$10 +from database +[\d.]+ ms\n +node B .* from L2 /)
    expect(stdout.split('\n').filter((line) => !/^[ -~]{0,80}$/.test(line))).toEqual([])
    expect(processes.count).toBeGreaterThanOrEqual(4)
    await processes.gone()
  })

  test("on Ctrl-C removes its processes and keys, and nobody else's keys", async () => {
    const password = 'open-sesame'
    const redis = await startRedis({ args: ['--requirepass', password], clientOptions: { password, db: 2 } })
    onTestFinished(() => redis.stop())
    await redis.client.set('tiercache:theirs', 'kept')
    const demo = startDemo(['--l2-ttl', '1h'], {
      REDIS_URL: `redis://:${password}@127.0.0.1:${redis.port}/2`,
    })
    await demo.printed(/^2\. /m)
    const processes = demo.trackProcesses()
    expect(await redis.client.dbsize()).toBeGreaterThan(1)

    demo.ctrlC()
    demo.ctrlC()
    const { code, stdout, stderr } = await demo.ended
    expect({ code, stderr }).toEqual({ code: 130, stderr: '' })
    expect(stdout).not.toContain(password)
    expect(await redis.client.keys('*')).toEqual(['tiercache:theirs'])
    await processes.gone()
  })

  test('without redis-server says so, and runs in one process', async () => {
    const { code, stdout } = await startDemo(['--l2-ttl', '300ms'], { PATH: '' }).ended
    expect(stdout.replaceAll('\n', ' ')).toMatch(
      /no redis-server on PATH, so all nodes run in this one process/,
    )
    expect(stdout).toContain('Steps: 8 passed, 0 failed, 1 skipped')
    expect(code).toBe(0)
  })

  test('names the cause when the given Redis cannot be reached, but not the password', async () => {
    const address = `127.0.0.1:${await freePort()}`
    const { code, stderr } = await startDemo(['--redis', `redis://:secret@${address}`]).ended
    expect(stderr).toContain(`Cannot use the Redis at ${address}`)
    expect(stderr).toContain('ECONNREFUSED')
    expect(stderr).not.toContain('secret')
    expect(code).toBe(1)
  })

  test('explains its flags, and refuses a bad one before it starts anything', async () => {
    const [help, bad] = await Promise.all([startDemo(['--help']).ended, startDemo(['--nodes', '1']).ended])
    expect(help).toMatchObject({ code: 0, stdout: expect.stringContaining('--l1-ttl') })
    expect(bad).toMatchObject({ code: 2, stdout: '', stderr: expect.stringContaining('--nodes') })
  })
})

test.each([
  [['--nodes', 'three'], /--nodes: give a whole number/],
  [['--nodes', '2.5'], /--nodes: give a whole number/],
  [['--nodes', '1000'], /--nodes: give a whole number/],
  [['--nodes'], /--nodes.*missing/],
  [['--l1-ttl', '600'], /--l1-ttl.*unit/],
  [['--l2-ttl', '0s'], /--l2-ttl.*above 0/],
  [['--redis', 'localhost:6379'], /--redis: give a URL/],
  [['--redis='], /--redis: give a URL/],
  [['--l3-ttl', '1s'], /Unknown option '--l3-ttl'/],
  [['5'], /only options/],
])('the flags %j are refused with their cause', (args, message) => {
  expect(() => parseFlags(args)).toThrow(message)
})
