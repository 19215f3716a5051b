import type { CacheError } from '../base/errors.ts'
import type { Logger } from '../base/options/options.ts'
import { detached } from '../base/time/async-context.ts'
import type { Health } from './health.ts'

/** What `close()` could not deliver. Other nodes may serve these entries until they expire. */
export interface Undelivered {
  /** Evicted keys, by cache. */
  readonly keys: readonly { readonly cache: string; readonly key: string }[]
  /** Cleared caches. */
  readonly caches: readonly string[]
  readonly tags: readonly string[]
}

/** What `manager.on` can listen to. Keys are given as their ids; no event holds a cached value. */
export interface CacheEvents {
  /** The link to Redis changed state. */
  state: Health
  /** A loader call ended. `error` is what it threw, if it `failed`. */
  load: {
    readonly cache: string
    readonly keys: readonly string[]
    readonly duration: number
    readonly background: boolean
    readonly failed: boolean
    readonly error?: unknown
  }
  /** Keys were put or evicted, here or (`remote`) on another node. */
  write: { readonly cache: string; readonly keys: readonly string[]; readonly remote: boolean }
  /** A cache was cleared. */
  clear: { readonly cache: string; readonly remote: boolean }
  /** A tag was evicted. */
  evictTag: { readonly tag: string; readonly remote: boolean }
  /** This node dropped all of L1, since it may have missed a write. */
  reset: { readonly reason: 'resubscribed' | 'unreadable-message' | 'redis-reset' }
  /** An expired entry stood in for a failed or slow load. */
  grace: { readonly cache: string; readonly key: string; readonly error: unknown }
  /** An L2 entry was unusable, or a loaded value could not be stored. */
  discard: { readonly cache: string; readonly key: string; readonly error: CacheError }
  /** An audit found an entry that had missed an eviction, and evicted it. */
  stale: {
    readonly cache: string
    readonly key: string
    /** Milliseconds since the entry was stored. */
    readonly age: number
    /** Where it differs from the source, such as `value.items[2].price`. */
    readonly path: string
  }
  /** This node built a cache's Bloom filter, from `count` keys. */
  bloomBuilt: { readonly cache: string; readonly count: number; readonly duration: number }
  /** Background work failed. No caller sees this error. */
  error: { readonly cache: string; readonly key?: string; readonly error: unknown }
  /** A write-behind change has failed `maxAttempts` times, last with `error`. See `cache.parked`. */
  parked: { readonly cache: string; readonly key: string; readonly version: number; readonly error: unknown }
  /** A queue of unconfirmed evictions became a clear of `cache`, or of every cache. */
  overflow: { readonly cache: string | undefined }
  /** More than `maxTagMarkers` tags were evicted, so older tagged entries were dropped early. */
  markersDropped: Record<string, never>
  /** `close()` gave up on these writes. */
  undelivered: Undelivered
  /** Something in the set-up or the values is worth a look. */
  warning: { readonly message: string }
}

type Listener = (event: never) => unknown

const MAX_REMEMBERED_WARNINGS = 1000

/** These tell of one call, unless they are `remote`. Any other only happens to come up during some request. */
const OF_A_CALL: readonly string[] = ['load', 'write', 'clear', 'evictTag', 'grace', 'discard', 'error']

/** Every event's name. */
export const EVENT_NAMES: readonly (keyof CacheEvents)[] = [
  'state',
  'load',
  'write',
  'clear',
  'evictTag',
  'reset',
  'grace',
  'discard',
  'stale',
  'bloomBuilt',
  'error',
  'parked',
  'overflow',
  'markersDropped',
  'undelivered',
  'warning',
]

/** Tells listeners and the logger what happens. Neither can break the cache by throwing. */
export class Events {
  readonly #listeners = new Map<keyof CacheEvents, readonly Listener[]>()
  readonly #warned = new Set<string>()

  constructor(private readonly logger: Logger | undefined) {}

  /** Adds a listener, and returns what removes it. */
  on<E extends keyof CacheEvents>(name: E, listener: (event: CacheEvents[E]) => unknown): () => void {
    const own: Listener = (event) => listener(event)
    this.#listeners.set(name, [...(this.#listeners.get(name) ?? []), own])
    return () => {
      const rest = this.#listeners.get(name)?.filter((other) => other !== own) ?? []
      if (rest.length > 0) this.#listeners.set(name, rest)
      else this.#listeners.delete(name)
    }
  }

  /** Lets a hot path skip building an event that nobody wants. */
  wants(name: keyof CacheEvents): boolean {
    return this.#listeners.size > 0 && this.#listeners.has(name)
  }

  emit<E extends keyof CacheEvents>(name: E, event: CacheEvents[E]): void {
    const listeners = this.#listeners.get(name)
    if (listeners === undefined) return
    if (OF_A_CALL.includes(name) && !('remote' in event && event.remote)) this.#tell(listeners, name, event)
    else detached(() => this.#tell(listeners, name, event))
  }

  #tell(listeners: readonly Listener[], name: string, event: unknown): void {
    const complain = (): void => this.warnOnce(`a listener of the '${name}' event threw`)
    for (const listener of listeners) {
      try {
        const result = listener(event as never)
        if (result instanceof Promise) result.catch(complain)
      } catch {
        complain()
      }
    }
  }

  log(level: 'warn' | 'error', message: string): void {
    const logger = this.logger
    try {
      detached(() => logger?.[logger[level] ? level : 'warn']?.(`tiercache: ${message}`))
    } catch {
      // There is nowhere left to report to.
    }
  }

  /** Logs and emits a warning, the first time that it comes up. The level `error` is for what the user has to mend. */
  warnOnce(message: string, level: 'warn' | 'error' = 'warn'): void {
    if (this.#warned.has(message) || this.#warned.size >= MAX_REMEMBERED_WARNINGS) return
    this.#warned.add(message)
    this.log(level, message)
    this.emit('warning', { message })
  }
}
