// What a comparison and its workers say to each other.
import { serve } from './child.ts'

/** What a worker is sent first. After that it gets `{ ms }` for each round. */
export interface Job<Name extends string> {
  readonly library: string
  readonly workload: Name
  readonly port: number
  readonly cluster: boolean
}

/** What a worker has done in one round. */
export interface Round {
  readonly count: number
  /** Milliseconds. */
  readonly elapsed: number
  /** Microseconds of CPU time. */
  readonly nodeCpu: number
}

/** The worker's side: `prepare` opens a library, and gives what runs it for so many milliseconds. */
export function serveRounds<Name extends string, Result extends Omit<Round, 'nodeCpu'>>(
  prepare: (job: Job<Name>) => Promise<(ms: number) => Promise<Result>>,
): void {
  let run: (ms: number) => Promise<Result>
  serve(async (job: Job<Name> | { readonly ms: number }) => {
    if (!('ms' in job)) {
      run = await prepare(job)
      return 'ready'
    }
    const before = process.cpuUsage()
    const result = await run(job.ms)
    const { user, system } = process.cpuUsage(before)
    return { ...result, nodeCpu: user + system }
  })
}
