import type { IncomingMessage } from 'node:http'
import { CacheError, checkFields, invalid } from '@tiercache/core/adapter'

const TOKEN = /^[!-~]{16,}$/

/** The options of `cacheConsole`. It needs `token` or `authorize`; given both, a request must pass both. */
export interface ConsoleOptions<Request extends IncomingMessage = IncomingMessage> {
  /** A secret of at least 16 characters, which the page asks for. */
  token?: string | undefined
  /** Lets a request in by giving `true`. `access` is `'write'` for evicting and clearing. */
  authorize?(request: Request, access: 'read' | 'write'): boolean | PromiseLike<boolean>
  /** The host names to answer to. Set it if `authorize` trusts a network rather than a login. */
  hosts?: readonly string[]
  /** Refuses every change. Default `false`. */
  readOnly?: boolean
  /** Shows cached values. Default `false`. */
  showValues?: boolean
}

/** Throws unless the options are sound and keep strangers out. */
export function checkOptions(options: ConsoleOptions = {}): void {
  checkFields(options, 'console', ['token', 'authorize', 'hosts', 'readOnly', 'showValues'])
  const { token, authorize, hosts } = options
  if (token === undefined && authorize === undefined) {
    throw refusal(
      'console: needs a token or an authorize function, or anyone could read keys and clear caches',
    )
  }
  // An unset variable must not switch a check off. What was given is not shown: it is a secret.
  if ('token' in options && !(typeof token === 'string' && TOKEN.test(token))) {
    throw refusal('console.token: expected at least 16 ASCII characters, without spaces')
  }
  if ('authorize' in options && typeof authorize !== 'function') {
    throw refusal('console.authorize: expected a function')
  }
  if (hosts !== undefined && !(Array.isArray(hosts) && hosts.length > 0 && hosts.every(isHostName))) {
    throw invalid('console.hosts', hosts, "a list of host names without ports, such as ['admin.example.com']")
  }
  for (const name of ['readOnly', 'showValues'] as const) {
    const value = options[name]
    if (value !== undefined && typeof value !== 'boolean')
      throw invalid(`console.${name}`, value, 'true or false')
  }
}

function isHostName(host: unknown): boolean {
  return typeof host === 'string' && /^([\w.-]+|\[[\da-f:]+\])$/i.test(host)
}

function refusal(message: string): CacheError {
  return new CacheError('INVALID_OPTION', message)
}
