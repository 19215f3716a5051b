import type { Clock } from '../ports/clock.ts'
import { detached } from './async-context.ts'
import { clearTimeout, hrtime, nextTick, setImmediate, setTimeout } from './real-timers.ts'

/** Node fires a longer timer at once. */
const LONGEST_TIMER = 2 ** 31 - 1

/** The process's own monotonic clock and timers. */
export const systemClock: Clock = {
  // Every L1 hit reads it, and `performance.now` is this plus checks.
  now(): number {
    const time = hrtime()
    return time[0] * 1000 + time[1] * 1e-6
  },
  after(ms: number, task: () => void, keepAlive = false): () => void {
    const timer = detached(() => setTimeout(task, Math.min(Math.ceil(ms), LONGEST_TIMER)))
    if (!keepAlive) timer.unref()
    return () => clearTimeout(timer)
  },
  defer: (task: () => void): void => nextTick(task),
  afterTurn: (task: () => void): void => void setImmediate(task),
  random: (): number => Math.random(),
}

/** Waits on behalf of a caller, so it keeps the process alive. */
export function sleep(clock: Clock, ms: number): Promise<void> {
  return new Promise((resolve) => clock.after(ms, resolve, true))
}

/** Waits until the clock reads `time`. A timer alone may fire a little early. */
export async function sleepUntil(clock: Clock, time: number): Promise<void> {
  while (clock.now() < time) await sleep(clock, time - clock.now())
}
