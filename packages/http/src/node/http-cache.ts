import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Cache } from '@tiercache/core'
import type { HttpCacheOptions } from '../options.ts'
import { type Evicts, Responses } from '../responses.ts'
import { runExchange } from './exchange.ts'

/** Middleware for Express and `node:http`. Its promise rejects only with what `next` throws. */
export interface HttpCache<Req extends IncomingMessage = IncomingMessage> extends Evicts {
  (request: Req, response: ServerResponse, next: (error?: unknown) => unknown): Promise<void>
}

/** Caches the responses of whatever comes after it, as a shared cache. */
export function httpCache<Req extends IncomingMessage = IncomingMessage>(
  cache: Cache,
  options?: HttpCacheOptions<Req>,
): HttpCache<Req> {
  const responses = new Responses(cache, options)
  return responses.withEvict((request: Req, response: ServerResponse, next: (error?: unknown) => unknown) =>
    runExchange(responses, { request, reply: response, incoming: request, response, next }),
  )
}
