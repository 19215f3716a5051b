import { createHash } from 'node:crypto'

/** What a server says of itself. */
export interface Server {
  /** Differs for each run of each server. */
  readonly id: string
  /** A 48-bit number that changes whenever the server restarts or is promoted. */
  readonly origin: number
  readonly master: boolean
  readonly clustered: boolean
  /** It answers INFO, but no command on keys yet. */
  readonly loading: boolean
}

/** Reads the `server`, `replication` and `persistence` sections of INFO. */
export function serverOf(info: string): Server {
  const field = (name: string): string => new RegExp(`^${name}:(.*)$`, 'm').exec(info)?.[1] ?? ''
  // A master that steps down and is promoted again keeps its run id, but not its previous replication id.
  const digest = createHash('sha1')
    .update(`${field('run_id')} ${field('master_replid2')}`)
    .digest()
  return {
    id: field('run_id'),
    origin: digest.readUIntBE(0, 6),
    master: field('role') !== 'slave',
    clustered: (field('redis_mode') || field('server_mode')) === 'cluster',
    loading: field('loading') === '1',
  }
}

/** How far two clocks may drift apart, in milliseconds a millisecond. */
const DRIFT = 1e-4

/** Translates between the node's monotonic clock and a server's clock, always erring on the safe side. */
export class ServerClock {
  /** The server's time less the node's lies between these two. */
  #least = -Infinity
  #most = Infinity
  #sampledAt = 0

  /** Takes in that the server's clock read `time` at some point between `sentAt` and `receivedAt`. */
  sample(time: number, sentAt: number, receivedAt: number): void {
    const slack = (receivedAt - this.#sampledAt) * DRIFT
    const least = Math.max(this.#least - slack, time - receivedAt)
    const most = Math.min(this.#most + slack, time - sentAt)
    const jumped = least > most
    this.#least = jumped ? time - receivedAt : least
    this.#most = jumped ? time - sentAt : most
    this.#sampledAt = receivedAt
  }

  /** A time on the node's clock that is no later than the server's `time`. */
  toLocal(time: number): number {
    return time - this.#most
  }

  /** A time on the server's clock that is no later than the node's `time`. */
  toServer(time: number): number {
    return time + this.#least
  }
}
