import type { CacheError } from '../../base/errors.ts'
import { copyKey, keyId } from '../../base/keys/key.ts'
import { checkTags, MAX_TAGS } from '../../base/options/check.ts'
import { kindOf } from '../../base/options/describe.ts'
import { parseDuration } from '../../base/options/duration.ts'
import type { Budget } from '../../base/time/budget.ts'
import type { Watchdog } from '../../base/time/watchdog.ts'
import type { Markers } from '../../node/markers.ts'
import type { Monitor } from '../../node/monitor.ts'
import type { Draft, Drafts } from '../drafts.ts'
import type { Seams } from '../seams.ts'
import { NO_TAGS, tagsFor } from '../terms.ts'
import type { Encoded } from '../values.ts'
import type { LoadLimit } from './load-limit.ts'
import { LoaderContext } from './loader-context.ts'
import type { Read } from './read.ts'

/** One call of a loader. */
export interface Load {
  /** They have one loader. */
  readonly reads: readonly Read[]
  readonly context: LoaderContext
  /** The latest tick known when it began: any later marker outranks its entries. */
  readonly tick: number
  /** `load.timeout`, less its wait for a place. */
  readonly timeLeft: number
}

/** Calls a cache's loaders, and makes entries of what they give. */
export class Loads {
  /** The loads whose loader is on the stack. */
  readonly #calling: Load[] = []

  constructor(
    private readonly timeout: number,
    readonly limit: LoadLimit,
    readonly drafts: Drafts,
    private readonly markers: Markers,
    private readonly watchdog: Watchdog,
    private readonly seams: Pick<Seams, 'aroundLoader' | 'afterLoad'>,
    private readonly monitor: Monitor,
  ) {}

  /** Notes what the node knows as a load begins. */
  begin(reads: readonly Read[], budget: Budget, timeLeft: number): Load {
    const now = this.watchdog.clock.now()
    for (const read of reads) read.startLoad(now, this.markers.version, budget)
    return { reads, context: new LoaderContext(), tick: this.markers.tick, timeLeft }
  }

  /** Calls the loader, under the load timeout. It gives a value for each read. */
  call(load: Load, seam = 0): Promise<readonly unknown[]> {
    const around = this.seams.aroundLoader[seam]
    return around ? around(load.reads, () => this.call(load, seam + 1)) : this.#call(load)
  }

  /** The error of a load that never got a place. */
  queueTimeout(): CacheError {
    const message = `the load waited under load.concurrency for all of load.timeout, ${this.timeout} ms`
    return this.monitor.error('LOAD_TIMEOUT', message)
  }

  /** Counts a load that has ended, and tells the listeners. */
  report({ reads }: Load, failed: boolean, error?: unknown): void {
    const { cache, counters, events } = this.monitor
    const { caller, readAt } = reads[0] as Read
    const { background } = caller
    const duration = this.watchdog.clock.now() - readAt
    counters.countLoad(duration, failed)
    if (background && !caller.dryRun) counters.refreshes += reads.length
    if (!events.wants('load')) return
    events.emit('load', { cache, keys: reads.map(({ id }) => id), duration, background, failed, error })
  }

  /** Whether a read's loader is on the stack, so that to join the read now is to wait for oneself. */
  isCalling(read: Read): boolean {
    return this.#calling.length > 0 && this.#calling.some(({ reads }) => reads.includes(read))
  }

  /** The entry that a loaded value makes. It throws if the loader gave bad tags or a bad TTL. */
  draftOf(read: Read, encoded: Encoded, { context, tick }: Load): Draft {
    const { terms } = read.caller.request
    const tags = tagsFor(terms, encoded.value, read.key)
    if (context.tags !== undefined) {
      const all = new Set([...tags, ...checkTags(context.tags, 'context.tags')])
      read.setTags(checkTags([...all], 'context.tags'))
    } else if (tags.length > 0) read.setTags(tags)
    if (this.drafts.addsTags)
      this.#addCacheTags(read, encoded.value, tags.length === 0 && !context.tags, context.skipped)
    const own = context.ttl === undefined ? terms.ttl : parseDuration(context.ttl, 'context.ttl')
    for (const afterLoad of this.seams.afterLoad) afterLoad(read)
    const ttl = context.skipped ? 0 : Math.min(this.drafts.ttlOf(encoded.value, own), read.maxTtl)
    const draft = this.drafts.of(read.id, encoded, read.tags, ttl, read.final)
    draft.entry.tick = tick
    if (read.basis !== undefined) draft.basis = read.basis
    if (encoded.refusal !== undefined) this.monitor.discard(read.id, encoded.refusal)
    return draft
  }

  /** A reload without tags of its own has those of the old entry, among them what the cache gave the old value. */
  #addCacheTags(read: Read, value: unknown, inherits: boolean, skipped: boolean): void {
    try {
      const added = this.drafts.withCacheTags(inherits ? NO_TAGS : read.tags, value, read.key)
      read.setTags(inherits ? [...new Set([...read.tags, ...added])] : added)
    } catch (error) {
      // A value that is not to be stored need not be one that the function knows.
      if (!skipped) throw error
    }
    // They have piled up over many reloads. The entry is evicted, and its next load starts afresh.
    if (read.tags.length > MAX_TAGS) read.limitTtl(0)
  }

  #call(load: Load): Promise<readonly unknown[]> {
    const { watchdog, timeout } = this
    return new Promise((resolve, reject) => {
      const watch = watchdog.watch(load.timeLeft, () => {
        const error = this.monitor.error(
          'LOAD_TIMEOUT',
          `the loader took more than load.timeout, ${timeout} ms`,
        )
        reject(error)
        load.context.abort(error)
      })
      const fail = (error: unknown): void => {
        watchdog.end(watch)
        reject(error)
      }
      const succeed = (result: unknown): void => {
        try {
          resolve(this.#valuesOf(load.reads, result))
          watchdog.end(watch)
        } catch (error) {
          fail(error)
        }
      }
      this.#calling.push(load)
      try {
        this.limit.nesting.run(load.reads, () => Promise.resolve(invoke(load))).then(succeed, fail)
      } catch (error) {
        fail(error)
      }
      this.#calling.pop()
    })
  }

  #valuesOf(reads: readonly Read[], result: unknown): unknown[] {
    if (reads[0]?.caller.request.loader !== undefined) return [result]
    if (Object.prototype.toString.call(result) !== '[object Map]') {
      const message = `a batch loader must return a Map from key to value; got ${kindOf(result)}`
      throw this.monitor.error('INVALID_ARGUMENT', message)
    }
    const byId = new Map<string, unknown>()
    for (const [key, value] of result as Map<unknown, unknown>) byId.set(keyId(key), value)
    return reads.map(({ id }) => byId.get(id))
  }
}

function invoke({ reads, context }: Load): unknown {
  const { caller, key } = reads[0] as Read
  const { loader, batchLoader } = caller.request
  if (loader !== undefined) return loader(copyKey(key), context)
  return batchLoader?.(
    reads.map((read) => copyKey(read.key)),
    context,
  )
}
