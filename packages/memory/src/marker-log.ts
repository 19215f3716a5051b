import { EVERYTHING, type MarkerChanges, type MarkRequest, scopeOf } from '@tiercache/core/adapter'

/** One namespace's clock and markers, in process memory. */
export class MarkerLog {
  /** Oldest first. */
  readonly #markers = new Map<string, number>()
  #tick = 0
  #floor = 0
  #tagFloor = 0
  #longestLife = 0

  /** Sets the request's markers at `time` (milliseconds), and tells what the node lacks. */
  mark(request: MarkRequest, time: number): MarkerChanges {
    const now = Math.floor(time * 1000)
    if (this.#floor === 0) {
      this.#tick = Math.max(request.known + 1, now)
      this.#floor = this.#tick
    }
    this.#longestLife = Math.max(this.#longestLife, request.longestLife)
    const upToDate = request.since >= this.#tick
    const marked = Math.max(this.#tick + 1, now)
    for (const [index, name] of request.names.entries()) {
      this.#tick = marked + index
      if (name === EVERYTHING) this.#floor = this.#tick
      this.#markers.delete(name)
      this.#markers.set(name, this.#tick)
    }
    const droppedEarly = request.names.length > 0 && this.#trim(request.maxTagMarkers, now)
    const markers = upToDate
      ? request.names.map((name, index) => [name, marked + index] as const)
      : [...this.#markers].filter(([, tick]) => tick > request.since)
    const floors = { floor: this.#floor, tagFloor: this.#tagFloor }
    return { server: '', now, marked, ...floors, droppedEarly, markers, cursor: this.#tick, more: false }
  }

  #trim(most: number, now: number): boolean {
    let early = false
    for (const [name, tick] of this.#markers) {
      if (scopeOf(name).tag === undefined) continue
      const needed = tick > now - this.#longestLife * 1000
      if (needed && this.#markers.size <= most) break
      early ||= needed
      this.#markers.delete(name)
      this.#tagFloor = tick
    }
    return early
  }
}
