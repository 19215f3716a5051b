import {
  type BusContext,
  CacheError,
  type Message,
  type StoreContext,
  type StoreSession,
} from '@tiercache/core/adapter'
import { type MemoryHub, memoryHub } from '@tiercache/memory'
import type { World } from './world.ts'

const REFUSED = new CacheError('REDIS_REFUSED', 'the simulated store refuses')

/** What a call does to the store. A full store refuses what adds; a read-only one, every change. */
export type Effect = 'reads' | 'removes' | 'adds'

/** The far end of every connection: the real in-process hub, on the world's clock. */
export class Server {
  readonly subscribers = new Set<(message: Message) => void>()
  fullUntil = 0
  readOnlyUntil = 0
  readonly #world: World
  readonly #maxEntries: number | undefined
  readonly #alter: (session: StoreSession) => StoreSession
  #hub: MemoryHub | undefined
  readonly #sessions = new Map<StoreContext, StoreSession>()

  constructor(world: World, maxEntries?: number, alter = (session: StoreSession) => session) {
    this.#alter = alter
    this.#world = world
    this.#maxEntries = maxEntries
  }

  /** Loses every record and marker. */
  flush() {
    this.#hub = undefined
    this.#sessions.clear()
  }

  /** The refusal that a call meets now, if any. */
  refusalOf(effect: Effect) {
    const { now } = this.#world
    const refuses = now < this.readOnlyUntil ? effect !== 'reads' : now < this.fullUntil && effect === 'adds'
    return refuses ? REFUSED : undefined
  }

  /** A node's session with the present hub. */
  sessionFor(context: StoreContext) {
    const session = this.#sessions.get(context) ?? this.#open(context)
    this.#sessions.set(context, session)
    return session
  }

  #open(context: StoreContext) {
    const clock = { ...context.clock, now: () => this.#world.now }
    const own = { ...context, clock, onState: () => {} }
    this.#hub ??= this.#start({ ...own, onMessage: (message) => this.#publish(message), onGap: () => {} })
    return this.#alter(this.#hub.shared.open(own))
  }

  #start(listener: BusContext) {
    const hub = memoryHub({ maxEntries: this.#maxEntries })
    hub.bus.open(listener)
    return hub
  }

  #publish(message: Message) {
    for (const subscriber of this.subscribers) subscriber(message)
  }
}
