import { BigKeys } from './big-keys.ts'
import { Histogram } from './histogram.ts'
import { HotKeys } from './hot-keys.ts'

/** How often a node calls `fade`. */
export const FADE_EVERY = 10_000

/** What one cache counts as it works. */
export class Counters {
  l1Hits = 0
  l2Hits = 0
  misses = 0
  loads = 0
  loadErrors = 0
  joinedLoads = 0
  refreshes = 0
  refusedFills = 0
  graceAnswers = 0
  bloomAnswers = 0
  auditedHits = 0
  staleHits = 0
  /** Entries that left L1, by cause. */
  readonly evictions = { capacity: 0, expired: 0, write: 0, remote: 0, tag: 0, clear: 0, reset: 0 }
  readonly loadTimes: Histogram = new Histogram()
  readonly hotKeys: HotKeys = new HotKeys()
  readonly bigKeys: BigKeys = new BigKeys()
  #untilSample = 1

  /** Counts an L1 hit, unless it is due to be sampled: that one goes through `countHit`. */
  countPlainHit(): boolean {
    if (this.#untilSample === 1) return false
    this.#untilSample--
    this.l1Hits++
    return true
  }

  /** A read was answered from L1. */
  countHit(id: string): void {
    this.l1Hits++
    if (--this.#untilSample === 0) this.#sample(id)
  }

  /** Reads of a key were answered after a wait, or missed. */
  countReads(id: string, outcome: 'l1Hits' | 'l2Hits' | 'misses', reads: number): void {
    this[outcome] += reads
    this.#untilSample -= reads
    while (this.#untilSample <= 0) this.#sample(id)
  }

  /** A loader call ended. */
  countLoad(duration: number, failed: boolean): void {
    this.loads++
    if (failed) this.loadErrors++
    this.loadTimes.add(duration)
  }

  /** An entry was loaded, put or read from L2. */
  noteSize(id: string, bytes: number): void {
    this.bigKeys.note(id, bytes)
  }

  /** Lets the hot and the big keys of the past make way for those of the present. */
  fade(): void {
    this.hotKeys.fade()
    this.bigKeys.fade()
    this.#untilSample = this.hotKeys.nextGap()
  }

  #sample(id: string): void {
    this.hotKeys.add(id)
    this.#untilSample += this.hotKeys.nextGap()
  }
}
