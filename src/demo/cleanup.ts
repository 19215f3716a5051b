/** What the demo has to undo before it ends, for whatever reason it ends. */
export class Cleanup {
  readonly #tasks: (() => unknown)[] = []

  add(task: () => unknown): void {
    this.#tasks.push(task)
  }

  /** Runs every task, the last one first, and returns the errors of those that failed. */
  async run(): Promise<unknown[]> {
    const errors: unknown[] = []
    for (const task of this.#tasks.splice(0).reverse()) {
      try {
        await task()
      } catch (error) {
        errors.push(error)
      }
    }
    return errors
  }
}
