import { setImmediate as turn } from 'node:timers/promises'
import type { Clock } from 'tiercache'

/** A clock that stands still until the test moves it. */
export class ManualClock implements Clock {
  time = 1_000_000
  readonly timers = new Set<{ at: number; task: () => void }>()
  now = () => this.time
  random = Math.random
  defer = (task: () => void) => process.nextTick(task)

  after(ms: number, task: () => void) {
    const timer = { at: this.time + ms, task }
    this.timers.add(timer)
    return () => void this.timers.delete(timer)
  }

  /** Moves on, running each timer at its time and letting what it starts finish. */
  async advance(ms: number) {
    const end = this.time + ms
    for (;;) {
      await turn()
      const [next] = [...this.timers].sort((a, b) => a.at - b.at)
      if (next === undefined || next.at > end) break
      this.timers.delete(next)
      this.time = Math.max(this.time, next.at)
      next.task()
    }
    this.time = end
  }
}
