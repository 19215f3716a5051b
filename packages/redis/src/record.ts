import type { Connection, Piece, Server } from '@tiercache/connection'
import type { EntryContent, StoredEntry } from '@tiercache/core/adapter'

// A record is a head, which scripts write, and then a body if it holds an entry, which nodes write.
// Numbers are big-endian, and times are milliseconds on the server's clock.
const VERSION = 1
const ORIGIN = 1
const LEASE = 7
const STORED_AT = 25
const HEAD_BYTES = 31
const ID = 0
const LIFE = 6
const TTL = 12
const TICK = 18
const CODEC = 26
const FLAGS = 30
const TAG_COUNT = 31
const TAGS = 32

const IS_NULL = 1
const IS_UNDEFINED = 2
const IS_FINAL = 4
/** No codec's id hashes to it, so the entry is reported as unreadable and replaced. */
const DAMAGED = -1
const NO_TAGS: readonly string[] = []

/** The start of every script on records. ARGV[1] is the server's origin, and ARGV[2] whether it must match. */
export const RECORD_LUA: string = `
local origin, strict = tonumber(ARGV[1]), ARGV[2] == '1'
local now = math.floor(micros() / 1000)
local HEAD, BODY, LEASE, LIFE = ${HEAD_BYTES}, ${HEAD_BYTES + TAGS}, ${LEASE}, ${HEAD_BYTES + LIFE}

local function head(token, leaseUntil, lagUntil, storedAt)
  return struct.pack('>BI6I6I6I6I6', ${VERSION}, origin, token, leaseUntil, lagUntil, storedAt)
end

-- A record's token, lease end, lag end, time of storing and first bytes; nothing unless it is one of ours.
local function parse(start)
  if type(start) ~= 'string' or (#start ~= HEAD and #start < BODY) then return end
  local version, from, token, leaseUntil, lagUntil, storedAt = struct.unpack('>BI6I6I6I6I6', start)
  if version ~= ${VERSION} or (strict and from ~= origin) then return end
  return token, leaseUntil, lagUntil, storedAt, start
end

local function inspect(key)
  return parse(redis.pcall('GETRANGE', key, '0', '${HEAD_BYTES + TAGS - 1}'))
end

-- The id, life and TTL of the entry in a record, if it has one.
local function entry(start)
  if start and #start == BODY then return struct.unpack('>I6I6I6', start, HEAD + 1) end
end

local function keepFor(key, ms)
  if redis.call('PTTL', key) < ms then redis.call('PEXPIRE', key, ms) end
end
`

/** The body of an entry's record. */
export class Body implements Piece {
  readonly length: number
  readonly #entry: EntryContent

  constructor(entry: EntryContent) {
    this.#entry = entry
    let length = TAGS + (entry.data?.length ?? 0)
    for (const tag of entry.tags) length += 2 + Buffer.byteLength(tag)
    this.length = length
  }

  copy(target: Buffer, start: number): void {
    const { id, ttl, tick, codec, tags, data, final } = this.#entry
    target.writeUIntBE(id, start + ID, 6)
    target.writeUIntBE(ttl, start + LIFE, 6)
    target.writeUIntBE(ttl, start + TTL, 6)
    target.writeDoubleBE(tick, start + TICK)
    target.writeUInt32BE(codec, start + CODEC)
    target[start + FLAGS] =
      (data === null ? IS_NULL : 0) | (data === undefined ? IS_UNDEFINED : 0) | (final ? IS_FINAL : 0)
    target[start + TAG_COUNT] = tags.length
    let at = start + TAGS
    for (const tag of tags) {
      const length = target.write(tag, at + 2)
      at = target.writeUInt16BE(length, at) + length
    }
    if (data) target.set(data, at)
  }
}

/** The entry in a record, if it has one. With `strict`, only that of the server that gave it counts. */
export function decodeRecord(
  record: Buffer | null,
  { server, clock }: Pick<Connection, 'server' | 'clock'>,
  strict: boolean,
): StoredEntry | undefined {
  if (record === null || record.length < HEAD_BYTES + TAGS || record[0] !== VERSION) return undefined
  if (strict && read48(record, ORIGIN) !== server.origin) return undefined
  const flags = record[HEAD_BYTES + FLAGS] as number
  const count = record[HEAD_BYTES + TAG_COUNT] as number
  const tags = count === 0 ? NO_TAGS : []
  let at = HEAD_BYTES + TAGS
  while (tags.length < count && at + 2 <= record.length) {
    const start = at + 2
    at = start + record.readUInt16BE(at)
    ;(tags as string[]).push(record.toString('utf8', start, at))
  }
  const intact = tags.length === count && at <= record.length
  const storedAt = clock.toLocal(read48(record, STORED_AT))
  return {
    id: read48(record, HEAD_BYTES + ID),
    tick: trustedTick(record.readDoubleBE(HEAD_BYTES + TICK), server),
    tags,
    codec: intact ? record.readUInt32BE(HEAD_BYTES + CODEC) : DAMAGED,
    data: flags & IS_NULL ? null : flags & IS_UNDEFINED ? undefined : record.subarray(at),
    ttl: read48(record, HEAD_BYTES + TTL),
    final: (flags & IS_FINAL) !== 0,
    storedAt,
    expiresAt: storedAt + read48(record, HEAD_BYTES + LIFE),
  }
}

/** As `readUIntBE`, without its checks of a place that is known to be there. */
function read48(bytes: Buffer, at: number): number {
  let number = 0
  for (let end = at + 6; at < end; at++) number = 256 * number + (bytes[at] as number)
  return number
}

/** A tick as the node is told it: 0, which every floor covers, if the server is not trusted that far back. */
export function trustedTick(tick: number, { trustedFrom }: Server): number {
  return tick < trustedFrom ? 0 : tick
}

/** Which server wrote a record with an entry, and when on that server's clock. */
export function writerOf(record: Buffer | null): { origin: number; storedAt: number } | undefined {
  if (record === null || record.length < HEAD_BYTES + TAGS || record[0] !== VERSION) return undefined
  return { origin: read48(record, ORIGIN), storedAt: read48(record, STORED_AT) }
}

/** Whether a script gave a record with an entry, rather than a number, as text or otherwise. */
export function isRecord(reply: number | Buffer): reply is Buffer {
  return typeof reply !== 'number' && reply.length >= HEAD_BYTES + TAGS
}

/** Where a record's tick is, for a script that needs only that. */
export const TICK_OFFSET: number = HEAD_BYTES + TICK

/** Packs rows of 48-bit numbers into one argument, which is much cheaper than an argument for each. */
export function packNumbers(numbers: readonly number[]): Buffer {
  const packed = Buffer.allocUnsafe(6 * numbers.length)
  for (let index = 0; index < numbers.length; index++)
    packed.writeUIntBE(numbers[index] as number, 6 * index, 6)
  return packed
}
