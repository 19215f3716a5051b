import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync } from 'node:fs'
import { Redis } from 'ioredis'
import { describe, expect, onTestFinished, test } from 'vitest'
import { startProxy, startRedis, until } from './index.ts'
import { isRunning } from './processes.ts'

async function redisForTest(options?) {
  const redis = await startRedis(options)
  onTestFinished(() => redis.stop())
  return redis
}

async function proxiedRedis() {
  const redis = await redisForTest()
  const proxy = await startProxy(redis.port)
  onTestFinished(() => proxy.stop())
  const connect = async () => {
    const client = new Redis(proxy.url, { retryStrategy: null, lazyConnect: true })
    client.on('error', () => {})
    onTestFinished(() => client.disconnect())
    await client.connect()
    return client
  }
  return { redis, proxy, connect }
}

describe('startRedis', () => {
  test('restarts with its data, from an older snapshot, or empty', async () => {
    const redis = await redisForTest()
    await redis.client.set('k', 'saved')
    await redis.restart({ keepData: true })
    expect(await redis.client.getset('k', 'unsaved')).toBe('saved')
    await redis.kill()
    await redis.restart({ keepData: true })
    expect(await redis.client.get('k')).toBe('saved')
    await redis.restart()
    expect(await redis.client.get('k')).toBeNull()
  })

  test('does not take another server on its port for its own', async () => {
    const { port } = await redisForTest()
    await expect(startRedis({ port })).rejects.toThrow('Address already in use')
  })

  test('leaves no server or file when its owner is killed', async () => {
    const script = `import { startRedis } from '${new URL('redis.ts', import.meta.url)}'
      const { pid, dir } = await startRedis()
      console.log(JSON.stringify({ pid, dir }))`
    const owner = spawn(process.execPath, ['--import', 'tsx', '--input-type=module', '-e', script])
    const { pid, dir } = JSON.parse((await once(owner.stdout, 'data'))[0])
    expect(isRunning(pid)).toBe(true)
    owner.kill('SIGKILL')
    await until(() => !isRunning(pid) && !existsSync(dir))
  })
})

describe('startProxy', () => {
  test('silences only the subscriber, which catches up when healed', async () => {
    const { proxy, connect } = await proxiedRedis()
    const [subscriber, publisher] = [await connect(), await connect()]
    const heard = []
    subscriber.on('message', (_, message) => heard.push(message))
    await subscriber.subscribe('news')
    proxy.silence({ only: 'subscribers' })
    expect(await publisher.publish('news', 'hello')).toBe(1)
    await publisher.ping()
    expect(heard).toEqual([])
    proxy.heal()
    await until(() => heard.length === 1)
  })

  test('cuts open and new connections until healed', async () => {
    const { proxy, connect } = await proxiedRedis()
    const client = await connect()
    proxy.cut()
    await until(() => client.status === 'end')
    await expect(connect()).rejects.toThrow()
    proxy.heal()
    expect(await (await connect()).ping()).toBe('PONG')
  })

  test('delays replies', async () => {
    const { proxy, connect } = await proxiedRedis()
    const client = await connect()
    proxy.delay(100)
    const start = performance.now()
    await client.ping()
    expect(performance.now() - start).toBeGreaterThanOrEqual(100)
  })

  test('delivers held bytes after their sender has hung up and a newer write has passed', async () => {
    const { redis, proxy, connect } = await proxiedRedis()
    const client = await connect()
    const held = proxy.hold()
    client.set('k', 'late').catch(() => {})
    await until(() => held.text().includes('late'))
    client.disconnect()
    await until(() => proxy.connections === 0)
    await (await connect()).set('k', 'newer')
    await held.release()
    expect(await redis.client.get('k')).toBe('late')
  })
})
