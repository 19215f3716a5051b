import type { Policy } from '../../base/options/policy.ts'
import type { Leases } from '../../engine/read/leases.ts'
import type { Read } from '../../engine/read/read.ts'
import type { Feature } from '../../engine/seams.ts'
import type { Monitor } from '../../node/monitor.ts'
import type { StoreClient } from '../../node/store-client.ts'
import type { InputChecks } from './input-checks.ts'
import { type Inputs, MAX_INPUTS } from './inputs.ts'
import type { Recorder } from './recorder.ts'

/** Notes what a derived cache's loaders read, and decides from that where and how long their values are kept. */
export class DerivedLoads implements Feature {
  /** The loads whose inputs are all in L2, as far as it has just told. */
  readonly #confirmed = new WeakSet<Inputs>()

  constructor(
    private readonly policy: Policy,
    private readonly recorder: Recorder,
    private readonly checks: InputChecks,
    private readonly leases: Pick<Leases, 'release'>,
    private readonly client: StoreClient,
    private readonly monitor: Monitor,
  ) {}

  async aroundLoader<T>(reads: readonly Read[], load: () => Promise<T>): Promise<T> {
    const values = await this.recorder.record((inputs) => {
      for (const read of reads) read.restOn(inputs)
      return load()
    })
    await this.#confirm(reads)
    return values
  }

  afterLoad(read: Read): void {
    const inputs = read.basis as Inputs
    if (inputs.overflowed) {
      const message = `a loader read more than ${MAX_INPUTS} cached entries, the limit for a derived entry`
      this.monitor.warnOnce(`${message}; its value is not stored`)
      this.monitor.discard(read.id, this.monitor.error('VALUE_TOO_LARGE', message))
    }
    read.limitTtl(inputs.traced ? Math.max(0, Math.floor(inputs.endsAt - this.client.clock.now())) : 0)
    if (this.#confirmed.has(inputs)) return
    // No other node could check the entry, so it stays in L1. The one that a reload leaves in L2 has to go.
    this.leases.release(read)
    if (read.caller.background && read.seen !== 0 && this.policy.l2) read.limitTtl(0)
  }

  async #confirm(reads: readonly Read[]): Promise<void> {
    const { basis, budget } = reads[0] as Read
    const inputs = basis as Inputs
    // These are not kept anyway.
    if (!inputs.traced || !inputs.holds() || reads[0]?.caller.isolation || !this.policy.enabled) return
    const answered = await this.checks.confirm(inputs, (count) => budget ?? this.client.budget(count))
    if (answered && inputs.shared) this.#confirmed.add(inputs)
  }
}
