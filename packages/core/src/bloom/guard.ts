import type { BloomPolicy } from '../options/policy.ts'
import type { Parts } from '../parts.ts'
import type { Flight } from '../read/flights.ts'

export interface Bloom {
  rebuild(): Promise<void>
}

export class Guard {
  constructor(_parts: Parts, _policy: BloomPolicy) {}
  /** The flights whose keys surely do not exist. It never rejects. */
  async absent(_flights: readonly Flight[]): Promise<readonly Flight[]> {
    return []
  }
  /** Adds written keys to the filter, and tells whether that was confirmed. It never rejects. */
  async admit(_ids: readonly string[]): Promise<boolean> {
    return true
  }
  onCleared(): void {}
  async stop(): Promise<void> {}
}

export function bloomOf(_parts: Parts): Bloom {
  throw new Error('unfinished')
}
