import { AsyncResource } from 'node:async_hooks'

const outside: AsyncResource = new AsyncResource('tiercache')

/**
 * Runs `task` outside the caller's async context. Long-lived timers and promises are made this way,
 * or they would hold on to the request or transaction that happened to create them.
 */
export function detached<T>(task: () => T): T {
  return outside.runInAsyncScope(task)
}
