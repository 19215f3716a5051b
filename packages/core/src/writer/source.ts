import type { WriterPolicy } from '../options/policy.ts'
import type { Parts } from '../parts.ts'
import type { Flight } from '../read/flights.ts'
import type { Patience } from '../time/patience.ts'

export class Source {
  readonly queued: number = 0
  constructor(_parts: Parts, _policy: WriterPolicy) {}
  async answerQueued(flights: Flight[], _patience: Patience): Promise<Flight[]> {
    return flights
  }
  async beforeLoad(flights: readonly Flight[], _patience: Patience): Promise<readonly Flight[]> {
    return flights
  }
  async afterTransaction(_ids: readonly string[]): Promise<void> {}
  async stop(): Promise<void> {}
}
