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
  /** Entries that left L1, by cause. */
  readonly evictions = { capacity: 0, expired: 0, write: 0, remote: 0, tag: 0, clear: 0, reset: 0 }

  /** A read was answered from L1. */
  countHit(_id: string): void {
    this.l1Hits++
  }

  /** Reads of a key were answered from L2, or missed. */
  countReads(_id: string, outcome: 'l2Hits' | 'misses', reads: number): void {
    this[outcome] += reads
  }

  /** A loader call ended. */
  countLoad(_duration: number, failed: boolean): void {
    this.loads++
    if (failed) this.loadErrors++
  }

  /** An entry was loaded, put or read from L2. */
  noteSize(_id: string, _bytes: number): void {}
}
