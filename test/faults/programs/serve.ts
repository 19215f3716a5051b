// A node that does what its parent tells it. Arguments: the URL of Redis, and the skew of its wall clock.
const [redis, skew] = process.argv.slice(2)

const TrueDate = Date
const now = () => TrueDate.now() + Number(skew)
globalThis.Date = new Proxy(TrueDate, {
  construct: (target, args) => Reflect.construct(target, args.length > 0 ? args : [now()]),
  get: (target, name) => (name === 'now' ? now : Reflect.get(target, name)),
})
Object.defineProperty(performance, 'timeOrigin', { value: performance.timeOrigin + Number(skew) })

const { createCacheManager } = await import('tiercache')
const manager = createCacheManager({ redis, namespace: 'shop', logger: false })
const cache = manager.getCache('things')
let finishLoad: (value: string) => void
let load: Promise<unknown>

const calls = {
  now: () => Date.now(),
  get: (key, loaded, options) => cache.get(key, () => loaded, options),
  peek: (key) => cache.peek(key),
  put: (key, value, options) => cache.put(key, value, options),
  clear: () => cache.clear(),
  /** Resolves once the loader runs, and so holds the lease. */
  beginLoad: (key) =>
    new Promise<void>((begun) => {
      load = cache.get(key, () => {
        begun()
        return new Promise((resolve) => {
          finishLoad = resolve
        })
      })
    }),
  finishLoad(value) {
    finishLoad(value)
    return load
  },
  /** Stops this process, and reads on waking, before any socket has had its turn. */
  pauseThenGet(key, loaded) {
    process.kill(process.pid, 'SIGSTOP')
    return cache.get(key, () => loaded)
  },
}

process.on('message', async ({ name, args }) => process.send({ result: await calls[name](...args) }))
process.on('disconnect', () => process.exit())
await manager.ready()
process.send({})
