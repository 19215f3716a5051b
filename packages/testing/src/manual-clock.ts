import type { Clock, Duration } from '@tiercache/core'
import { nextTurn, parseDuration, systemClock } from '@tiercache/core/adapter'

/** A clock that stands still until the test moves it. */
export interface ManualClock extends Clock {
  /** Moves on, running each timer at its time and letting what it starts finish. Await it. */
  advance(duration: Duration): Promise<void>
}

/** Makes a `clock` for the managers of a test. It has no jitter, so an entry lives exactly its TTL. */
export function manualClock(): ManualClock {
  return new SteppedClock(() => 0)
}

interface Timer {
  readonly at: number
  readonly task: () => void
}

/** The embedded store lets the event loop turn before it hands queued changes to a writer. */
const TURNS_TO_SETTLE = 3

/** The clock behind {@link manualClock}, with its time and timers in view for the project's own tests. */
export class SteppedClock implements ManualClock {
  time = 1_000_000
  readonly timers = new Set<Timer>()
  readonly defer = systemClock.defer
  readonly random: () => number

  constructor(random: () => number = Math.random) {
    this.random = random
  }

  readonly now = (): number => this.time

  after(ms: number, task: () => void): () => void {
    const timer = { at: this.time + ms, task }
    this.timers.add(timer)
    return () => void this.timers.delete(timer)
  }

  async advance(duration: Duration): Promise<void> {
    const end = this.time + parseDuration(duration, 'duration', { zero: true })
    for (let idleTurns = 0; idleTurns < TURNS_TO_SETTLE; idleTurns++) {
      await nextTurn()
      const next = this.#earliest()
      if (next === undefined || next.at > end) continue
      this.timers.delete(next)
      this.time = Math.max(this.time, next.at)
      next.task()
      idleTurns = -1
    }
    this.time = Math.max(this.time, end)
  }

  #earliest(): Timer | undefined {
    let earliest: Timer | undefined
    for (const timer of this.timers) if (earliest === undefined || timer.at < earliest.at) earliest = timer
    return earliest
  }
}
