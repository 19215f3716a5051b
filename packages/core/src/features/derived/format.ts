import type { EntryContent } from '../../base/ports/shared-store.ts'

/** The hash of the codec id `derived`. A node that would not check the inputs takes the entry for another codec's. */
const DERIVED_CODEC = 0x02240d16
const VERSION = 1
const KIND = 1
const CODEC = 2
const LIST_LENGTH = 6
const LIST = 10
const IS_NULL = 1
const IS_UNDEFINED = 2

/** An input as a derived entry lists it. */
export type ListedInput = readonly [cache: string, key: string, entryId: number]

type Value = Pick<EntryContent, 'codec' | 'data'>

/** A value together with the list of its inputs, as L2 holds it. */
export function packDerived({ codec, data }: Value, inputs: readonly ListedInput[]): Value {
  const head = Buffer.alloc(LIST)
  const list = Buffer.from(JSON.stringify(inputs))
  head[0] = VERSION
  head[KIND] = data === null ? IS_NULL : data === undefined ? IS_UNDEFINED : 0
  head.writeUInt32BE(codec, CODEC)
  head.writeUInt32BE(list.length, LIST_LENGTH)
  return { codec: DERIVED_CODEC, data: Buffer.concat(data ? [head, list, data] : [head, list]) }
}

/** The value and the inputs of a derived entry. Any other entry, or a damaged one, gives nothing. */
export function unpackDerived({ codec, data }: Value): { value: Value; inputs: ListedInput[] } | undefined {
  if (codec !== DERIVED_CODEC || !data || data.length < LIST || data[0] !== VERSION) return undefined
  const bytes = Buffer.from(data.buffer, data.byteOffset, data.length)
  const end = LIST + bytes.readUInt32BE(LIST_LENGTH)
  const inputs = end <= bytes.length ? parseList(bytes.toString('utf8', LIST, end)) : undefined
  const own = bytes[KIND] === IS_NULL ? null : bytes[KIND] === IS_UNDEFINED ? undefined : bytes.subarray(end)
  return inputs && { value: { codec: bytes.readUInt32BE(CODEC), data: own }, inputs }
}

function parseList(text: string): ListedInput[] | undefined {
  try {
    const list: unknown = JSON.parse(text)
    return Array.isArray(list) && list.every(isListedInput) ? list : undefined
  } catch {
    return undefined
  }
}

function isListedInput(item: unknown): item is ListedInput {
  if (!Array.isArray(item)) return false
  const [cache, key, entryId] = item
  return typeof cache === 'string' && cache !== '' && typeof key === 'string' && entryId > 0
}
