import fc from 'fast-check'
import { Command } from 'ioredis'
import { expect, test } from 'vitest'
import { encode } from '../src/request.ts'

const argument = fc.oneof(
  fc.string({ unit: 'binary', maxLength: 200, size: 'max' }),
  fc.string({ maxLength: 130, size: 'max' }),
  fc.constantFrom('\ud800', 'é\r\n', -0.0000012345678901234567),
  fc.double({ noNaN: true, min: Number.MIN_SAFE_INTEGER, max: Number.MAX_SAFE_INTEGER }),
  fc.integer(),
  fc.constantFrom(0, 9, 10, 999_999_999, 1e9, 2 ** 31),
  fc.uint8Array({ maxLength: 1200, size: 'max' }).map((bytes) => Buffer.from(bytes)),
)

test("a command's bytes are those that ioredis would send", () => {
  const same = fc.property(fc.array(argument, { maxLength: 12 }), (args) => {
    expect(encode('evalsha', args)).toEqual(Buffer.from(new Command('evalsha', args).toWritable({})))
  })
  fc.assert(same, { seed: 1, numRuns: 300 })
})

test('bytes that a socket has yet to send are not written over', () => {
  const socket = { writableLength: 0 }
  const first = encode('set', ['a'.repeat(10_000)], socket)
  socket.writableLength = first.length
  encode('set', ['b'.repeat(10_000)], socket)
  expect(first).toEqual(encode('set', ['a'.repeat(10_000)]))
})
