import type { Cache } from '@tiercache/core'
import { nextTurn } from '@tiercache/core/adapter'
import { checkFunction } from '../cache-internals.ts'
import { toHeaders } from '../fields.ts'
import { type Hit, responseOf } from '../hit.ts'
import type { HttpCacheOptions } from '../options.ts'
import { type CacheRequest, isUnsafe } from '../request.ts'
import { type Evictable, ResponseCache } from '../response-cache.ts'
import { orFallback } from './fallback.ts'
import { HonoContext } from './hono-context.ts'
import { isRecordingEnding, record } from './record.ts'
import { headOf, withCacheStatus } from './response.ts'

/** A Fetch-style handler with a cache in front of it. */
export interface CachedFetch<Rest extends unknown[] = []> extends Evictable {
  (request: Request, ...rest: Rest): Promise<Response>
}

type Handle = () => Promise<Response>

/** What servers log for a client that has left. Nobody receives it. */
const CLIENT_GONE = 499

/** Caches the responses of a Fetch-style handler, such as Hono's `app.fetch`, as a shared cache. */
export function fetchCache<Rest extends unknown[]>(
  cache: Cache,
  handler: (request: Request, ...rest: Rest) => Response | PromiseLike<Response>,
  options?: HttpCacheOptions<Request>,
): CachedFetch<Rest> {
  checkFunction(handler, 'handler')
  const responses = new ResponseCache(cache, options)
  const cached = async (request: Request, ...rest: Rest): Promise<Response> => {
    const handle: Handle = async () => handler(request, ...rest)
    const context = HonoContext.among(rest)
    const cacheRequest = cacheRequestOf(request, context)
    if (isUnsafe(cacheRequest.method)) return change(responses, cacheRequest, handle)
    // A client in this process, such as a test, can ask again before its last response is stored.
    if (isRecordingEnding()) await nextTurn()
    return responses.serve(cacheRequest, {
      reply: (hit) => reply(hit, context),
      pass: async (cacheStatus) => withCacheStatus(await handle(), cacheStatus),
      record(recording, fallback): Promise<Response> {
        const handled = record(request, handle, recording, context)
        if (fallback === undefined) return handled
        return orFallback(handled, recording, fallback, (hit) => {
          context?.reset()
          return reply(hit, context)
        })
      },
      drop: () => new Response(null, { status: CLIENT_GONE }),
    })
  }
  return responses.withEvict(cached)
}

function reply(hit: Hit, context: HonoContext | undefined): Response {
  context?.replay(hit.page)
  const { status, fields, body } = responseOf(hit)
  return new Response(body, { status, headers: toHeaders(fields) })
}

function cacheRequestOf(request: Request, context: HonoContext | undefined): CacheRequest<Request> {
  const { protocol, host, pathname, search } = new URL(request.url)
  // A copy: the fields that `Vary` names are read after the handler, which may have changed them.
  const headers = new Map(request.headers)
  return {
    original: request,
    method: request.method.toUpperCase(),
    secure: protocol === 'https:',
    host,
    target: pathname + search,
    earlier: context?.earlier ?? new Map(),
    surroundedBy: context && 'context',
    header: (name) => headers.get(name),
    isGone: () => request.signal.aborted,
  }
}

async function change(
  responses: ResponseCache<Request>,
  cacheRequest: CacheRequest<Request>,
  handle: Handle,
): Promise<Response> {
  const key = responses.keyOf(cacheRequest)
  const response = await handle()
  if (response.status >= 400) return withCacheStatus(response, 'fwd=method')
  const invalidate = (): Promise<void> => responses.invalidate(key, cacheRequest, headOf(response))
  // A handler that streams may make its change as late as its last byte. A body that is ready ends in a turn.
  let streams = false
  const onEnd = (): Promise<void> | undefined => (streams ? invalidate() : undefined)
  const transformer = { flush: onEnd, cancel: onEnd }
  const body = response.body?.pipeThrough(new TransformStream(transformer, undefined, { highWaterMark: 2 }))
  await nextTurn()
  streams = true
  await invalidate()
  return withCacheStatus(response, 'fwd=method', body)
}
