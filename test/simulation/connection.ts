import { type AdapterContext, CacheError } from '@tiercache/core/adapter'
import type { Process } from './process.ts'
import type { World } from './world.ts'

const UNAVAILABLE = new CacheError('REDIS_UNAVAILABLE', 'the simulated link is down')

/** One direction of a socket. It keeps the order, and once it has lost something it loses all the rest. */
interface Stream {
  /** Nothing that is sent from now on arrives before this time. */
  busyUntil: number
  broken: boolean
}

interface Call {
  readonly watch: ReturnType<AdapterContext['watchdog']['watch']>
  reject(error: CacheError): void
}

/** What is still on its way to the server arrives even after the node has given the socket up. */
export interface Socket {
  open: boolean
  readonly requests: Stream
  readonly replies: Stream
  readonly calls: Set<Call>
}

/** What a connection does on each new socket, at either end. */
interface Greeting {
  atServer(socket: Socket): void
  atNode(): void
}

/** A node's link to the server, which behaves as the real one: an overdue reply ends the socket. */
export class Connection {
  readonly name: string
  up = false
  socket!: Socket
  /** No new socket can be opened before this time. */
  cutUntil = 0
  /** Nothing passes before this time, on any socket. */
  silentUntil = 0
  slow = { until: 0, by: 0 }
  readonly #world: World
  readonly #process: Process
  readonly #context: AdapterContext
  readonly #greeting: Greeting | undefined
  #closed = false

  constructor(world: World, process: Process, role: string, context: AdapterContext, greeting?: Greeting) {
    this.name = `${process.name}.${role}`
    this.#world = world
    this.#process = process
    this.#context = context
    this.#greeting = greeting
    this.#connect()
  }

  /** Has `work` done at the server. */
  call<T>(work: () => T | Promise<T>) {
    return this.up ? this.#send(work) : Promise.reject(UNAVAILABLE)
  }

  /** Sends something from the server to the node. */
  push(socket: Socket, arrive: () => void) {
    this.#carry(socket.replies, () => this.#process.receive(() => socket.open && arrive()))
  }

  /** The node learns that the socket has ended. */
  reset() {
    const { socket } = this
    this.#process.receive(() => this.#drop(socket))
  }

  close() {
    this.#closed = true
    this.#drop(this.socket)
  }

  #connect() {
    if (this.#closed) return
    const stream = () => ({ busyUntil: 0, broken: false })
    const socket: Socket = { open: true, requests: stream(), replies: stream(), calls: new Set() }
    this.socket = socket
    if (this.#world.now < this.cutUntil) return queueMicrotask(() => this.#drop(socket))
    const greeted = () => {
      this.#world.log(this.name, () => 'is up')
      this.#greeting?.atNode()
      this.up = true
      this.#context.onState()
    }
    this.#send(() => this.#greeting?.atServer(socket)).then(greeted, () => {})
  }

  #send<T>(work: () => T | Promise<T>) {
    const { socket } = this
    const { watchdog, timeout } = this.#context
    return new Promise<T>((resolve, reject) => {
      const call = { reject, watch: watchdog.watch(timeout, () => this.#drop(socket)) }
      socket.calls.add(call)
      this.#carry(socket.requests, () => {
        Promise.resolve(work()).then(
          (reply) => this.#answer(socket, call, () => resolve(reply)),
          (error) => this.#answer(socket, call, () => reject(error)),
        )
      })
    })
  }

  #answer(socket: Socket, call: Call, settle: () => void) {
    this.push(socket, () => {
      this.#context.watchdog.end(call.watch)
      socket.calls.delete(call)
      settle()
    })
  }

  #carry(stream: Stream, arrive: () => void) {
    const { now, random } = this.#world
    const latency = random.spread(0.05, 2) + (now < this.slow.until ? random.next() * this.slow.by : 0)
    stream.busyUntil = Math.max(stream.busyUntil, Math.max(now, this.silentUntil) + latency)
    this.#world.at(stream.busyUntil, () => stream.broken || arrive())
  }

  #drop(socket: Socket) {
    if (!socket.open) return
    socket.open = false
    if (this.up) this.#world.log(this.name, () => 'is down')
    this.up = false
    for (const { watch, reject } of socket.calls) {
      this.#context.watchdog.end(watch)
      reject(UNAVAILABLE)
    }
    if (this.#closed) return
    this.#context.onState(UNAVAILABLE)
    this.#process.at(this.#world.now + this.#world.random.spread(5, 500), () => this.#connect())
  }
}
