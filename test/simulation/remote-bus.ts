import type { Bus, BusContext, BusSession, Message } from '@tiercache/core/adapter'
import { Connection, type Socket } from './connection.ts'
import type { Process, Span } from './process.ts'
import type { Server } from './server.ts'
import type { World } from './world.ts'

/** The server's bus, as one node reaches it over the network. */
export class RemoteBus implements Bus {
  connection!: Connection
  readonly #world: World
  readonly #process: Process
  readonly #server: Server
  /** Since when the present socket is subscribed, and when each message still on its way was published. */
  #subscription = { since: Infinity, underWay: [] as number[] }

  constructor(world: World, process: Process, server: Server) {
    this.#world = world
    this.#process = process
    this.#server = server
  }

  /** Every message that was published in this span has been given to the node. */
  get heard(): Span {
    const { since, underWay } = this.#subscription
    return [since, underWay[0] ?? this.#world.now]
  }

  open(context: BusContext): BusSession {
    this.connection = new Connection(this.#world, this.#process, 'bus', context, {
      atServer: (socket) => this.#subscribe(socket, context),
      atNode: () => context.onGap('resubscribed'),
    })
    return {
      announce: () => ({ channel: '', payload: '' }),
      confirm: () => this.connection.call(() => ''),
      reconnect: () => this.connection.reset(),
      close: () => this.connection.close(),
    }
  }

  #subscribe(socket: Socket, context: BusContext) {
    if (!socket.open) return
    const underWay: number[] = []
    this.#subscription = { since: this.#world.now, underWay }
    const subscriber = (message: Message) => {
      underWay.push(this.#world.now)
      if (!socket.open) this.#server.subscribers.delete(subscriber)
      this.connection.push(socket, () => {
        underWay.shift()
        if (message.sender === context.sender) return
        this.#world.log(
          this.connection.name,
          () => `hears ${JSON.stringify({ ...message, sender: undefined })}`,
        )
        context.onMessage(message)
      })
    }
    this.#server.subscribers.add(subscriber)
  }
}
