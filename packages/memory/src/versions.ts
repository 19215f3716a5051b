/** Numbers that only rise. They follow the time in microseconds, so a new process goes on above the last. */
export class Versions {
  latest = 0

  /** The next one, which is also above `known`. */
  next(known: number): number {
    this.latest = Math.max(this.latest + 1, known + 1, Date.now() * 1000)
    return this.latest
  }
}
