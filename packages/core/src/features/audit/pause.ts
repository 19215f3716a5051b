import type { Clock } from '../../base/ports/clock.ts'

/** Waits without keeping the process alive. It ends early, and gives false, if `signal` aborts. */
export function pause(clock: Clock, ms: number, signal: AbortSignal): Promise<boolean> {
  if (signal.aborted) return Promise.resolve(false)
  return new Promise((resolve) => {
    const end = (): void => {
      cancel()
      signal.removeEventListener('abort', end)
      resolve(!signal.aborted)
    }
    const cancel = clock.after(ms, end)
    signal.addEventListener('abort', end)
  })
}
