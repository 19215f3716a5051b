import type { Message } from '@tiercache/core/adapter'

/** The first byte of every message. */
const VERSION = '\x01'

/** The version byte and a JSON array: kind, sender, then the markers' names, or the cache, its keys and any hints. */
export function encodeMessage(message: Message): string {
  const { kind, sender } = message
  if (kind === 'mark') return VERSION + JSON.stringify([kind, sender, message.names])
  const { cache, keys, admitted, stored, filled } = message
  const fields: unknown[] = [kind, sender, cache, keys]
  if (filled !== undefined) fields.push(filled)
  else if (kind === 'write' && (admitted || stored)) fields.push(admitted ? 1 : 0)
  if (stored) fields.push(1)
  return VERSION + JSON.stringify(fields)
}

/** Reads a message, or gives nothing if it cannot. Fields after the known ones are ignored. */
export function decodeMessage(payload: string): Message | undefined {
  if (!payload.startsWith(VERSION)) return undefined
  const [json = '', tail] = payload.slice(1).split('\n')
  const [kind, sender, third, fourth, fifth, sixth] = parseList(json)
  if (typeof sender !== 'string') return undefined
  if (kind === 'mark') {
    const tick = Number(tail)
    return isStrings(third) && Number.isSafeInteger(tick) && tick > 0
      ? { kind, sender, names: third, tick }
      : undefined
  }
  if ((kind !== 'write' && kind !== 'refresh') || typeof third !== 'string') return undefined
  if (!isStrings(fourth)) return undefined
  const filled = kind === 'refresh' && fourth.length === 0 && isStrings(fifth) ? fifth : undefined
  const [admitted, stored] = [fifth === 1 || undefined, sixth === 1 || undefined]
  return { kind, sender, cache: third, keys: fourth, admitted, stored, filled }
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
