// Reads once, closes, and on exit prints the value and how long the end took. Its argument is `redis` as JSON.
// With a second argument, it waits for its input to end before it closes.
import { once } from 'node:events'
import { Cluster } from 'ioredis'
import { createCacheManager } from 'tiercache'

const [given, wait] = process.argv.slice(2)
const target = JSON.parse(given)
const redis = Array.isArray(target) ? new Cluster(target, { lazyConnect: true }) : target
const manager = createCacheManager({ redis, logger: false })
if (wait) await manager.ready()
const value = await manager.getCache('things').get('k', () => 'loaded')
if (wait) {
  console.log('read')
  await once(process.stdin.resume(), 'end')
}
const closingAt = performance.now()
process.on('exit', () => console.log(JSON.stringify({ value, ms: performance.now() - closingAt })))
await manager.close()
