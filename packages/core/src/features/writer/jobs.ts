import type { Watchdog } from '../../base/time/watchdog.ts'
import type { Invalidator } from '../../engine/invalidator.ts'
import type { MarkerWrites } from '../../node/marker-writes.ts'
import { STEP } from '../../node/store-client.ts'
import type { WriteResult } from '../../node/write-result.ts'
import type { Edit } from './edits.ts'

/** Calls of `put`, `putMany` or `deleteFromSource` that go to the source, and then the cache, as one. */
export class Job {
  /** The latest of each key. */
  readonly edits = new Map<string, Edit>()
  /** The jobs that it has yet to wait for. All are older, so no two wait for each other. */
  readonly earlier = new Set<Job>()
  /** It still waits for earlier jobs of its keys, and later calls may join it. */
  open = false
  /** The writer has it, or has had it. */
  writing = false
  /** Those of its keys that were evicted since, for a change at the source that may be the later one. */
  readonly evicted = new Set<string>()
  /** Resolves once it is through with the source, either way. */
  readonly delivered: Promise<void>
  onDelivered!: () => void
  done!: Promise<WriteResult>

  constructor(
    /** Its place among the jobs of its cache. */
    readonly number: number,
    /** The tick of its oldest edit: a clear or tag eviction that comes after that covers its entries. */
    public tick: number | Promise<number>,
    readonly calledAt: number,
  ) {
    this.delivered = new Promise((resolve) => {
      this.onDelivered = resolve
    })
  }
}

type Run = (job: Job) => Promise<WriteResult>

/** One cache's jobs on this node: in call order for each key, and where readers can find them. */
export class Jobs {
  readonly #latest = new Map<string, Job>()
  #count = 0
  #size = 0

  /** `longestWait` is that of a load for the source to have its key's write. */
  constructor(
    private readonly invalidator: Invalidator,
    private readonly markerWrites: MarkerWrites,
    private readonly watchdog: Watchdog,
    private readonly longestWait: number,
  ) {}

  /** How many edits the jobs hold. */
  get size(): number {
    return this.#size
  }

  latestOf(id: string): Job | undefined {
    return this.#latest.size === 0 ? undefined : this.#latest.get(id)
  }

  /**
   * Runs a job once the earlier ones of its keys have ended. With `room`, which is how many more keys a queue
   * takes, it may join one that waits instead. A hot key then has one job under way and one waiting.
   */
  add(edits: readonly Edit[], room: number | undefined, run: Run): Promise<WriteResult> {
    const tick = this.markerWrites.tickForPut()
    const earlier = new Set(edits.flatMap(({ id }) => this.#latest.get(id) ?? []))
    this.invalidator.own(edits.map(({ id }) => id))
    const joins = room !== undefined && edits.every(({ draft }) => draft?.encoded.checking === undefined)
    const joined = joins ? jobToJoin(earlier, edits, room) : undefined
    const job = joined ?? new Job(++this.#count, tick, this.watchdog.clock.now())
    for (const other of earlier) if (other !== job) job.earlier.add(other)
    for (const edit of edits) {
      if (!job.edits.has(edit.id)) this.#size++
      job.edits.set(edit.id, edit)
      job.evicted.delete(edit.id)
      this.#latest.set(edit.id, job)
    }
    if (job.edits.size === edits.length) job.tick = tick
    if (joined !== undefined) return job.done
    job.open = joins
    job.done = this.#runInTurn(job, run)
    return job.done
  }

  /** Resolves once the latest jobs of these keys are through with the source, or have taken too long. */
  async delivered(ids: readonly string[]): Promise<void> {
    const jobs = ids.flatMap((id) => this.latestOf(id)?.delivered ?? [])
    if (jobs.length > 0) await this.watchdog.within(Promise.all(jobs), this.longestWait)
  }

  /** Resolves once every job so far has ended. */
  settled(): Promise<unknown> {
    return ended(new Set(this.#latest.values()))
  }

  async #runInTurn(job: Job, run: Run): Promise<WriteResult> {
    do {
      const earlier = ended(job.earlier)
      job.earlier.clear()
      await earlier
    } while (job.earlier.size > 0)
    job.open = false
    try {
      return await run(job)
    } finally {
      job.onDelivered()
      this.#size -= job.edits.size
      for (const id of job.edits.keys()) if (this.#latest.get(id) === job) this.#latest.delete(id)
    }
  }
}

function ended(jobs: Set<Job>): Promise<unknown> {
  return Promise.allSettled([...jobs].map(({ done }) => done))
}

/** The newest of the earlier jobs, if it can take these edits. */
function jobToJoin(earlier: Set<Job>, edits: readonly Edit[], room: number): Job | undefined {
  let newest: Job | undefined
  for (const job of earlier) if (job.number > (newest?.number ?? 0)) newest = job
  if (!newest?.open) return undefined
  const { edits: held } = newest
  const size = held.size + edits.filter(({ id }) => !held.has(id)).length
  const sameKeys = size === held.size && size === edits.length
  // A queue takes a job whole or not at all, and one call's keys must not get another call refused.
  return sameKeys || size <= Math.min(room, STEP) ? newest : undefined
}
