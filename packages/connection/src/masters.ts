import type { AdapterContext, CacheError } from '@tiercache/core/adapter'
import { Connection, type Purpose } from './connection.ts'
import { unavailable } from './failures.ts'
import type { Target } from './target.ts'

/** A connection to each master of a deployment. */
export interface Masters {
  readonly all: readonly Connection[]
  /** Why not all of them are up, if they are not. */
  readonly cause: CacheError | undefined
  /** The connection for a key, up or down; nothing if its master is unknown. */
  of(key: string): Connection | undefined
  /** The connection to a `host:port` that a redirection names. */
  at(address: string): Connection | undefined
  /** Reads afresh which masters there are. */
  refresh(): Promise<void>
  /** Connects those that are down, without a pause. */
  connect(): Promise<void>
  close(): void
}

/** What the connections are for. `onState` speaks of all of them together. */
export interface MastersPurpose extends Purpose {
  /** A master has left the Cluster, or has become a replica. */
  onLeft?(): void
}

/** A standalone server, or the one that Sentinel names. */
export class OneMaster implements Masters {
  readonly all: readonly [Connection]
  #scout: Connection | undefined

  constructor(target: Target, context: AdapterContext, purpose: MastersPurpose) {
    const onSentinelBack = (): void => void this.#leaveIfDeposed(target, context)
    this.all = [new Connection(target, context, { ...purpose, onSentinelBack })]
  }

  get cause(): CacheError | undefined {
    return this.all[0].up ? undefined : this.all[0].cause
  }

  of(): Connection {
    return this.all[0]
  }

  at(): undefined {
    return undefined
  }

  async refresh(): Promise<void> {}

  connect(): Promise<void> {
    return this.all[0].connect()
  }

  close(): void {
    this.#scout?.close()
    this.all[0].close()
  }

  /** A deposed master learns of it only seconds later, so this looks where a new connection leads. */
  async #leaveIfDeposed(target: Target, context: AdapterContext): Promise<void> {
    const [master] = this.all
    const scout = new Connection(target, context, { onState: (): void => {} })
    this.#scout?.close()
    this.#scout = scout
    await scout.connect()
    if (scout.up && scout.server.id !== master.server.id) {
      master.drop(unavailable(master.where, 'the sentinels have promoted another server'))
    }
    scout.close()
  }
}
