import { CacheError } from '../base/errors.ts'
import type { Clock } from '../base/ports/clock.ts'
import { Budget } from '../base/time/budget.ts'
import { Batcher } from './batcher.ts'
import type { Link } from './link.ts'
import type { Operation } from './observer.ts'

/** A large call is split into steps of this many keys, and may wait `redisTimeout` for each. */
export const STEP = 1000

/** How a cache, or the node itself, calls the store: batched, counted and traced under its name. */
export class StoreClient {
  readonly clock: Clock

  constructor(
    readonly link: Link,
    private readonly store: { readonly maxBatch: number },
    private readonly cache?: string,
  ) {
    this.clock = link.clock
  }

  /** Makes a call. A failure gives `undefined`. */
  attempt<T>(operation: Operation, call: () => Promise<T>): Promise<T | undefined> {
    return this.link.trip(operation, this.cache, call)
  }

  /** Makes a call for work that cannot go on without it. It rejects with the cause of a failure. */
  async demand<T>(operation: Operation, call: () => Promise<T>): Promise<T> {
    if (this.link.starting !== undefined) await this.link.starting
    let reply: Promise<T> | undefined
    await this.attempt(operation, () => {
      reply = call()
      return reply
    })
    return (reply as Promise<T>).catch(({ code, message }: CacheError) => {
      // A connection gives all its callers the same error object.
      throw new CacheError(code, this.cache === undefined ? message : `cache ${this.cache}: ${message}`)
    })
  }

  batcher<T, R = void>(
    send: (items: T[]) => Promise<R>,
    bytesOf?: (item: T) => number,
    replyBytes?: () => number,
  ): Batcher<T, R> {
    return new Batcher(this.link.watchdog, this.link.batchTimer, this.store, send, bytesOf, replyBytes)
  }

  /** How long a read of so many keys may wait for Redis. */
  budget(keys: number): Budget {
    return new Budget(this.link.watchdog, this.link.timeout * Math.ceil(keys / STEP))
  }
}
