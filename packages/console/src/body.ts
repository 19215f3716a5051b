import type { IncomingMessage } from 'node:http'
import { Rejection } from './reply.ts'

/** Room for the longest key, escaped. */
const MAX_BYTES = 256 * 1024

/** The fields of a request's JSON body. */
export type Body = Readonly<Record<string, unknown>>

/** Reads a JSON body, or takes it from the application's body parser if that came first. */
export async function readBody(request: IncomingMessage & { body?: unknown }): Promise<Body> {
  const given = request.readableEnded ? request.body : await readBytes(request)
  const body = typeof given === 'string' || Buffer.isBuffer(given) ? parse(String(given)) : given
  if (typeof body !== 'object' || body === null) throw new Rejection(400, 'The body must be a JSON object.')
  return body as Body
}

/** A field that must be text. */
export function textOf(body: Body, field: string): string {
  const value = body[field]
  if (typeof value !== 'string' || value === '')
    throw new Rejection(400, `The ${field} must be non-empty text.`)
  return value
}

/** A field that must be text, if it is there. */
export function optionalTextOf(body: Body, field: string): string | undefined {
  const value = body[field]
  if (value === undefined || typeof value === 'string') return value
  throw new Rejection(400, `The ${field} must be text.`)
}

async function readBytes(request: IncomingMessage): Promise<Buffer> {
  const chunks: Buffer[] = []
  let size = 0
  // It is read to its end all the same, since leaving the loop would cut off the reply.
  for await (const chunk of request) {
    size += chunk.length
    if (size <= MAX_BYTES) chunks.push(Buffer.from(chunk))
  }
  if (size > MAX_BYTES) throw new Rejection(413, 'The body is too large.')
  return Buffer.concat(chunks)
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return undefined
  }
}
