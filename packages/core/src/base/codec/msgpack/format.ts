import { crc32 } from 'node:zlib'
import { Packr } from 'msgpackr'
import { unreadable } from '../refusal.ts'
import { damaged, type StoredTape } from './build.ts'
import { type Shape, shapeAt } from './shapes.ts'
import { TEXT, token, type WrittenTape } from './tape.ts'

const VERSION = 1
/** For a value with a converted instance. It ends in a checksum, so that no instance is made from damaged data. */
const CHECKED_VERSION = 2
const CHECKSUM_BYTES = 5
// MessagePack's own markers, so that any MessagePack tool can show an entry.
const FALSE = 0xc2
const TRUE = 0xc3
const BIN_32 = 0xc6
const UINT_32 = 0xce
const STR_8 = 0xd9
const STR_32 = 0xdb
/** The flag for `linked`, and the text's marker and length. */
const TEXT_HEADER_BYTES = 6
/** Strings cut from the text keep all of it alive, so it stays small. */
const MAX_TEXT = 4096
const BYTE_ORDER_MARK = 0xfeff

const packr = new Packr({ useRecords: false })
const desk = Buffer.alloc(4096)
const deskView = new DataView(desk.buffer)

/** Moves a tape's short strings into one text, since turning bytes into a string costs mostly per call. */
export function gatherText(tape: WrittenTape): string {
  if (tape.text !== undefined) return tape.text
  const { items } = tape
  let text = ''
  for (let i = 0; i < items.length; i++) {
    const item = items[i]
    if (typeof item === 'string' && (text.length + item.length <= MAX_TEXT || !survivesPacking(item))) {
      text += item
      items[i] = token(TEXT, item.length)
    }
  }
  tape.text = text
  return text
}

/** Writes the version, the shapes, whether the tape is linked, its text, and its items. */
export function toBytes(tape: WrittenTape): Uint8Array {
  const text = gatherText(tape)
  const { items, shapes, linked, converted } = tape
  const packed = packr.pack(items)
  const encoding = isWellFormed(text) ? 'utf8' : 'utf16le'
  const textBytes = Buffer.byteLength(text, encoding)

  let size = 1 + TEXT_HEADER_BYTES + textBytes + packed.length
  for (const { bytes } of shapes) size += bytes.length + (bytes.length > 0xff ? 5 : 2)
  const entry = Buffer.allocUnsafe(converted ? size + CHECKSUM_BYTES : size)
  entry[0] = converted ? CHECKED_VERSION : VERSION
  let at = 1
  for (const { bytes } of shapes) {
    entry[at++] = bytes.length > 0xff ? STR_32 : STR_8
    if (bytes.length > 0xff) at = entry.writeUInt32BE(bytes.length, at)
    else entry[at++] = bytes.length
    entry.set(bytes, at)
    at += bytes.length
  }
  entry[at++] = linked ? TRUE : FALSE
  entry[at++] = encoding === 'utf8' ? STR_32 : BIN_32
  at = entry.writeUInt32BE(textBytes, at)
  entry.write(text, at, textBytes, encoding)
  entry.set(packed, at + textBytes)
  if (converted) {
    entry[size] = UINT_32
    entry.writeUInt32BE(crc32(entry.subarray(0, -4)), size + 1)
  }
  return entry
}

/** Reads an entry. Bytes among its items are valid only until the next call. */
export function fromBytes(entry: Buffer): StoredTape {
  let end = entry.length
  if (entry[0] === CHECKED_VERSION) {
    if (crc32(entry.subarray(0, -4)) !== entry.readUInt32BE(end - 4)) throw damaged()
    end -= CHECKSUM_BYTES
  } else if (entry[0] !== VERSION) throw unreadable('it is not in a known msgpack format')
  // Making a view of an entry costs more than copying a small one to where there is a view already.
  const bytes = entry.length <= desk.length ? desk : entry
  if (bytes === desk) desk.set(entry)
  const view = bytes === desk ? deskView : new DataView(entry.buffer, entry.byteOffset, end)

  const shapes: Shape[] = []
  let at = 1
  while (entry[at] === STR_8 || entry[at] === STR_32) {
    const short = entry[at] === STR_8
    const start = at + (short ? 2 : 5)
    at = start + (short ? view.getUint8(at + 1) : view.getUint32(at + 1))
    if (at >= end) throw damaged()
    shapes.push(shapeAt(bytes, view, start, at))
  }

  const flag = entry[at]
  const marker = entry[at + 1]
  if ((flag !== TRUE && flag !== FALSE) || (marker !== STR_32 && marker !== BIN_32)) throw damaged()
  const start = at + TEXT_HEADER_BYTES + view.getUint32(at + 2)
  if (start >= end) throw damaged()
  const text = bytes.toString(marker === STR_32 ? 'utf8' : 'utf16le', at + TEXT_HEADER_BYTES, start)

  const items: unknown = packr.unpack(bytes, { start, end })
  if (!Array.isArray(items)) throw damaged()
  return { items, shapes, linked: flag === TRUE, text }
}

/** msgpackr replaces a lone surrogate and, without its native addon, drops a leading byte order mark. */
function survivesPacking(text: string): boolean {
  return isWellFormed(text) && text.charCodeAt(0) !== BYTE_ORDER_MARK
}

function isWellFormed(text: string): boolean {
  return (text as string & { isWellFormed(): boolean }).isWellFormed()
}
