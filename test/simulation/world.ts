import { Random } from './random.ts'

/** Node empties its microtask and tick queues between immediates, so one turn of its loop runs many events. */
const EVENTS_PER_TURN = 64

interface Event {
  readonly at: number
  readonly task: () => void
}

/** Simulated time: events run one at a time, each with all the promise callbacks that follow from it. */
export class World {
  now = 1000
  readonly random: Random
  /** What happened, line by line, if that was asked for. */
  readonly trace: string[] | undefined
  /** Latest first. */
  readonly #events: Event[] = []

  constructor(seed: number, traced = false) {
    this.random = new Random(seed)
    this.trace = traced ? [] : undefined
  }

  log(who: string, what: () => string) {
    this.trace?.push(`${this.now.toFixed(2).padStart(9)} ${who.padEnd(8)} ${what()}`)
  }

  /** Events of the same time run in the order of these calls. */
  at(at: number, task: () => void) {
    const events = this.#events
    let index = events.length
    for (; index > 0 && (events[index - 1] as Event).at <= at; index--)
      events[index] = events[index - 1] as Event
    events[index] = { at, task }
  }

  /** Runs for `ms`, or until `enough` says so. */
  run(ms: number, enough = () => false) {
    const end = this.now + ms
    return new Promise<void>((resolve, reject) => {
      let over = false
      let left = 0
      const step = () => {
        if (over) return
        const event = this.#events.at(-1)
        const early = enough()
        if (early || event === undefined || event.at > end) {
          over = true
          if (!early) this.now = end
          return resolve()
        }
        this.#events.pop()
        this.now = Math.max(this.now, event.at)
        try {
          event.task()
        } catch (error) {
          over = true
          reject(error)
        }
        if (--left === 0) turn()
      }
      const turn = () => {
        for (; left < EVENTS_PER_TURN; left++) setImmediate(step)
      }
      turn()
    })
  }
}
