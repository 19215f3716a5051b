import type { CacheError } from '../../base/errors.ts'
import type { Budget } from '../../base/time/budget.ts'
import type { Load, Loads } from '../../engine/read/loads.ts'
import type { Read } from '../../engine/read/read.ts'
import type { Seams } from '../../engine/seams.ts'
import type { Encoded } from '../../engine/values.ts'
import type { StoreClient } from '../../node/store-client.ts'
import { type Hit, readOf } from './hit.ts'
import { pause } from './pause.ts'

/** After a failed load the source counts as failing for this long, unless another load succeeds. */
const FAILING_FOR = 5000
const WATCHED_POLL = 10

/** Asks the source what a key would be cached as now, and stores nothing. */
export class Source {
  #failingUntil = -Infinity
  #load: Load | undefined

  constructor(
    private readonly loads: Loads,
    private readonly seams: Pick<Seams, 'beforeLoad' | 'watchesCall'>,
    private readonly client: StoreClient,
  ) {}

  get failing(): boolean {
    return this.client.clock.now() < this.#failingUntil
  }

  noteSuccess(): void {
    this.#failingUntil = -Infinity
  }

  noteFailure(): undefined {
    this.#failingUntil = this.client.clock.now() + FAILING_FOR
  }

  /** Tells a running loader that its value is no longer wanted. */
  abort(reason: CacheError): void {
    this.#load?.context.abort(reason)
  }

  /** Gives nothing if the source cannot be asked now, or its value would not be cached. It rejects as a load does. */
  async look(hit: Hit): Promise<Encoded | undefined> {
    // While the reader is the loader of a derived entry, what this load reads would count among its inputs.
    while (this.seams.watchesCall[0]?.()) {
      if (!(await pause(this.client.clock, WATCHED_POLL, hit.signal))) return undefined
    }
    const read = readOf(hit, this.client.clock.now())
    const budget = this.client.budget(1)
    try {
      // A feature that answers in the loader's place, as the write-behind queue does, is ahead of the source.
      for (const step of this.seams.beforeLoad) if ((await step([read], budget)).length > 0) return undefined
      return hit.signal.aborted || this.failing ? undefined : await this.#loadAndEncode(read, budget)
    } catch (error) {
      this.noteFailure()
      throw error
    } finally {
      this.#load = undefined
      read.enter('done')
    }
  }

  async #loadAndEncode(read: Read, budget: Budget): Promise<Encoded | undefined> {
    const { loads } = this
    const pass = loads.limit.enter([read])
    if (pass instanceof Promise) {
      // Readers need the places under `load.concurrency` more, so an audit leaves the line at once.
      read.leave()
      loads.limit.noteAbandoned(read)
      return undefined
    }
    read.enter('load')
    const load = loads.begin([read], budget, pass.timeLeft)
    this.#load = load
    const value = await this.#call(load).finally(() => loads.limit.leave(pass))
    if (load.context.skipped) return undefined
    const encoded = loads.drafts.values.encode(read.id, value)
    await encoded.checking
    return encoded.refusal === undefined ? encoded : undefined
  }

  async #call(load: Load): Promise<unknown> {
    try {
      const [value] = await this.loads.call(load)
      this.loads.report(load, false)
      return value
    } catch (error) {
      this.loads.report(load, true, error)
      throw error
    }
  }
}
