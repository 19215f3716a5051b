import { AsyncLocalStorage } from 'node:async_hooks'
import type { InputCaches } from './input-caches.ts'
import type { Inputs } from './inputs.ts'

/** What one call of a derived cache's loader has read so far. */
export interface Recording {
  /** Unset once the loader has ended. Timers and sockets may keep its async context for much longer. */
  inputs: Inputs | undefined
  /** Its reads that have no answer yet. */
  unanswered: number
}

/** Tracks which derived load the current call comes from. All caches of a manager share it. */
export class Recorder {
  readonly #storage = new AsyncLocalStorage<Recording>()
  #running = 0

  constructor(private readonly caches: Pick<InputCaches, 'newInputs'>) {}

  get current(): Recording | undefined {
    return this.#running === 0 ? undefined : this.#storage.getStore()
  }

  /** Calls a loader. `load` is given the set that its reads go into. */
  async record<T>(load: (inputs: Inputs) => Promise<T>): Promise<T> {
    const inputs = this.caches.newInputs()
    const recording: Recording = { inputs, unanswered: 0 }
    this.#running++
    try {
      return await this.#storage.run(recording, load, inputs)
    } finally {
      // The loader may have had an expired entry in place of such an answer.
      if (recording.unanswered > 0) inputs.addUntraced()
      inputs.complete()
      recording.inputs = undefined
      // While it is enabled, the storage slows every promise in the process.
      if (--this.#running === 0) this.#storage.disable()
    }
  }
}
