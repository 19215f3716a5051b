import { Packr } from 'msgpackr'
import { unreadable } from '../refusal.ts'
import { damaged, type StoredTape } from './build.ts'
import { type Shape, shapeAt } from './shapes.ts'
import { type Tape, TEXT, token } from './tape.ts'

const VERSION = 1
const STR_8 = 0xd9
const STR_32 = 0xdb
/** Strings cut from the text keep all of it alive, so it stays small. */
const MAX_TEXT = 4096

const packr = new Packr({ useRecords: false })

/** Writes the version, the shapes, and one array: whether it is linked, its text, and the tape's items. */
export function toBytes({ items, shapes, linked }: Tape): Uint8Array {
  // Turning bytes into a string costs mostly per call, so short strings travel as one.
  let text = ''
  const body = new Array<unknown>(items.length + 2)
  for (let i = 0; i < items.length; i++) {
    const item = items[i]
    if (typeof item === 'string' && (text.length + item.length <= MAX_TEXT || !isWellFormed(item))) {
      text += item
      body[i + 2] = token(TEXT, item.length)
    } else body[i + 2] = item
  }
  body[0] = linked
  body[1] = isWellFormed(text) ? text : Buffer.from(text, 'utf16le')
  const packed = packr.pack(body)

  let size = 1 + packed.length
  for (const { bytes } of shapes) size += bytes.length + (bytes.length > 0xff ? 5 : 2)
  const entry = Buffer.allocUnsafe(size)
  entry[0] = VERSION
  let at = 1
  for (const { bytes } of shapes) {
    entry[at++] = bytes.length > 0xff ? STR_32 : STR_8
    if (bytes.length > 0xff) at = entry.writeUInt32BE(bytes.length, at)
    else entry[at++] = bytes.length
    entry.set(bytes, at)
    at += bytes.length
  }
  entry.set(packed, at)
  return entry
}

export function fromBytes(entry: Buffer): StoredTape {
  if (entry[0] !== VERSION) throw unreadable('it is not in a known msgpack format')
  const shapes: Shape[] = []
  let at = 1
  while (entry[at] === STR_8 || entry[at] === STR_32) {
    const short = entry[at] === STR_8
    const start = at + (short ? 2 : 5)
    at = start + (short ? entry.readUInt8(at + 1) : entry.readUInt32BE(at + 1))
    if (at >= entry.length) throw damaged()
    shapes.push(shapeAt(entry, start, at))
  }
  const items: unknown = packr.unpack(entry.subarray(at))
  if (!Array.isArray(items)) throw damaged()
  const linked = items[0]
  const text = Buffer.isBuffer(items[1]) ? items[1].toString('utf16le') : items[1]
  if (typeof linked !== 'boolean' || typeof text !== 'string') throw damaged()
  return { items, shapes, linked, start: 2, text }
}

/** Whether UTF-8 can hold the string, which it cannot with a lone surrogate. */
function isWellFormed(text: string): boolean {
  return (text as string & { isWellFormed(): boolean }).isWellFormed()
}
