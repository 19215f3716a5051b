import type { IncomingMessage } from 'node:http'
import type { CacheManager } from '@tiercache/core'
import { CacheError, nodeOf, Operator, seatOn } from '@tiercache/core/adapter'
import { type ConsoleHandler, handlerFor } from './handler.ts'
import type { ConsoleOptions } from './options.ts'

/** The console of the manager's whole fleet, to mount under any path of a `node:http` or Express server. */
export function cacheConsole<Request extends IncomingMessage = IncomingMessage>(
  manager: CacheManager,
  options: ConsoleOptions<Request>,
): ConsoleHandler<Request> {
  const node = nodeOf(manager)
  if (node === undefined) throw new CacheError('INVALID_ARGUMENT', 'manager: expected a CacheManager')
  return handlerFor(new Operator(seatOn(node)), options)
}
