import { performance } from 'node:perf_hooks'
import { isDeepStrictEqual } from 'node:util'
import { Redis } from 'ioredis6'
import { serve } from './child.ts'
import { field, percentile } from './report.ts'
import { HOST, open } from './subjects/subject.ts'
import { WORKLOADS, type Workload, type WorkloadName } from './workloads.ts'

export interface SpeedJob {
  readonly library: string
  readonly workload: WorkloadName
  readonly port: number
  /** Keeps its keys apart from those of the other libraries. */
  readonly prefix: string
}

/** Times are in microseconds, and costs are per operation. */
export interface Speed {
  readonly perSecond: number
  readonly p50: number
  readonly p99: number
  /** Those that scripts run are counted too. */
  readonly commands: number
  readonly nodeCpu: number
  readonly redisCpu: number
}

type Measure = (ms: number) => Promise<Speed>

const WARM_UP = 2000

/** Runs callers for `ms`. One operation in every `stride` is timed, so that the clock costs next to nothing. */
async function drive(
  operation: () => Promise<unknown>,
  { callers, keys, l1Entries }: Workload,
  ms: number,
): Promise<{ count: number; elapsed: number; latencies: number[] }> {
  const stride = l1Entries > keys ? 4096 : Math.min(16, Math.ceil(keys / 1000))
  const latencies: number[] = []
  const start = performance.now()
  let count = 0
  const caller = async (): Promise<void> => {
    for (let now = start; now < start + ms; count += stride) {
      for (let untimed = 1; untimed < stride; untimed++) await operation()
      const before = performance.now()
      await operation()
      now = performance.now()
      latencies.push(1000 * (now - before))
      // A run of L1 hits never yields by itself, as any server does.
      if (l1Entries > keys) await new Promise(setImmediate)
    }
  }
  await Promise.all(Array.from({ length: callers }, caller))
  return { count, elapsed: performance.now() - start, latencies }
}

async function spent(redis: Redis): Promise<[commands: number, redisCpu: number, nodeCpu: number]> {
  const info = await redis.info()
  const { user, system } = process.cpuUsage()
  const seconds = Number(field(info, 'used_cpu_sys')) + Number(field(info, 'used_cpu_user'))
  return [Number(field(info, 'total_commands_processed')), seconds * 1e6, user + system]
}

/** Opens and warms up a library, and gives what measures it for so many milliseconds. */
async function prepare({ library, workload: name, port, prefix }: SpeedJob): Promise<Measure> {
  const workload: Workload = WORKLOADS[name]
  const { action, l1Entries, callers } = workload
  const keys = Array.from({ length: workload.keys }, (_, id) => `${prefix}-${id}`)
  const values = keys.map((_, id) => workload.value(id))
  let loads = 0
  const load = async (): Promise<object> => values[loads++ % values.length] as object
  const readsL2 = action === 'hit' && l1Entries < keys.length
  const subject = await open(library, { port, l1Entries, load, concurrent: callers > 1, readsL2 })
  for (let first = 0; action === 'hit' && first < keys.length; first += 100) {
    await Promise.all(
      keys.slice(first, first + 100).map((key, at) => subject.put(key, values[first + at] as object)),
    )
  }

  let next = 0
  const operation = {
    hit: () => subject.get(keys[next++ % keys.length] as string),
    miss: () => subject.get(`${prefix}-${next++}`),
    put: () => subject.put(keys[next % keys.length] as string, values[next++ % keys.length] as object),
  }[action]
  const redis = new Redis({ host: HOST, port })
  await drive(operation, workload, WARM_UP)
  const asJson = (value: unknown): unknown => JSON.parse(JSON.stringify(value))
  if (!isDeepStrictEqual(asJson(await subject.get(keys[7] as string)), asJson(values[7]))) {
    throw new Error(`${library} gave a wrong value`)
  }

  return async (ms) => {
    const before = await spent(redis)
    const { count, elapsed, latencies } = await drive(operation, workload, ms)
    const [commands = 0, redisCpu = 0, nodeCpu = 0] = (await spent(redis)).map(
      (total, at) => (total - (before[at] ?? 0)) / count,
    )
    if (loads !== (action === 'miss' ? next : 0))
      throw new Error(`${library} made ${loads} loads in ${next} operations`)
    const [p50, p99] = [percentile(latencies, 0.5), percentile(latencies, 0.99)]
    return { perSecond: (1000 * count) / elapsed, p50, p99, commands, nodeCpu, redisCpu }
  }
}

let measure: Measure
serve(async (job: SpeedJob | { readonly ms: number }): Promise<Speed | 'ready'> => {
  if ('ms' in job) return measure(job.ms)
  measure = await prepare(job)
  return 'ready'
})
