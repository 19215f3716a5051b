import type { Socket } from 'node:net'
import type { AdapterContext, Watchdog } from '@tiercache/core/adapter'

const LOOKS_PER_TIMEOUT = 10
/** How much of a request the two machines' socket buffers may hold, where no progress can be seen. */
const BUFFERED_BYTES = 8 << 20
/** Less than this says nothing of a link's speed. */
const LEAST_MEASURED_BYTES = 256 << 10
const MOST_TIMEOUTS_TO_DRAIN = 10

/** What libuv counts of a socket. A stream itself tells only when a whole write has ended. */
interface Handle {
  readonly bytesWritten?: number
  readonly writeQueueSize?: number
  /** Under TLS, the socket that carries it. */
  readonly _parent?: Handle
}

/** Requests that the system could not take at once. */
interface Upload {
  readonly startedAt: number
  readonly takenAtStart: number
  taken: number
}

/**
 * Tells a server that hangs from one that is busy. A socket is overdue when a reply is awaited, and for a
 * whole timeout no byte has arrived and none of a backlog of requests has been taken.
 */
export class ReplyTimeout {
  readonly #watchdog: Watchdog
  readonly #timeout: number
  readonly #stream: Socket
  readonly #onOverdue: () => void
  #sent = 0
  #answered = 0
  #heardAt = -Infinity
  #silentSince = 0
  #watch: ReturnType<Watchdog['watch']> | undefined
  #upload: Upload | undefined
  /** The requests up to this one may be in the system's buffers until this time. */
  #draining = { request: 0, until: 0 }

  constructor({ watchdog, timeout }: AdapterContext, stream: Socket, onOverdue: () => void) {
    this.#watchdog = watchdog
    this.#timeout = timeout
    this.#stream = stream
    this.#onOverdue = onOverdue
    stream.on('data', () => {
      this.#heardAt = this.#silentSince = watchdog.now()
    })
  }

  /** Whether the server has been heard from since `time`, on the watchdog's clock, or may be taking a request. */
  busySince(time: number): boolean {
    return this.#heardAt >= time || this.#upload !== undefined || this.#answered < this.#draining.request
  }

  /** Whether a reply is still to come. */
  get awaiting(): boolean {
    return this.#sent > this.#answered
  }

  sent(): void {
    if (this.#sent++ > this.#answered) return
    this.#silentSince = this.#watchdog.now()
    if (this.#watch === undefined) this.#lookLater(this.#silentSince, this.#timeout)
  }

  answered(): void {
    this.#answered++
  }

  stop(): void {
    if (this.#watch !== undefined) this.#watchdog.end(this.#watch)
  }

  #lookLater(now: number, left: number): void {
    const step = this.#timeout / LOOKS_PER_TIMEOUT
    this.#watch = this.#watchdog.watch(Math.min(step, left), () => this.#look(now, step))
  }

  #look(lookedAt: number, step: number): void {
    this.#watch = undefined
    if (this.#sent === this.#answered) {
      this.#upload = undefined
      return
    }
    const now = this.#watchdog.now()
    // A look comes late when the process is busy, and meanwhile it could neither write nor read.
    const busy = Math.max(0, now - lookedAt - 2 * step)
    this.#silentSince = Math.min(now, this.#silentSince + busy)
    this.#followUpload(lookedAt, now)
    const drainedAt = this.#answered < this.#draining.request ? this.#draining.until : -Infinity
    const left = Math.max(this.#silentSince, drainedAt) + this.#timeout - now
    if (left > 0) this.#lookLater(now, left)
    else this.#onOverdue()
  }

  /** The system takes bytes at once for a server that hangs too, so only those that had to wait count. */
  #followUpload(lookedAt: number, now: number): void {
    const { _handle: outer } = this.#stream as { _handle?: Handle | null }
    const { bytesWritten = 0, writeQueueSize = 0 } = outer?._parent ?? outer ?? {}
    const taken = bytesWritten - writeQueueSize
    const upload = this.#upload
    if (upload === undefined) {
      if (writeQueueSize > 0) this.#upload = { startedAt: now, takenAtStart: taken, taken }
      return
    }
    if (taken > upload.taken) this.#silentSince = Math.max(this.#silentSince, lookedAt)
    upload.taken = taken
    if (writeQueueSize > 0) return
    this.#upload = undefined
    const measured = taken - upload.takenAtStart
    if (measured < LEAST_MEASURED_BYTES) return
    const toDrain = ((now - upload.startedAt) * BUFFERED_BYTES) / measured
    const until = now + Math.min(toDrain, MOST_TIMEOUTS_TO_DRAIN * this.#timeout)
    this.#draining = { request: this.#sent, until }
  }
}
