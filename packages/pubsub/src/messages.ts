import type { Message } from '@tiercache/core/adapter'

/** The first byte of every message. */
const VERSION = '\x01'

/**
 * The version byte and a JSON array: kind, sender, then the cache and its keys, or the markers' names.
 * A 1 after the keys says that they were admitted to the cache's Bloom filter.
 */
export function encodeMessage(message: Message): string {
  const { kind, sender } = message
  const fields = kind === 'mark' ? [kind, sender, message.names] : [kind, sender, message.cache, message.keys]
  return VERSION + JSON.stringify(kind === 'write' && message.admitted ? [...fields, 1] : fields)
}

/** Reads a message, or gives nothing if it cannot. Fields after the known ones are ignored. */
export function decodeMessage(payload: string): Message | undefined {
  if (!payload.startsWith(VERSION)) return undefined
  const [json = '', tail] = payload.slice(1).split('\n')
  const [kind, sender, third, fourth, fifth] = parseList(json)
  if (typeof sender !== 'string') return undefined
  if (kind === 'mark') {
    const tick = Number(tail)
    return isStrings(third) && Number.isSafeInteger(tick) && tick > 0
      ? { kind, sender, names: third, tick }
      : undefined
  }
  if ((kind !== 'write' && kind !== 'refresh') || typeof third !== 'string') return undefined
  if (!isStrings(fourth)) return undefined
  return { kind, sender, cache: third, keys: fourth, ...(fifth === 1 && { admitted: true }) }
}

/** Whether `sender` made the message, told without parsing it. */
export function isFrom(payload: string, sender: string): boolean {
  return payload.startsWith(VERSION) && payload.startsWith(`,"${sender}",`, payload.indexOf(','))
}

function parseList(json: string): unknown[] {
  try {
    const parsed: unknown = JSON.parse(json)
    return Array.isArray(parsed) ? parsed : []
  } catch {
    return []
  }
}

function isStrings(list: unknown): list is string[] {
  return Array.isArray(list) && list.every((item) => typeof item === 'string')
}
