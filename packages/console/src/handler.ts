import type { IncomingMessage, ServerResponse } from 'node:http'
import { type AbsentKey, hintForTags, idOfText, type Operator, withHints } from '@tiercache/operator'
import { Access } from './access.ts'
import { asset } from './assets.ts'
import { type Body, optionalTextOf, readBody, textOf } from './body.ts'
import { type ConsoleOptions, checkOptions } from './options.ts'
import { jsonReply, Rejection, type Reply, send } from './reply.ts'

/** The page refers to all else by relative URLs under `_/`, so the handler need not know where it is mounted. */
const BELOW_PAGE = /^.*\/_\/(api\/)?(.*)$/

/** A request handler for `node:http` or Express. */
export type ConsoleHandler<Request extends IncomingMessage = IncomingMessage> = (
  request: Request,
  response: ServerResponse,
) => void

/** What the page can ask for. Even lookups are POSTs, which keeps keys out of access logs. */
interface Call {
  readonly access: 'read' | 'write'
  run(body: Body, request: IncomingMessage): Promise<unknown>
}

/** Serves the page, and carries out its calls through `operator`. */
export function handlerFor(operator: Operator, options: ConsoleOptions): ConsoleHandler {
  checkOptions(options)
  const access = new Access({ ...options })
  const calls = callsOf(operator, access, options.showValues === true)

  async function answer(request: IncomingMessage & { originalUrl?: string }): Promise<Reply> {
    const [path = ''] = (request.originalUrl ?? request.url ?? '').split('?')
    const [, api, name] = BELOW_PAGE.exec(path) ?? []
    const methods = api ? ['POST'] : ['GET', 'HEAD']
    if (!methods.includes(request.method ?? ''))
      return { status: 405, headers: { allow: methods.join(', ') }, body: '' }
    if (!api) {
      await access.checkPage(request)
      if (name !== undefined || path.endsWith('/')) return asset(name ?? 'index.html')
      return { status: 302, headers: { location: `./${path.split('/').at(-1)}/` }, body: '' }
    }
    const call = calls.get(name as string)
    await access.checkCall(request, call?.access ?? 'read')
    if (call === undefined) throw new Rejection(404, 'The console has no such call.')
    return jsonReply(200, (await call.run(await readBody(request), request)) ?? {})
  }

  return (request, response) => {
    answer(request)
      .catch(replyToError)
      .then((reply) => send(response, reply))
      .catch(() => response.destroy())
  }
}

function callsOf(operator: Operator, access: Access, showValues: boolean): Map<string, Call> {
  const cacheOf = (body: Body): string => textOf(body, 'cache')
  const idOf = (body: Body): string => idOfText(textOf(body, 'key'), body.json === true)
  const explain = (body: Body, absent: readonly string[]): Promise<AbsentKey[]> => {
    const written = { cache: cacheOf(body), texts: [textOf(body, 'key')], json: body.json === true }
    return withHints(operator, { ...written, jsonSwitch: 'the JSON box' }, absent)
  }
  const inspect: Call['run'] = async (body) => {
    const found = await operator.inspect(cacheOf(body), idOf(body), showValues)
    const [absent] = await explain(body, found.state === 'absent' ? [found.key] : [])
    return { ...found, ...absent }
  }
  const evict: Call['run'] = async (body) => {
    const absent = await explain(body, await operator.evict(cacheOf(body), [idOf(body)]))
    return absent.length > 0 ? { absent } : {}
  }
  const evictTag: Call['run'] = async (body) => {
    const tags = [textOf(body, 'tag')]
    await operator.evictTags(tags)
    return { hint: hintForTags(tags) }
  }
  const keys: Call['run'] = (body) =>
    operator.keys(cacheOf(body), optionalTextOf(body, 'prefix') ?? '', optionalTextOf(body, 'cursor'))
  const fleet: Call['run'] = async (_body, request) => ({
    ...(await operator.status()),
    readOnly: !(await access.mayWrite(request)),
  })
  return new Map<string, Call>([
    ['fleet', { access: 'read', run: fleet }],
    ['inspect', { access: 'read', run: inspect }],
    ['keys', { access: 'read', run: keys }],
    ['evict', { access: 'write', run: evict }],
    ['evict-tag', { access: 'write', run: evictTag }],
    ['clear', { access: 'write', run: (body) => operator.clear(cacheOf(body)) }],
  ])
}

function replyToError(error: Error & { code?: string }): Reply {
  if (error instanceof Rejection) return jsonReply(error.status, { error: error.message })
  if (error.name !== 'CacheError') return jsonReply(500, { error: 'The console failed unexpectedly.' })
  return jsonReply(error.code?.startsWith('INVALID_') ? 400 : 503, { error: error.message })
}
