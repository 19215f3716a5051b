import { setTimeout as sleep } from 'node:timers/promises'

/** Polls until `condition` gives something truthy, and returns that. A throw counts as "not yet". */
export async function until<T>(
  condition: () => T | Promise<T>,
  { timeout = 10_000, interval = 10 } = {},
): Promise<NonNullable<T>> {
  const deadline = performance.now() + timeout
  let cause: unknown
  do {
    try {
      const result = await condition()
      if (result) return result
    } catch (error) {
      cause = error
    }
    await sleep(interval)
  } while (performance.now() < deadline)
  throw new Error(`Still not true after ${timeout} ms: ${condition}`, { cause })
}
