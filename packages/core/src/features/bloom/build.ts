import type { CacheError } from '../../base/errors.ts'
import { keyId } from '../../base/keys/key.ts'
import { checkKeyStream, forEachKey } from '../../base/keys/key-stream.ts'
import type { BuildPlan, Filter } from '../../base/ports/filter.ts'
import { abortable } from '../../base/time/abortable.ts'
import { nextToken } from '../../base/tokens.ts'
import type { MarkerSync } from '../../node/marker-sync.ts'
import type { Monitor } from '../../node/monitor.ts'
import type { StoreClient } from '../../node/store-client.ts'
import { PARTITIONS, probeOf, setBits, shapeOf } from './bits.ts'
import { type GuardedPolicy, PERIODS_OF_LIFE } from './filter-reads.ts'

/** How long a turn outlives a node that dies with it. */
const TURN_TIME = 3000
const BEAT = 1000
/** A query over a whole table may take longer to start than one load does. */
const LEAST_SILENCE = 60_000
/** Clears and losses may come one after another; the source then rests this many times as long as it is read. */
const REST_FACTOR = 4
const PIECE_BYTES = 32_768
const PARTITIONS_AT_ONCE = 8
const OVERTAKEN = Symbol('overtaken')

/** `'busy'`: another node has the turn. `'overtaken'`: a clear, a loss or another build came in between. */
export type Outcome = 'built' | 'needless' | 'busy' | 'overtaken'

/**
 * One build: open every partition's next bits, read the source, and switch each partition over.
 *
 * A key that is admitted after its partition was opened lands in the next bits, and one from before is
 * in the source by the time that it is read. The turn only saves work: what keeps the filter right is
 * that a partition switches only for the build that opened it last.
 */
export class Build {
  readonly #token = nextToken()
  readonly #ending = new AbortController()
  #tick = Infinity
  #keys = 0
  /** Beats since the source last gave a key, while it is being read. */
  #silentBeats: number | undefined
  #cancelBeat: (() => void) | undefined

  /** `urgent`: somebody has called `rebuild()` and waits for it. */
  constructor(
    private readonly policy: GuardedPolicy,
    private readonly filter: Filter,
    private readonly client: StoreClient,
    private readonly markerSync: MarkerSync,
    private readonly monitor: Monitor,
    private readonly urgent: boolean,
  ) {}

  /** Builds, if it gets the turn and it is still `needed` then. It rejects if Redis or the source fails. */
  async run(needed: () => Promise<boolean>): Promise<Outcome> {
    const { clock } = this.client
    const { cache, events } = this.monitor
    const { rebuildEvery } = this.policy.bloom
    if (!(await this.#takeTurn())) return 'busy'
    const startedAt = clock.now()
    const cancelLimit = clock.after(PERIODS_OF_LIFE * rebuildEvery, () =>
      this.#timeOut('the filter would be overdue before it is built; raise bloom.rebuildEvery'),
    )
    let rest = 0
    try {
      this.#beatLater()
      if (!(await needed())) return 'needless'
      await abortable(this.#build(), this.#ending.signal)
      const duration = clock.now() - startedAt
      rest = Math.ceil(Math.min(REST_FACTOR * duration, rebuildEvery / 4))
      events.emit('bloomBuilt', { cache, count: this.#keys, duration })
      return 'built'
    } catch (error) {
      if (error === OVERTAKEN) return 'overtaken'
      throw error
    } finally {
      this.abandon()
      cancelLimit()
      this.#cancelBeat?.()
      await this.client.attempt('filter', () => this.filter.endTurn(this.#token, rest))
    }
  }

  /** Ends it early, without waiting for the source. */
  abandon(): void {
    this.#ending.abort(OVERTAKEN)
  }

  /** What it has read may be from before the clear. */
  onClear(): void {
    if (this.#tick < this.markerSync.markers.clearedAt(this.policy.name)) this.abandon()
  }

  async #build(): Promise<void> {
    const { capacity, errorRate, rebuildEvery } = this.policy.bloom
    if (!(await this.markerSync.sync())) throw this.#redisFailure()
    this.#tick = this.markerSync.markers.tick
    const life = PERIODS_OF_LIFE * rebuildEvery
    const plan = { ...shapeOf(capacity, errorRate), token: this.#token, tick: this.#tick, life }
    await this.#forEachPartition((partition) => this.#send(() => this.filter.begin(partition, plan)))
    // The source may be a replica, which has yet to get the keys that were admitted just before.
    if (this.policy.replicaLag > 0)
      await new Promise<void>((go) => this.client.clock.after(this.policy.replicaLag, go))
    const partitions = await this.#read(plan)
    await this.#forEachPartition((partition) => this.#upload(partition, partitions[partition] as Uint8Array))
    if (this.#keys > capacity) {
      this.monitor.warnOnce(`there are more keys than bloom.capacity, ${capacity}`)
    }
  }

  async #read({ bytes, hashes }: BuildPlan): Promise<Uint8Array[]> {
    const { signal } = this.#ending
    const partitions = Array.from({ length: PARTITIONS }, () => new Uint8Array(bytes))
    signal.throwIfAborted()
    this.#silentBeats = 0
    const keys = checkKeyStream(await this.policy.bloom.keys(), 'the result of bloom.keys')
    await forEachKey(this.client.clock, keys, (key): undefined => {
      this.#keys++
      const probe = probeOf(keyId(key))
      signal.throwIfAborted()
      setBits(partitions[probe.partition] as Uint8Array, hashes, probe)
      this.#silentBeats = 0
    })
    this.#silentBeats = undefined
    return partitions
  }

  async #upload(partition: number, all: Uint8Array): Promise<void> {
    for (let offset = 0; offset < all.length; offset += PIECE_BYTES) {
      const piece = { offset, bits: all.subarray(offset, offset + PIECE_BYTES) }
      if (!(await this.#send(() => this.filter.merge(partition, this.#token, piece)))) throw OVERTAKEN
    }
  }

  async #forEachPartition(task: (partition: number) => Promise<void>): Promise<void> {
    for (let first = 0; first < PARTITIONS; first += PARTITIONS_AT_ONCE) {
      await Promise.all(Array.from({ length: PARTITIONS_AT_ONCE }, (_, index) => task(first + index)))
    }
  }

  #takeTurn(): Promise<boolean> {
    return this.#send(() => this.filter.takeTurn(this.#token, this.urgent, TURN_TIME))
  }

  #beatLater(): void {
    const longestSilence = Math.max(this.policy.load.timeout, LEAST_SILENCE)
    this.#cancelBeat = this.client.clock.after(BEAT, () => {
      if (this.#silentBeats !== undefined && ++this.#silentBeats * BEAT > longestSilence) {
        return this.#timeOut(`bloom.keys gave no key for ${longestSilence} ms`)
      }
      this.#beatLater()
      this.#takeTurn().then(
        (held) => held || this.abandon(),
        // Redis may be back before the source has been read.
        () => {},
      )
    })
  }

  #timeOut(why: string): void {
    this.#ending.abort(this.monitor.error('LOAD_TIMEOUT', why))
  }

  async #send<T>(call: () => Promise<T>): Promise<T> {
    this.#ending.signal.throwIfAborted()
    const reply = await this.client.attempt('filter', async () => ({ value: await call() }))
    if (reply === undefined) throw this.#redisFailure()
    return reply.value
  }

  #redisFailure(): CacheError {
    const { code, message } = this.client.link.lastError
    return this.monitor.error(code, `the Bloom filter was not built: ${message}`)
  }
}
