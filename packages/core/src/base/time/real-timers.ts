// Jest and Vitest may have replaced Node's timers before this module loads, or may do so later. A task on a fake
// timer is lost when the test restores the real ones, and with it the call that waits for the task.
import * as timers from 'node:timers'

/** Their fakes, which are those of `@sinonjs/fake-timers`, point to a clock that keeps the originals. */
function real<Owner, Name extends keyof Owner & string>(owner: Owner, name: Name): Owner[Name] {
  const { clock } = owner[name] as { clock?: Record<string, Owner[Name]> }
  return clock?.[`_${name}`] ?? owner[name]
}

export const hrtime: typeof process.hrtime = real(process, 'hrtime')
export const nextTick: typeof process.nextTick = real(process, 'nextTick')
export const setTimeout: typeof timers.setTimeout = real(timers, 'setTimeout')
export const clearTimeout: typeof timers.clearTimeout = real(timers, 'clearTimeout')
export const setImmediate: typeof timers.setImmediate = real(timers, 'setImmediate')

/** As the global of this name. Promises are never faked. */
export function queueMicrotask(task: () => void): void {
  void Promise.resolve().then(task)
}

/** Resolves in the next turn of the event loop. */
export function nextTurn(): Promise<void> {
  return new Promise((resolve) => setImmediate(resolve))
}
