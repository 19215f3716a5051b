import { once } from 'node:events'
import { createServer, request } from 'node:http'
import { text } from 'node:stream/consumers'
import { onTestFinished } from 'vitest'

export const TOKEN = 'a-token-of-some-length'

/** Serves a handler on loopback for the length of the test. */
export async function serve(handler, port = 0) {
  const server = createServer(handler)
  await once(server.listen(port, '127.0.0.1'), 'listening')
  const stop = () => {
    server.close()
    server.closeAllConnections()
  }
  onTestFinished(stop)
  const taken = server.address().port
  return { url: `http://127.0.0.1:${taken}`, port: taken, stop }
}

/** Unlike `fetch`, it sends the path and the headers exactly as given. */
export async function send(url, path, { method = 'GET', headers = {}, body = undefined } = {}) {
  const given = Object.fromEntries(Object.entries(headers).filter(([, value]) => value !== undefined))
  const [response] = await once(request(url, { path, method, headers: given }).end(body), 'response')
  return { status: response.statusCode, headers: response.headers, text: await text(response) }
}

/** Makes a call as the page would. */
export function call(url, name, body = {}, headers = {}) {
  return send(url, `${new URL(url).pathname.replace(/\/$/, '')}/_/api/${name}`, {
    method: 'POST',
    headers: { 'content-type': 'application/json', 'x-tiercache-console': TOKEN, ...headers },
    body: typeof body === 'string' ? body : JSON.stringify(body),
  })
}
