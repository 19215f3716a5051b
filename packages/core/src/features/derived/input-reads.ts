import type { Policy } from '../../base/options/policy.ts'
import type { L1 } from '../../engine/l1.ts'
import type { Read } from '../../engine/read/read.ts'
import { canLoad, MISS } from '../../engine/request.ts'
import type { Feature, Hit, Invalidation } from '../../engine/seams.ts'
import type { InputCache, Watch } from './input-cache.ts'
import type { Inputs } from './inputs.ts'
import type { Recorder, Recording } from './recorder.ts'

/** Makes a cache's entries inputs of the derived loads that read them, and lets its writes reach those. */
export class InputReads implements Feature {
  constructor(
    private readonly cache: InputCache,
    private readonly policy: Policy,
    private readonly l1: Pick<L1, 'getAny' | 'delete'>,
    private readonly recorder: Recorder,
  ) {}

  watchesCall(): boolean {
    return this.recorder.current?.inputs !== undefined
  }

  /** What L1 took before the node had a derived cache lacks its id, so it is fetched from L2 again. */
  onRead(id: string): void {
    if (this.policy.l2 && this.watchesCall() && this.l1.getAny(id)?.life === undefined)
      this.l1.delete(id, 'reset')
  }

  onUse(id: string, from: Hit | Read | undefined): void {
    const recording = this.recorder.current
    const inputs = recording?.inputs
    if (recording === undefined || inputs === undefined || inputs.overflowed) return
    const watch = this.cache.watch(id)
    inputs.addKey(watch)
    if (from === undefined) return
    if ('caller' in from) this.#follow(from, watch, recording)
    else
      inputs.addEntry(
        watch,
        from.life ?? { id: 0, tags: from.tags, endsAt: from.expiresAt, final: true },
        from.readAt,
      )
  }

  /** A node gets no message of its own refresh. */
  afterLoad({ id, caller, answer }: Read): void {
    if (caller.background) void Promise.allSettled([answer]).then(() => this.cache.invalidate([id]))
  }

  onInvalidate({ ids }: Invalidation): void {
    this.cache.invalidate(ids)
  }

  /** It subscribes before the loader can, and so has the answer first. */
  #follow(read: Read, watch: Watch, recording: Recording): void {
    recording.unanswered++
    read.answer.then(
      (value) => {
        recording.unanswered--
        if (recording.inputs) this.#addAnswer(recording.inputs, watch, read, value)
      },
      () => {
        recording.unanswered--
        recording.inputs?.addUntraced()
      },
    )
  }

  #addAnswer(inputs: Inputs, watch: Watch, read: Read, value: unknown): void {
    if (read.life !== undefined && !read.servedExpired) inputs.addEntry(watch, read.life, read.readAt)
    else if (this.#isAbsence(read, value)) inputs.addKey(watch, read.readAt)
    else inputs.addUntraced()
  }

  /** Whether a read has missed, or has been told without a load or an expired entry that its key does not exist. */
  #isAbsence({ id, caller, budget, found }: Read, value: unknown): boolean {
    if (!canLoad(caller.request)) return value === MISS
    const loaded = budget !== undefined
    return value === undefined && !loaded && found === undefined && this.l1.getAny(id) === undefined
  }
}
