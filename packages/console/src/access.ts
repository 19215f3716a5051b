import { createHash, timingSafeEqual } from 'node:crypto'
import type { IncomingMessage } from 'node:http'
import type { ConsoleOptions } from './options.ts'
import { Rejection } from './reply.ts'

/** It carries the token, or anything at all where there is none. `Authorization` is left to the application. */
const HEADER = 'x-tiercache-console'

/** Decides who may do what. Each check throws a `Rejection`. */
export class Access {
  readonly #options: ConsoleOptions
  readonly #token: Buffer | undefined

  constructor(options: ConsoleOptions) {
    this.#options = options
    this.#token = options.token === undefined ? undefined : digestOf(options.token)
  }

  /** The page and its files hold no data, and must load before a token can be typed in. */
  async checkPage(request: IncomingMessage): Promise<void> {
    this.#checkHost(request)
    if (!(await this.#isAuthorized(request, 'read'))) throw new Rejection(403, 'You may not use the console.')
  }

  async checkCall(request: IncomingMessage, access: 'read' | 'write'): Promise<void> {
    // No form can set a header, and a script of another site cannot hide where it comes from.
    const header = request.headers[HEADER]
    if (typeof header !== 'string' || isCrossSite(request)) {
      throw new Rejection(403, "Only the console's own page may make this request.")
    }
    await this.checkPage(request)
    // Digests have one length, so the time taken tells nothing of the token's.
    if (this.#token !== undefined && !timingSafeEqual(digestOf(header), this.#token)) {
      throw new Rejection(401, 'The token is missing or wrong.')
    }
    if (access === 'write' && !(await this.mayWrite(request)))
      throw new Rejection(403, 'The console is read-only.')
  }

  async mayWrite(request: IncomingMessage): Promise<boolean> {
    return this.#options.readOnly !== true && this.#isAuthorized(request, 'write')
  }

  async #isAuthorized(request: IncomingMessage, access: 'read' | 'write'): Promise<boolean> {
    try {
      return (
        this.#options.authorize === undefined || (await this.#options.authorize(request, access)) === true
      )
    } catch {
      // The application's error is not for someone who has not been let in.
      throw new Rejection(500, 'The authorize function threw an error.')
    }
  }

  /** After DNS rebinding a foreign page counts as same-origin, but its requests still name its own host. */
  #checkHost(request: IncomingMessage): void {
    const name = hostOf(request).replace(/:\d+$/, '')
    if (this.#options.hosts?.some((host) => host.toLowerCase() === name) === false) {
      throw new Rejection(403, 'The console does not answer to this host name.')
    }
  }
}

function isCrossSite(request: IncomingMessage): boolean {
  const { origin, 'sec-fetch-site': site } = request.headers
  if (site !== undefined) return site !== 'same-origin'
  // Browsers send Sec-Fetch-Site only over HTTPS and to loopback. X-Forwarded-Host is no help: a script can set it.
  if (origin === undefined) return false
  return !URL.canParse(origin) || new URL(origin).host !== hostOf(request)
}

function hostOf({ headers }: IncomingMessage): string {
  return String(headers.host ?? headers[':authority'] ?? '').toLowerCase()
}

function digestOf(text: string): Buffer {
  return createHash('sha256').update(text).digest()
}
