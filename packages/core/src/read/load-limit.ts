import { AsyncLocalStorage } from 'node:async_hooks'
import type { Flight } from './flights.ts'

/** Tells whether the current call comes from a loader. It costs nothing until a cache has a limit. */
export class LoadNesting {
  #storage: AsyncLocalStorage<readonly Flight[]> | undefined

  /** From now on, every loader of the node is tracked: a chain of loads may pass through any cache. */
  enable(): void {
    this.#storage ??= new AsyncLocalStorage()
  }

  /** Until it is disabled, the storage slows every promise in the process, and is never collected. */
  disable(): void {
    this.#storage?.disable()
    this.#storage = undefined
  }

  inLoader(): boolean {
    return this.#storage?.getStore()?.some((flight) => !flight.settled) ?? false
  }

  run<T>(flights: readonly Flight[], loader: () => T): T {
    return this.#storage === undefined ? loader() : this.#storage.run(flights, loader)
  }
}

/** Bounds the loads that run at once. One that a loader waits for does not count, or they could deadlock. */
export class LoadLimit {
  readonly #waiting = new Set<(counted: boolean) => void>()
  /** A new iterator would first pass over all that has been deleted, which makes a long line quadratic. */
  readonly #line = this.#waiting.values()
  #free: number

  constructor(concurrency: number) {
    this.#free = concurrency
  }

  /** Waits for a turn, and tells whether it took a place that must be given back with `leave`. */
  async enter(flights: readonly Flight[]): Promise<boolean> {
    if (flights.some((flight) => flight.nested)) return false
    if (this.#free > 0) {
      this.#free--
      return true
    }
    return new Promise((resolve) => {
      const admit = (counted: boolean): void => {
        this.#waiting.delete(admit)
        for (const flight of flights) flight.hurry = undefined
        resolve(counted)
      }
      const hurry = (): void => admit(false)
      this.#waiting.add(admit)
      for (const flight of flights) flight.hurry = hurry
    })
  }

  leave(): void {
    if (this.#waiting.size === 0) this.#free++
    else this.#line.next().value?.(true)
  }
}
