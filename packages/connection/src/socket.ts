import type { AdapterContext, CacheError } from '@tiercache/core/adapter'
import type { Redis } from 'ioredis'
import { inTime, type Login, renewalDelay } from './credentials.ts'
import type { Endpoint } from './endpoint.ts'
import { failureOf, isAboutCommand, Refusal, unavailable } from './failures.ts'
import { ReplyTimeout } from './reply-timeout.ts'
import { type Argument, request } from './request.ts'

/** What a socket tells its owner. */
export interface SocketListener {
  /** Called once, unless the owner has closed the socket. */
  onLost?(cause: CacheError): void
  /** It has new credentials that only a new socket can use. */
  onLoginOutdated?(): void
  readonly onMessage?: ((channel: string, payload: string) => void) | undefined
}

/** One socket, from its login to its end. It never reconnects, so no command is sent twice. */
export class RedisSocket {
  /** Resolves once it has logged in, or rejects with the cause. */
  readonly opened: Promise<void>
  readonly #endpoint: Endpoint
  readonly #context: AdapterContext
  readonly #listener: SocketListener
  #open: { readonly client: Redis; readonly timeout: ReplyTimeout } | undefined
  #client: Redis | undefined
  #timeout: ReplyTimeout | undefined
  #cause: CacheError | undefined
  #failToOpen: (cause: CacheError) => void = () => {}
  #cancelRenewal: (() => void) | undefined
  #corked = false
  /** The latest command was sent while a reply was awaited, so the next will hardly be alone either. */
  #busy = false

  constructor(endpoint: Endpoint, context: AdapterContext, listener: SocketListener = {}) {
    this.#endpoint = endpoint
    this.#context = context
    this.#listener = listener
    this.opened = new Promise((resolve, reject) => {
      this.#failToOpen = reject
      this.#connect().then(resolve, (error) => this.#lose(failureOf(endpoint.where, error)))
    })
  }

  /** Whether it shows signs of life since `time`, on the watchdog's clock. */
  busySince(time: number): boolean {
    return this.#timeout?.busySince(time) ?? false
  }

  /** Sends a command. Replies come as Buffers. */
  send(command: string, args: Argument[], secret?: string, corked = false): Promise<unknown> {
    const { where } = this.#endpoint
    if (this.#open === undefined) return Promise.reject(this.#cause ?? unavailable(where, 'no answer yet'))
    const { client, timeout } = this.#open
    if (corked || this.#busy || timeout.awaiting) this.#cork(client)
    this.#busy = timeout.awaiting
    timeout.sent()
    const succeed = (reply: unknown): unknown => {
      timeout.answered()
      return reply
    }
    return request(client, command, args).then(succeed, (error) => {
      timeout.answered()
      const failure = failureOf(where, error, secret)
      if (isAboutCommand(failure)) throw failure
      this.#lose(failure)
      throw failure instanceof Refusal ? failure : this.#cause
    })
  }

  /** Ends the socket. What is under way fails with `cause`. */
  close(cause: CacheError = unavailable(this.#endpoint.where, 'the connection is closed')): void {
    if (this.#cause !== undefined) return
    this.#cause = cause
    this.#open = undefined
    this.#cancelRenewal?.()
    this.#timeout?.stop()
    this.#client?.disconnect()
    this.#client?.stream?.destroy()
    this.#failToOpen(cause)
  }

  async #connect(): Promise<void> {
    const { where } = this.#endpoint
    const { onMessage } = this.#listener
    const login = await inTime(this.#endpoint.login(), this.#context)
    if (this.#cause !== undefined) return
    const { username, password, expiresAt } = login
    // Only in RESP3 may a subscriber log in again. The client falls back if the server lacks it.
    const protocol = onMessage !== undefined && expiresAt !== undefined ? 3 : 2
    const client = await this.#endpoint.client({ username, password, protocol })
    if (this.#cause !== undefined) return
    this.#client = client
    const fail = (error: unknown): void => this.#lose(failureOf(where, error, password))
    client.on('error', fail)
    client.on('end', () => this.#lose(unavailable(where, 'the connection was lost')))
    if (onMessage !== undefined) client.on('message', onMessage)
    // The client bounds the steps up to the socket, but not the login on it.
    client.once('connect', () => this.#timeoutOf(client).sent())
    await client.connect().catch(fail)
    if (this.#cause !== undefined) return
    const timeout = this.#timeoutOf(client)
    timeout.answered()
    this.#open = { client, timeout }
    this.#renewLater(login)
  }

  #timeoutOf({ stream }: Redis): ReplyTimeout {
    this.#timeout ??= new ReplyTimeout(this.#context, stream, () =>
      this.#lose(unavailable(this.#endpoint.where, `no reply within ${this.#context.timeout} ms`)),
    )
    return this.#timeout
  }

  #lose(cause: CacheError): void {
    if (this.#cause !== undefined) return
    this.close(cause)
    this.#listener.onLost?.(cause)
  }

  #renewLater(login: Login): void {
    if (login.expiresAt === undefined || this.#cause !== undefined) return
    this.#cancelRenewal = this.#context.clock.after(renewalDelay(login.expiresAt), async () => {
      // The old login holds until the server ends it, so a failure now is no reason to give the socket up.
      this.#renewLater(await this.#renew(login).catch(() => login))
    })
  }

  async #renew(old: Login): Promise<Login> {
    const login = await inTime(this.#endpoint.login(), this.#context)
    const { username, password = '' } = login
    if (password === old.password && username === old.username) return login
    if (this.#open?.client.mode === 'subscriber') this.#listener.onLoginOutdated?.()
    else await this.send('auth', username ? [username, password] : [password], password)
    return login
  }

  /** Lets the commands of one tick leave in one packet. */
  #cork({ stream }: Redis): void {
    if (this.#corked) return
    this.#corked = true
    stream.cork()
    process.nextTick(() => {
      this.#corked = false
      stream.uncork()
    })
  }
}
