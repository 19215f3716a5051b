import type { OutgoingHttpHeader, ServerResponse } from 'node:http'
import type { Fields, Head } from '../fields.ts'

/** Node's response, or a framework's that keeps fields of its own until it is sent. */
export interface HasFields {
  getHeaders(): Record<string, OutgoingHttpHeader | undefined>
}

/** The fields that a response has been given so far. */
export function fieldsOf(response: HasFields): Fields {
  const fields: Fields = new Map()
  for (const [name, value] of Object.entries(response.getHeaders())) {
    // HTTP/2 keeps the status among them.
    if (value !== undefined && !name.startsWith(':')) fields.set(name, [value].flat().map(String))
  }
  return fields
}

export function headOf(response: ServerResponse): Head {
  return { status: response.statusCode, fields: fieldsOf(response) }
}

/** Gives a response this head. The fields that it has already keep their spelling. */
export function setHead(response: ServerResponse, { status, fields }: Head): void {
  const present = fieldsOf(response)
  // HTTP/2 has no status message, and warns whoever touches it.
  if (status !== response.statusCode && response.req.httpVersionMajor < 2) response.statusMessage = ''
  response.statusCode = status
  for (const name of present.keys()) if (!fields.has(name)) response.removeHeader(name)
  for (const [name, lines] of fields) {
    if (lines.join('\n') === present.get(name)?.join('\n')) continue
    response.setHeader(name, lines.length === 1 ? (lines[0] as string) : [...lines])
  }
}

/** Does to a response what `writeHead` would with these arguments, short of sending it. */
export function applyWriteHead(response: ServerResponse, [status, second, third]: unknown[]): void {
  response.statusCode = status as number
  if (typeof second === 'string') response.statusMessage = second
  const given = (typeof second === 'string' ? third : (third ?? second)) ?? {}
  if (!Array.isArray(given)) {
    for (const [name, value] of Object.entries(given)) response.setHeader(name, value as OutgoingHttpHeader)
    return
  }
  // Names and values in turn, or pairs of them. A name may come twice.
  const list: string[] = Array.isArray(given[0]) ? given.flat() : given
  for (let index = 0; index < list.length; index += 2) response.removeHeader(list[index] as string)
  for (let index = 0; index < list.length; index += 2) {
    response.appendHeader(list[index] as string, list[index + 1] as string)
  }
}
