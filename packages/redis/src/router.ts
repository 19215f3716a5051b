import {
  type Argument,
  type Connection,
  connectMasters,
  type Masters,
  Refusal,
  type Target,
  unavailable,
} from '@tiercache/connection'
import { CacheError, type StoreContext } from '@tiercache/core/adapter'
import type { Script } from './script.ts'
import { StrandedWrites } from './stranded-writes.ts'

const EXAMINE_EVERY = 1000
const MAX_DETOURS = 5

/** A reply, and the connection that it came on. */
export interface Answer<T> {
  readonly reply: T
  readonly from: Connection
}

/** Makes a command's arguments for the connection that is about to carry it. */
export type ArgumentsFor = (connection: Connection) => Argument[]

/** Gets each command to the master of its key. It repeats one only where Redis said that it did not run. */
export class Router {
  readonly masters: Masters
  readonly stranded: StrandedWrites
  readonly #context: StoreContext
  #cancelExamination: (() => void) | undefined

  constructor(target: Target, context: StoreContext) {
    this.#context = context
    this.stranded = new StrandedWrites(context.clock)
    this.masters = connectMasters(target, context, { greet: checkCluster, onState: context.onState })
    this.#examineLater()
  }

  /** Whether a command for this key would be sent. */
  reaches(key: string): boolean {
    return this.masters.of(key)?.up ?? false
  }

  /** Sends a command to the master of `key`. In a Cluster, all its keys must share that slot. */
  command<T>(key: string, command: string, args: Argument[]): Promise<Answer<T>> {
    return this.#route(key, (connection) => connection.send(command, args))
  }

  /** Runs a script on the master of its keys. In a Cluster, they must share a slot. */
  run<T>(script: Script, keys: readonly string[], args: ArgumentsFor): Promise<Answer<T>> {
    return this.#route(keys[0] as string, (connection, withSource) => {
      const all = [withSource ? script.source : script.sha, keys.length, ...keys, ...args(connection)]
      return connection.send(withSource ? 'eval' : 'evalsha', all)
    })
  }

  close(): void {
    this.#cancelExamination?.()
    this.masters.close()
  }

  async #route<T>(
    key: string,
    send: (connection: Connection, withSource: boolean) => Promise<unknown>,
  ): Promise<Answer<T>> {
    let from = this.masters.of(key)
    let asking = false
    let withSource = false
    for (let detours = 0; ; detours++) {
      if (!from?.up) throw from?.cause ?? this.#unroutable()
      try {
        if (asking) from.send('asking', []).catch(() => {})
        return { reply: (await send(from, withSource)) as T, from }
      } catch (error) {
        if (!(error instanceof Refusal)) throw error
        const [kind, , address = ''] = error.reply.split(' ')
        if (kind !== 'NOSCRIPT' && kind !== 'ASK' && kind !== 'MOVED') throw error
        if (detours === MAX_DETOURS) throw this.#unroutable()
        if (kind === 'NOSCRIPT') {
          withSource = true
          continue
        }
        asking = kind === 'ASK'
        from = await this.#follow(key, address, asking)
      }
    }
  }

  async #follow(key: string, address: string, asking: boolean): Promise<Connection | undefined> {
    const known = this.masters.at(address)
    if (known !== undefined && asking) return known
    const refreshed = this.masters.refresh().catch(() => {})
    if (known !== undefined) return known
    const connected = refreshed.then(() => this.masters.at(address)?.connect())
    await this.#context.watchdog.within(connected, this.#context.timeout / 2)
    return this.masters.at(address) ?? this.masters.of(key)
  }

  #unroutable(): CacheError {
    this.masters.refresh().catch(() => {})
    return (
      this.masters.cause ??
      new CacheError('REDIS_UNAVAILABLE', "no master of the Cluster serves the key's slot")
    )
  }

  /** Notices a silent link, a demoted master and a drifting clock, in an idle process too. */
  #examineLater(): void {
    this.#cancelExamination = this.#context.clock.after(EXAMINE_EVERY, () => {
      for (const connection of this.masters.all) {
        if (connection.up) connection.examine().catch((cause) => connection.drop(cause))
      }
      this.#examineLater()
    })
  }
}

/** A master of a Cluster that is down still answers, and would seem to come back at each attempt. */
async function checkCluster(connection: Connection): Promise<void> {
  if (connection.nodeId === '') return
  const info = String(await connection.send('cluster', ['info']))
  if (!info.includes('cluster_state:ok')) throw unavailable(connection.where, 'the Cluster is down')
}
