import { performance } from 'node:perf_hooks'
import { isDeepStrictEqual } from 'node:util'
import { percentile } from './report.ts'
import { type Job, type Round, serveRounds } from './rounds.ts'
import { open } from './subjects/subject.ts'
import { WORKLOADS, type Workload, type WorkloadName } from './workloads.ts'

/** Latencies are in microseconds. */
export interface Speed extends Round {
  readonly p50: number
  readonly p99: number
}

/** Once the workload has passed this key, the library must give its right value. */
const CHECKED = 7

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

serveRounds(async ({ library, workload: name, port }: Job<WorkloadName>) => {
  const workload: Workload = WORKLOADS[name]
  const { action, l1Entries, callers } = workload
  const keys = Array.from({ length: workload.keys }, (_, id) => `row-${id}`)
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
    miss: () => subject.get(`row-${next++}`),
    put: () => subject.put(keys[next % keys.length] as string, values[next++ % keys.length] as object),
  }[action]
  while (next <= CHECKED) await drive(operation, workload, 200)
  const asJson = (value: unknown): unknown => JSON.parse(JSON.stringify(value))
  if (!isDeepStrictEqual(asJson(await subject.get(keys[CHECKED] as string)), asJson(values[CHECKED]))) {
    throw new Error(`${library} gave a wrong value`)
  }

  return async (ms: number) => {
    const { count, elapsed, latencies } = await drive(operation, workload, ms)
    if (loads !== (action === 'miss' ? next : 0))
      throw new Error(`${library} made ${loads} loads in ${next} operations`)
    return { count, elapsed, p50: percentile(latencies, 0.5), p99: percentile(latencies, 0.99) }
  }
})
