import type { LockStep, LockStore, LockTerms, StoreContext } from '@tiercache/core/adapter'
import { Versions } from './versions.ts'

/** A holder of a lock, or a waiter for it. */
interface Place {
  readonly token: number
  readonly shared: boolean
  holds: boolean
  until: number
}

/** A namespace's locks in process memory. It does what the Redis script does. */
export class MemoryLocks {
  readonly #lines = new Map<string, Place[]>()
  readonly #fences = new Versions()

  /** One node's access. */
  open({ clock }: StoreContext): LockStore {
    return { run: async (steps, terms) => steps.map((step) => this.#run(step, terms, clock.now())) }
  }

  #run(step: LockStep, terms: LockTerms, now: number): number {
    if (step.action === 'stamp') return this.#fences.next(terms.known)
    const line = this.#lines.get(step.name)?.filter(({ until }) => until > now) ?? []
    const result = this.#apply(line, step, terms, now)
    if (line.length > 0) this.#lines.set(step.name, line)
    else this.#lines.delete(step.name)
    return result
  }

  #apply(line: Place[], { action, token, shared }: LockStep, terms: LockTerms, now: number): number {
    const own = line.find((place) => place.token === token)
    const ahead = own === undefined ? line.length : line.indexOf(own)
    if (action === 'renew' || action === 'release') {
      if (action === 'release') line.splice(ahead, 1)
      else if (own?.holds) own.until = now + terms.holdTime
      return own?.holds ? 1 : 0
    }
    const holds = ahead === 0 || (shared && line.slice(0, ahead).every((place) => place.shared))
    const until = now + (holds ? terms.holdTime : terms.placeTime)
    if (holds || action === 'wait') line[ahead] = { token, shared, holds, until }
    return holds ? this.#fences.next(terms.known) : -ahead
  }
}
