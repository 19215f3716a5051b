import { once } from 'node:events'
import { request } from 'node:http'
import { buffer } from 'node:stream/consumers'

type Headers = Record<string, string>

/** A client for a server on loopback. Unlike `fetch`, it adds no fields and decodes nothing. */
export function clientOf(port: number) {
  /** Resolves with the response as soon as its head is in. */
  const open = async (path = '/', headers: Headers = {}, { body, ...rest } = {}) => {
    const all = { host: 'shop.test', ...headers }
    const sent = request({ host: '127.0.0.1', port, path, headers: all, agent: false, ...rest }).end(body)
    const [response] = await once(sent, 'response')
    return response
  }
  const get = async (path = '/', headers: Headers = {}, options = {}) => {
    const response = await open(path, headers, options)
    const bytes = await buffer(response)
    const report = response.headers['cache-status']
    return { status: response.statusCode, headers: response.headers, report, bytes, body: bytes.toString() }
  }
  const send = (method: string, path = '/', headers: Headers = {}) => get(path, headers, { method })
  const text = async (path = '/', headers: Headers = {}) => (await get(path, headers)).body
  return { port, open, get, send, text }
}
