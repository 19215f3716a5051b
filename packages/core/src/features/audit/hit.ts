import type { AsyncResource } from 'node:async_hooks'
import type { Key } from '../../base/keys/key.ts'
import type { Life } from '../../engine/life.ts'
import { createRead, type Read } from '../../engine/read/read.ts'
import type { Request } from '../../engine/request.ts'

/** A hit that was chosen for an audit. */
export interface Hit {
  readonly id: string
  readonly key: Key
  readonly life: Life
  /** As the cache holds it. */
  readonly value: unknown
  readonly request: Request
  /** The reader's. */
  readonly context: AsyncResource
  /** Aborts once the audit can come to no finding: the entry is written, or the manager closes. */
  readonly signal: AbortSignal
}

/** A background read of the hit's key. It is on no list, so no reader joins it and nothing stores its value. */
export function readOf({ id, key, life, request, context }: Hit, now: number): Read {
  const caller = { request, isolation: undefined, context, background: true, dryRun: true }
  return createRead(id, key, caller, life.tags, now)
}
