import { CacheError, hasCode } from '../base/errors.ts'
import type { Clock } from '../base/ports/clock.ts'
import type { ServerLimit } from '../base/ports/shared-store.ts'
import { sleep } from '../base/time/system-clock.ts'
import type { Watchdog } from '../base/time/watchdog.ts'
import { BatchTimer } from './batch-timer.ts'
import type { Events } from './events.ts'
import type { Health } from './health.ts'
import { Idleness } from './idleness.ts'
import type { Observer, Operation } from './observer.ts'

/** A store at its memory limit takes one write and refuses the next; that is one state, not many. */
const REFUSAL_LASTS = 1000
const READY_WITHIN = 3000
const READY_POLL = 10
const NOT_YET = new CacheError('REDIS_UNAVAILABLE', 'Redis has not answered yet')

/** How the node stands with the store and the bus. Every call to the store passes through it. */
export class Link {
  readonly clock: Clock
  readonly idleness: Idleness
  readonly batchTimer: BatchTimer
  /** Set while telemetry is on. */
  observer: Observer | undefined
  /** Settles once the first connection is made, has failed or is overdue. */
  starting: Promise<void> | undefined
  /** Settles once the first heartbeat after idleness or a freeze has ended, or is overdue. */
  catchingUp: Promise<void> | undefined
  /** The manager takes no new calls. */
  closed = false
  /** Calls to the store that failed. */
  errors = 0
  /** The latest of them. */
  lastError: CacheError = NOT_YET
  /** Every write that was done before this time has reached this node. */
  #confirmedAt = -Infinity
  readonly #causes: Record<'store' | 'bus', CacheError | undefined> = { store: NOT_YET, bus: NOT_YET }
  #refusal: { readonly error: CacheError; readonly at: number } | undefined
  #reported = 'starting'
  /** The log has said why Redis refuses to connect, since the node was last connected. */
  #toldRefusal = false
  #started: () => void = () => {}

