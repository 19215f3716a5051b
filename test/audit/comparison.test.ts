import { encrypted, json, msgpack } from 'tiercache'
import { describe, expect, test, vi } from 'vitest'
import { audited, WHOLE_AUDIT } from './audited.ts'

/** Audits an entry that was loaded as `before`, while the loader gives what `after` makes. */
async function compare(before, after, options = {}) {
  const { loader, stale, errors, cache, read } = audited(options)
  loader.mockResolvedValueOnce(before).mockImplementation(async (_, context) => after(context))
  await read()
  await read(WHOLE_AUDIT)
  return { audits: cache.stats().auditedHits, paths: stale.map(({ path }) => path), errors, cache }
}

class Money {
  readonly #cents: number
  constructor(cents: number) {
    this.#cents = cents
  }
  get cents() {
    return this.#cents
  }
}
const classes = {
  Money: { class: Money, encode: (money) => money.cents, decode: (cents) => new Money(cents) },
}
const codec = msgpack({ classes })

describe('an audit names the place of a difference', () => {
  test.each([
    ['value', 1, '1'],
    ['value', null, 0],
    ['value', { a: 1 }, undefined],
    ['value.items[1].price', { items: [{}, { price: 1 }] }, { items: [{}, { price: 2 }] }],
    ['value.items.length', { items: [1] }, { items: [1, 2] }],
    ['value.a', { a: [] }, { a: {} }],
    ['value.a', { a: null }, { a: undefined }],
    ['value.at', { at: new Date(1) }, { at: new Date(2) }],
    ['value.bytes', { bytes: Buffer.of(1) }, { bytes: Buffer.of(2) }],
    ['value.price', { price: new Money(1) }, { price: new Money(2) }],
  ])('as %s for %o and %o', async (path, before, after) => {
    expect(await compare(before, () => after, { codec })).toMatchObject({ paths: [path] })
  })

  test.each([
    ['value.*.n', { 'ann@example.com': { n: 1 } }, { 'ann@example.com': { n: 2 } }],
    ['value.*', { 4711: 1 }, { 4711: 2 }],
    ['value.*', { tok_9f8a7b6c: 1 }, { tok_9f8a7b6c: 2 }],
    ['value.*', { ann: 1 }, { ann: 1, bob: 1 }],
    ['value.*.n', new Map([['ann', { n: 1 }]]), new Map([['ann', { n: 2 }]])],
    ['value', new Map([['ann', 1]]), new Map([['bob', 1]])],
    ['value', new Set(['ann']), new Set(['bob'])],
  ])('as %s, without the data in the keys of %o', async (path, before, after) => {
    expect(await compare(before, () => after)).toMatchObject({ paths: [path] })
  })

  test('in a tagged instance whose state only toJSON shows', async () => {
    class Tagged extends Money {
      get [Symbol.toStringTag]() {
        return 'Tagged'
      }
      toJSON() {
        return this.cents
      }
    }
    const Tag = { ...classes.Money, class: Tagged, decode: (cents) => new Tagged(cents) }
    const options = { codec: msgpack({ classes: { Tag } }) }
    expect(await compare([new Tagged(1)], () => [new Tagged(2)], options)).toMatchObject({
      paths: ['value[0]'],
    })
  })

  test('under an encrypting codec', async () => {
    const options = { codec: encrypted(codec, { keys: [Buffer.alloc(32, 1)] }) }
    const row = (n) => ({ price: new Money(1), n })
    expect(await compare(row(1), () => row(2), options)).toMatchObject({ paths: ['value.n'] })
  })
})

describe('an audit sees no difference', () => {
  const transforming = {
    '~standard': { version: 1, vendor: 'test', validate: async ({ n }) => ({ value: { n: n + 1 } }) },
  }
  class Day {
    week?: number
    constructor(readonly day: number) {}
  }
  const lazy = msgpack({
    classes: { Day: { class: Day, encode: ({ day }) => day, decode: (day) => new Day(day) } },
  })

  test.each([
    ['in the order of fields', { a: 1, b: 2 }, { b: 2, a: 1 }, {}],
    ['in the order of a Set', new Set([1, 2]), new Set([2, 1]), {}],
    ['between NaN and NaN', [Number.NaN], [Number.NaN], {}],
    ['between null and undefined', null, undefined, {}],
    ['in what the codec changes', { at: new Date(5) }, { at: new Date(5) }, { codec: json() }],
    [
      'in what the schema drops or transforms',
      { n: 1, nonce: 1 },
      { n: 1, nonce: 2 },
      { schema: transforming },
    ],
    ['between equal instances', [new Money(1)], [new Money(1)], { codec }],
  ])('%s', async (_, before, after, options) => {
    expect(await compare(before, () => after, options)).toMatchObject({ audits: 1, paths: [], errors: [] })
  })

  test('in a field that an instance has filled lazily', async () => {
    const { cache, loader, read } = audited({ codec: lazy, values: 'shared' })
    loader.mockImplementation(async () => new Day(7))
    Object.assign(await read(), { week: 1 })
    await read(WHOLE_AUDIT)
    expect(cache.stats()).toMatchObject({ auditedHits: 1, staleHits: 0 })
  })

  test.each([
    ['that the loader skips', (context) => context.skip() ?? 'fallback'],
    ['that is too large to cache', () => 'x'.repeat(200)],
  ])('to a value %s', async (_, after) => {
    expect(await compare('old', after, { maxValueBytes: 100 })).toMatchObject({ audits: 0, paths: [] })
  })
})

describe('equal', () => {
  let nonce = 0
  const row = (price) => ({ nonce: nonce++, price })
  const audit = { share: 1, equal: (cached, loaded) => cached.price === loaded.price }

  test('lets a nonce pass', async () => {
    expect(await compare(row(1), () => row(1), { audit })).toMatchObject({ audits: 1, paths: [] })
  })

  test('finds a change, whose path is not that of the nonce', async () => {
    expect(await compare(row(1), () => row(2), { audit })).toMatchObject({ paths: ['value.price'] })
  })

  test('never gets null', async () => {
    expect(await compare(row(1), () => null, { audit })).toMatchObject({ paths: ['value'], errors: [] })
  })

  test('cannot change an entry whose readers get copies', async () => {
    const equal = vi.fn((cached) => delete cached.price)
    const { cache } = await compare({ price: 1 }, () => ({}), { values: 'copy', audit: { share: 1, equal } })
    expect([equal.mock.calls.length, cache.peek('k')]).toEqual([1, { price: 1 }])
  })

  test.each([
    ['throws', () => JSON.parse('{'), 'JSON'],
    [
      'is asynchronous',
      () => Promise.reject(new Error('late')),
      'returned an instance of Promise; expected true',
    ],
    ['returns nothing', () => {}, 'returned undefined'],
  ])('that %s is an error event, and the entry stays', async (_, equal, message) => {
    const { paths, errors, cache } = await compare(1, () => 2, { audit: { share: 1, equal } })
    expect(errors).toMatchObject([{ key: 'k', error: { message: expect.stringContaining(message) } }])
    expect([paths, cache.peek('k')]).toEqual([[], 1])
  })
})
