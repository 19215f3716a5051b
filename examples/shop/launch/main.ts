// Runs the shop as two nodes, on a PostgreSQL and a Redis of their own, until Ctrl-C.
import { once } from 'node:events'
import { Cleanup } from '../../../src/demo/cleanup.ts'
import { RedisServer } from '../../../src/demo/redis-server.ts'
import { type NodeProcess, startNode } from './node-process.ts'
import { startPostgres } from './postgres.ts'

const cleanup = new Cleanup()
const stopping = new AbortController()
const stopped = once(stopping.signal, 'abort')
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => stopping.abort())

try {
  await launch(firstPort())
  await stopped
} catch (error) {
  if (!stopping.signal.aborted) fail(error)
}
for (const error of await cleanup.run()) fail(error)

async function launch(port: number): Promise<void> {
  const postgres = await startPostgres()
  cleanup.add(() => postgres.stop())
  const redis = await RedisServer.start()
  cleanup.add(() => redis.stop())
  const start = async (name: string, port: number): Promise<NodeProcess> => {
    stopping.signal.throwIfAborted()
    const node = await startNode({ database: postgres.url, redis: redis.url, port })
    cleanup.add(() => node.stop())
    console.log(`Node ${name}      ${node.url}  (process ${node.child.pid})`)
    node.child.once('exit', () => stopping.signal.aborted || console.log(`Node ${name} has ended.`))
    return node
  }
  console.log(`PostgreSQL  ${postgres.psql}\nRedis       redis-cli -p ${redis.port}`)
  const a = await start('A', port)
  await start('B', port === 0 ? 0 : port + 1)
  console.log(`\nTry: curl ${a.url}/products/1\nCtrl-C stops it all and removes the data.`)
}

function firstPort(): number {
  const { PORT = '3001' } = process.env
  if (/^\d+$/.test(PORT) && Number(PORT) < 65_535) return Number(PORT)
  throw new Error("PORT must be node A's port, below 65535, or 0 for free ones.")
}

function fail(error: unknown): void {
  console.error(error instanceof Error ? error.message : error)
  process.exitCode = 1
}
