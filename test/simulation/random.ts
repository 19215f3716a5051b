/** A seeded source of chance (Mulberry32). */
export class Random {
  #state: number

  constructor(seed: number) {
    this.#state = Math.imul(seed, 0x9e3779b1)
  }

  /** From 0 up to, but without, 1. */
  next() {
    this.#state = (this.#state + 0x6d2b79f5) | 0
    let bits = Math.imul(this.#state ^ (this.#state >>> 15), this.#state | 1)
    bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61)
    return ((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32
  }

  chance(probability: number) {
    return this.next() < probability
  }

  between(low: number, high: number) {
    return low + this.next() * (high - low)
  }

  /** Each order of magnitude is as likely as any other. */
  spread(low: number, high: number) {
    return low * (high / low) ** this.next()
  }

  pick<T>(choices: readonly T[]) {
    return choices[Math.floor(this.next() * choices.length)] as T
  }

  /** About half of the choices, and at least one. */
  some<T>(choices: readonly T[]) {
    const chosen = choices.filter(() => this.chance(0.5))
    return chosen.length > 0 ? chosen : [this.pick(choices)]
  }
}
