import type { Clock } from '@tiercache/core'
import type { World } from './world.ts'

/** A stretch of the world's time. */
export type Span = readonly [from: number, to: number]

/** One node's event loop. Its clock agrees with no other, and it can be paused or killed. */
export class Process {
  readonly name: string
  /** How far its clock is ahead of the world's. */
  readonly offset: number
  readonly clock: Clock
  readonly pauses: Span[] = []
  /** Timers that were set through `clock`, and have neither run nor been cancelled. */
  timers = 0
  /** The lowest counts since `resetCounts`: of all timers, and of those that hold the process open. */
  fewestTimers = Infinity
  fewestHolding = Infinity
  diedAt = Infinity
  #holding = 0
  readonly #world: World
  #held: { timers: (() => void)[]; input: (() => void)[] } | undefined

  constructor(world: World, name: string) {
    this.#world = world
    this.name = name
    this.offset = Math.floor(world.random.between(-900, 3_600_000))
    this.clock = {
      now: () => world.now + this.offset,
      after: (ms, task, keepAlive) => this.#setTimer(ms, task, keepAlive ? 1 : 0),
      defer: (task) => process.nextTick(task),
      afterTurn: (task) => void this.#setTimer(0, task, 1),
      random: () => world.random.next(),
    }
  }

  get dead() {
    return this.diedAt < Infinity
  }

  /** Runs the application's own code at a time of the world. */
  at(time: number, task: () => void) {
    this.#world.at(time, () => (this.#held ? this.#held.timers.push(task) : task()))
  }

  sleep(ms: number) {
    return new Promise<void>((resolve) => this.at(this.#world.now + ms, resolve))
  }

  /** Hands over what a socket has received. */
  receive(task: () => void) {
    if (this.#held) this.#held.input.push(task)
    else task()
  }

  /** As in Node, overdue timers run before sockets are read once the pause is over. */
  pause(ms: number) {
    if (this.#held) return
    const world = this.#world
    this.#held = { timers: [], input: [] }
    this.pauses.push([world.now, world.now + ms])
    world.at(world.now + ms, () => {
      if (!this.dead) this.#resume()
    })
  }

  kill() {
    this.diedAt = this.#world.now
    this.#held ??= { timers: [], input: [] }
  }

  revive() {
    this.diedAt = Infinity
    this.#resume()
  }

  resetCounts() {
    this.fewestTimers = this.fewestHolding = Infinity
  }

  count() {
    this.fewestTimers = Math.min(this.fewestTimers, this.timers)
    this.fewestHolding = Math.min(this.fewestHolding, this.#holding)
  }

  #resume() {
    const { timers = [], input = [] } = this.#held ?? {}
    this.#held = undefined
    for (const task of [...timers, ...input]) this.at(this.#world.now, task)
  }

  #setTimer(ms: number, task: () => void, holds: number) {
    const timer = { pending: true, holds }
    this.timers++
    this.#holding += holds
    this.at(this.#world.now + Math.max(1, Math.ceil(ms)), () => this.#endTimer(timer) && task())
    return () => void this.#endTimer(timer)
  }

  #endTimer(timer: { pending: boolean; holds: number }) {
    if (!timer.pending) return false
    timer.pending = false
    this.timers--
    this.#holding -= timer.holds
    return true
  }
}
