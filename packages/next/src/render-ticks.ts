import type { Markers } from './core-internals.ts'

const MOST_SAMPLES = 1000

interface Sample {
  readonly at: number
  readonly tick: number
  /** When the last shared render that began at this tick ended. */
  sharedUntil: number
}

/** The time as Next.js reads it, in milliseconds since 1970. It never runs back. */
export function now(): number {
  return performance.timeOrigin + performance.now()
}

/** Tells which revalidations a render can have seen. Next.js hands a render over only at its end. */
export class RenderTicks {
  /** Oldest first. */
  readonly #samples: Sample[] = []

  constructor(private readonly markers: Pick<Markers, 'tick'>) {}

  /** Notes that a render may begin now, and gives the time. */
  sample(): number {
    const [at, tick] = [now(), this.markers.tick()]
    if (tick !== this.#samples.at(-1)?.tick) this.#samples.push({ at, tick, sharedUntil: -Infinity })
    if (this.#samples.length > MOST_SAMPLES) this.#samples.shift()
    return at
  }

  /** The tick of a render that has just ended. It is no later than that of a shared render which it may have joined. */
  tickOf(startedAt: number): number {
    const own = this.#sampleAt(startedAt)
    const joined = this.#samples.find(({ sharedUntil }) => sharedUntil >= startedAt)
    return Math.min(own?.tick ?? 0, joined?.tick ?? Infinity)
  }

  /** Next.js gives the result of a running `'use cache'` function to later requests too, and tells no handler. */
  endShared(startedAt: number): void {
    const sample = this.#sampleAt(startedAt) ?? this.#samples[0]
    if (sample !== undefined) sample.sharedUntil = now()
  }

  #sampleAt(time: number): Sample | undefined {
    return this.#samples.findLast(({ at }) => at <= time)
  }
}
