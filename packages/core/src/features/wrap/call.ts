import { queueMicrotask } from '../../base/time/real-timers.ts'
import { type Snapshot, snapshot } from './snapshot.ts'

/** The function under the rules. */
export type Method = (this: unknown, ...args: unknown[]) => unknown

/**
 * One call of a cached function. The function may run after its caller has changed an argument. It then gets
 * a copy of that one as it was, and otherwise the caller's own object, whose identity may matter to it.
 */
export class Call {
  readonly #given: readonly unknown[]
  #snapshots: Snapshot<unknown>[] | undefined

  constructor(
    readonly self: unknown,
    /** What the function and the rules' callbacks are given. */
    public args: unknown[],
  ) {
    this.#given = args
  }

  /** Notes the arguments. It must come before the caller goes on, unless the function is not going to run. */
  keepArguments(): void {
    if (this.#given.some(isObject)) this.#snapshots ??= this.#given.map(snapshot)
  }

  /** Undoes, for the function and the callbacks, what has been done to the arguments since the call. */
  restoreArguments(): void {
    this.args = this.#snapshots?.map(restored) ?? this.args
  }

  /** The arguments as they were at the call, if they have changed since. */
  formerArguments(): unknown[] | undefined {
    const former = this.#snapshots?.map(restored)
    return former?.some((arg, index) => !Object.is(arg, this.args[index])) ? former : undefined
  }

  /** The arguments of a run, with only those changes that may be the caller's: it cannot reach a copy. */
  withCallersChanges(args: readonly unknown[]): unknown[] {
    return args.map((arg, index) =>
      arg === this.#given[index] ? arg : (this.#snapshots?.[index]?.() ?? arg),
    )
  }

  /**
   * Runs the function for callbacks that follow it. They see what it does to its arguments, such as setting
   * a generated id, but not what the caller does on getting the promise.
   */
  runForCallbacks(method: Method): unknown {
    if (this.#snapshots === undefined) return method.apply(this.self, this.args)
    let left: Snapshot<unknown>[]
    // Queued first, this runs after the caller's present code and before the function goes on.
    queueMicrotask(() => {
      this.args = left.map(restored)
    })
    try {
      return method.apply(this.self, this.args)
    } finally {
      left = this.args.map(snapshot)
    }
  }
}

function isObject(value: unknown): boolean {
  return typeof value === 'object' && value !== null
}

function restored(argument: Snapshot<unknown>): unknown {
  return argument()
}
