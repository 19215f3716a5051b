import type { Feature } from '../../engine/seams.ts'
import type { Events } from '../../node/events.ts'
import type { Link } from '../../node/link.ts'
import { kindOfError } from './error-kind.ts'
import type { ErrorReport } from './format.ts'

const MAX_KINDS = 20
/** How long a kind is reported after its last error. */
const KEPT_FOR = 3_600_000

/** Counts a node's errors by kind, and keeps the kinds that came up last. */
export class ErrorLog {
  /** The latest comes last. */
  readonly #kinds = new Map<string, Omit<ErrorReport, 'ago'> & { readonly at: number }>()
  /** A background load's error also comes as an `error` event. */
  readonly #ofLoads = new WeakSet<object>()
  #redisErrors = 0

  constructor(
    private readonly link: Link,
    events: Events,
  ) {
    events.on('discard', ({ cache, error }) => this.#count('discard', cache, error))
    events.on('error', ({ cache, error }) => {
      if (!this.#ofLoads.has(error as object)) this.#count('background', cache, error)
    })
  }

  /** What counts the failed loads of a cache. */
  featureFor(cache: string): Feature {
    return {
      onLoadError: (_read, error): undefined => {
        if (error instanceof Object) this.#ofLoads.add(error)
        this.#count('load', cache, error)
      },
    }
  }

  /** The kinds, the latest first. Redis's errors since the last call count as the kind of the last of them. */
  latest(): ErrorReport[] {
    const { errors, lastError, clock } = this.link
    if (errors > this.#redisErrors) this.#count('redis', undefined, lastError, errors - this.#redisErrors)
    this.#redisErrors = errors
    const all = [...this.#kinds.values()].map(({ at, ...kind }) => ({
      ...kind,
      ago: Math.round(clock.now() - at),
    }))
    return all.filter(({ ago }) => ago < KEPT_FOR).reverse()
  }

  #count(source: string, cache: string | undefined, error: unknown, times = 1): void {
    const kind = { source, cache, ...kindOfError(error) }
    const id = `${source} ${kind.type} ${kind.code} ${cache}`
    const count = (this.#kinds.get(id)?.count ?? 0) + times
    this.#kinds.delete(id)
    this.#kinds.set(id, { ...kind, count, at: this.link.clock.now() })
    if (this.#kinds.size > MAX_KINDS) this.#kinds.delete(this.#kinds.keys().next().value as string)
  }
}
