/** Time and chance. A test or a simulation passes its own to move them by hand. */
export interface Clock {
  /** Milliseconds on a monotonic scale. */
  now(): number
  /** Runs `task` after `ms`, and returns what cancels it. Only `keepAlive` holds the process open. */
  after(ms: number, task: () => void, keepAlive?: boolean): () => void
  /** Runs `task` once the calls of the current tick have been made. */
  defer(task: () => void): void
  /** Runs `task` once the callbacks that are ready in this turn of the event loop have run. */
  afterTurn?(task: () => void): void
  /** A number from 0 up to, but without, 1. */
  random(): number
}
