import type { CacheError } from '../../base/errors.ts'
import type { Key } from '../../base/keys/key.ts'
import type { LoadContext } from '../../base/options/options.ts'
import type { EntryContent } from '../../base/ports/shared-store.ts'
import { type Holder, MISS, type Request } from '../../engine/request.ts'
import { type Terms, tagsFor } from '../../engine/terms.ts'

interface PendingLoad {
  resolve(value: unknown): void
  reject(error: unknown): void
}

/** The request of one call of `lease`. Its loader computes nothing: it waits for what the caller hands in. */
export class StandIn implements Request, Holder {
  readonly batchLoader = undefined
  readonly awaitsLoad = true
  readonly holder: Holder = this
  /** Resolves if the read path calls the loader, which grants the lease. */
  readonly granted: Promise<void>
  /** What was stored, if anything. */
  entry: EntryContent | undefined
  /** Why the value that was handed in made no entry. */
  failure: { readonly error: unknown } | undefined
  readonly #timeout = new AbortController()
  #grant!: () => void
  /** Set while the loader waits. */
  #load: PendingLoad | undefined
  #abandoned = false

  constructor(public terms: Terms) {
    this.granted = new Promise((resolve) => {
      this.#grant = resolve
    })
  }

  readonly loader = (_: Key, { signal }: LoadContext): unknown => {
    if (this.#abandoned) return MISS
    signal.addEventListener('abort', () => this.expire(signal.reason))
    this.#grant()
    return new Promise((resolve, reject) => {
      this.#load = { resolve, reject }
    })
  }

  /** Aborted when the lease times out. */
  get signal(): AbortSignal {
    return this.#timeout.signal
  }

  /** Hands in the value, and tells whether the loader was still waiting for it. */
  fill(value: unknown, { ttl, tags }: Terms): boolean {
    const load = this.#take()
    if (load === undefined) return false
    const first = this.terms
    this.terms = {
      ttl: ttl ?? first.ttl,
      tags: (own, key) => [...tagsFor(first, own, key), ...tagsFor({ ttl, tags }, own, key)],
    }
    load.resolve(value)
    return true
  }

  /** Ends the load without a value, now or as soon as it begins. */
  release(): void {
    this.#abandoned = true
    this.#take()?.resolve(MISS)
  }

  /** Ends the load as one that has taken too long. */
  expire(error: CacheError): void {
    const load = this.#take()
    if (load === undefined) return
    load.reject(error)
    this.#timeout.abort(error)
  }

  onStored(entry: EntryContent): void {
    this.entry = entry
  }

  onError(error: unknown): void {
    if (!this.signal.aborted && error !== MISS) this.failure = { error }
  }

  #take(): PendingLoad | undefined {
    const load = this.#load
    this.#load = undefined
    return load
  }
}