  /** `timeout` is the `redisTimeout` option. */
  constructor(
    readonly watchdog: Watchdog,
    readonly timeout: number,
    private readonly events: Events,
    private readonly backlog: () => Pick<Health, 'queuedEvictions' | 'waiting'>,
    private readonly limits: () => readonly ServerLimit[],
  ) {
    this.clock = watchdog.clock
    this.idleness = new Idleness(this.clock)
    this.batchTimer = new BatchTimer(this.clock)
    this.starting = new Promise((resolve) => {
      const overdue = watchdog.watch(timeout, () => this.endStart())
      this.#started = () => {
        watchdog.end(overdue)
        resolve()
      }
    })
  }

  /** Whether both the store and the bus are usable. */
  get connected(): boolean {
    return this.#causes.store === undefined && this.#causes.bus === undefined
  }

  /** Whether the store has lately refused to take something. */
  get refusing(): boolean {
    return this.#refusal !== undefined
  }

  /** Whether what was read at `readAt` is sure to have missed no write from before `horizon`. */
  isCurrent(readAt: number, horizon: number): boolean {
    this.idleness.used = true
    return horizon < this.#confirmedAt || horizon < readAt
  }

  /** A heartbeat has shown that every write from before `time` has arrived. */
  confirm(time: number): void {
    this.#confirmedAt = Math.max(this.#confirmedAt, time)
    for (const { guarantee, reason } of this.limits())
      this.events.warnOnce(`${guarantee} is limited: ${reason}`)
  }

  /** Makes the calls that depend on being current wait for this heartbeat. */
  catchUp(beat: Promise<void>): void {
    const catchingUp = this.watchdog.within(beat, this.timeout).then(() => {
      if (this.catchingUp === catchingUp) this.catchingUp = undefined
    })
    this.catchingUp = catchingUp
  }

  /** Each call of the application but an L1 hit begins here, so this also wakes an idle node. */
  checkOpen(): void {
    if (this.closed) throw new CacheError('CLOSED', 'the cache manager is closed')
    this.idleness.wake()
  }

  /** Makes a call to the store. A failure is recorded here, and gives `undefined`. */
  trip<T>(operation: Operation, cache: string | undefined, call: () => Promise<T>): Promise<T | undefined> {
    const adds = operation === 'claim' || operation === 'put'
    const reply = this.observer?.trip(operation, cache, call) ?? call()
    return this.#refusal !== undefined && adds
      ? reply.then(this.#accepted, this.#failed)
      : reply.catch(this.#failed)
  }

  /** An adapter became usable, or (with a cause) unusable. */
  setState(adapter: 'store' | 'bus', cause: CacheError | undefined): void {
    this.#causes[adapter] = cause
    if (adapter === 'store') this.#refusal = undefined
    if (cause === undefined) this.#report()
    else this.endStart()
  }

  /** Lets the calls go that wait for the first connection. */
  endStart(): void {
    this.starting = undefined
    this.#started()
    this.#report()
  }

  health(): Health {
    const { store, bus } = this.#causes
    const cause = (store === NOT_YET ? bus : undefined) ?? store ?? bus ?? this.#refusal?.error
    const running = cause === undefined ? 'healthy' : 'degraded'
    const status = this.closed ? 'closed' : this.starting === undefined ? running : 'starting'
    const answering = this.#refusal === undefined ? 'up' : 'refusing'
    const limits = this.limits()
    return {
      status,
      redis: store !== undefined || status === 'closed' ? 'down' : answering,
      bus: bus !== undefined || status === 'closed' ? 'down' : 'up',
      ...this.backlog(),
      cause: status === 'degraded' ? cause?.message : undefined,
      ...(limits.length > 0 && { limits }),
    }
  }

  /** Resolves once the node is in step with Redis; rejects with the cause if that takes seconds. */
  async ready(): Promise<void> {
    const deadline = this.clock.now() + Math.max(READY_WITHIN, 3 * this.timeout)
    await this.starting
    for (;;) {
      this.checkOpen()
      if (this.connected && this.#confirmedAt > -Infinity) return
      const { code, message } = this.#causes.store ?? this.#causes.bus ?? this.lastError
      if (code === 'REDIS_REFUSED' || this.clock.now() >= deadline) throw new CacheError(code, message)
      await sleep(this.clock, READY_POLL)
    }
  }

  readonly #accepted = <T>(reply: T): T => {
    if (this.#refusal !== undefined && this.clock.now() >= this.#refusal.at + REFUSAL_LASTS) {
      this.#refusal = undefined
      this.#report()
    }
    return reply
  }

  readonly #failed = (error: CacheError): undefined => {
    this.errors++
    this.lastError = error
    if (hasCode(error, 'REDIS_REFUSED')) {
      this.#refusal = { error, at: this.clock.now() }
      this.#report()
    }
    return undefined
  }

  /** An outage often begins with a lost socket, and only the next attempt shows a refusal behind it. */
  #tellRefusal(aboutToBeLogged: string | undefined): void {
    if (this.connected) this.#toldRefusal = false
    const refusal = Object.values(this.#causes).find((cause) => cause?.code === 'REDIS_REFUSED')
    if (refusal === undefined || this.#toldRefusal) return
    this.#toldRefusal = true
    if (refusal.message !== aboutToBeLogged) this.events.log('warn', `cannot connect: ${refusal.message}`)
  }

  #report(): void {
    if (this.starting !== undefined) return
    const health = this.health()
    const state = `${health.status} ${health.redis} ${health.bus}`
    this.#tellRefusal(state === this.#reported ? undefined : health.cause)
    if (state === this.#reported) return
    const first = this.#reported === 'starting'
    this.#reported = state
    if (health.status === 'degraded') {
      this.events.log('warn', `degraded (Redis ${health.redis}, bus ${health.bus}): ${health.cause}`)
    } else if (health.status === 'healthy' && !first) this.events.log('warn', 'healthy again')
    this.events.emit('state', health)
  }
}
