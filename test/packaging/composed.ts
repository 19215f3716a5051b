// A user's program. The packaging test compiles and runs it against the installed sub-packages.
import { setTimeout as sleep } from 'node:timers/promises'
import { CacheError, CacheManager } from '@tiercache/core'
import { memoryStore } from '@tiercache/memory'
import { redisBus } from '@tiercache/pubsub'
import { redisStore } from '@tiercache/redis'

function compose(url: string): CacheManager {
  return new CacheManager({ local: memoryStore(), shared: redisStore(url), bus: redisBus(url) })
}

async function main(url: string): Promise<void> {
  const [one, two] = [compose(url), compose(url)]
  await Promise.all([one.ready(), two.ready()])
  const [a, b] = [one.getCache<string>('words'), two.getCache<string>('words')]

  console.log(await a.get('key', () => 'first'))
  console.log(await b.get('key', () => 'not from L2'))
  await a.evict('key')
  for (let tries = 0; tries < 500 && b.peek('key') !== undefined; tries++) await sleep(10)
  console.log(await b.get('key', () => 'second'))
  await Promise.all([one.close(), two.close()])

  try {
    await compose('http://127.0.0.1').ready()
  } catch (error) {
    // The adapters use the installed core, not a copy of their own.
    console.log(error instanceof CacheError)
  }
}

void main(process.env.REDIS_URL as string)
