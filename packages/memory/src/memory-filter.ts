import {
  type BuildPlan,
  type Filter,
  type FilterVerdict,
  hasBits,
  type Piece,
  type Probe,
  type StoreContext,
  setBits,
} from '@tiercache/core/adapter'

/** The bits of one partition, and the build that made them. */
interface Bits extends BuildPlan {
  readonly bits: Uint8Array
  readonly beganAt: number
}

/** What the nodes share of one cache's filter. */
interface Shared {
  readonly current: Map<number, Bits>
  readonly next: Map<number, Bits>
  turn: { readonly token: number; readonly urgent: boolean; readonly until: number } | undefined
}

/** One namespace's Bloom filters, in process memory. */
export class MemoryFilters {
  readonly #byCache = new Map<string, Shared>()

  /** One node's access to a cache's filter. */
  open(cache: string, { clock }: StoreContext): Filter {
    const shared = this.#byCache.get(cache) ?? { current: new Map(), next: new Map(), turn: undefined }
    this.#byCache.set(cache, shared)
    return new MemoryFilter(shared, clock)
  }
}

class MemoryFilter implements Filter {
  readonly #shared: Shared
  readonly #clock: StoreContext['clock']

  constructor(shared: Shared, clock: StoreContext['clock']) {
    this.#shared = shared
    this.#clock = clock
  }

  reaches(): boolean {
    return true
  }

  async ask(probes: readonly Probe[]): Promise<(FilterVerdict | undefined)[]> {
    const now = this.#clock.now()
    return probes.map((probe) => {
      const current = this.#shared.current.get(probe.partition)
      if (current === undefined) return undefined
      const { bits, hashes, tick, beganAt } = current
      return { absent: !hasBits(bits, hashes, probe), tick, age: now - beganAt }
    })
  }

  async admit(probes: readonly Probe[]): Promise<void> {
    for (const partitions of [this.#shared.current, this.#shared.next]) {
      for (const probe of probes) {
        const partition = partitions.get(probe.partition)
        if (partition !== undefined) setBits(partition.bits, partition.hashes, probe)
      }
    }
  }

  async takeTurn(token: number, urgent: boolean, time: number): Promise<boolean> {
    const { turn } = this.#shared
    const now = this.#clock.now()
    const anothers = turn !== undefined && turn.until > now && turn.token !== token
    if (anothers && (turn.urgent || !urgent)) return false
    this.#shared.turn = { token, urgent, until: now + time }
    return true
  }

  async endTurn(token: number, rest: number): Promise<void> {
    if (this.#shared.turn?.token !== token) return
    this.#shared.turn = { token: 0, urgent: false, until: this.#clock.now() + rest }
  }

  async begin(partition: number, plan: BuildPlan): Promise<void> {
    this.#shared.next.set(partition, {
      ...plan,
      bits: new Uint8Array(plan.bytes),
      beganAt: this.#clock.now(),
    })
  }

  async merge(partition: number, token: number, { offset, bits }: Piece): Promise<boolean> {
    const next = this.#shared.next.get(partition)
    if (next?.token !== token) return false
    const target = next.bits.subarray(offset)
    for (let at = 0; at < bits.length; at++) target[at] = (target[at] as number) | (bits[at] as number)
    if (bits.length === target.length) {
      this.#shared.current.set(partition, next)
      this.#shared.next.delete(partition)
    }
    return true
  }
}
