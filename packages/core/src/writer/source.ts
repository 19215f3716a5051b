import type { WriterPolicy } from '../options/policy.ts'
import type { Parts } from '../parts.ts'

export class Source {
  readonly queued: number = 0
  constructor(_parts: Parts, _policy: WriterPolicy) {}
  async stop(): Promise<void> {}
}
