import fc from 'fast-check'
import { expect, test } from 'vitest'
import { BoundedMap } from '../src/bounded-map.ts'

const step = fc.record({
  call: fc.constantFrom('get', 'get', 'get', 'set', 'set', 'set', 'delete'),
  key: fc.integer({ min: 0, max: 60 }).map(String),
  bytes: fc.integer({ min: 1, max: 20 }),
})

test('a read gives the latest entry of a key that is held, and nothing once it has left', () => {
  const agrees = fc.property(fc.array(step, { maxLength: 400, size: 'max' }), (steps) => {
    const map = new BoundedMap({ maxEntries: 32, maxBytes: 340, onDisplaced: () => {} })
    const latest = new Map()
    for (const { call, key, bytes } of steps) {
      if (call === 'set') map.set(key, latest.set(key, {}).get(key), bytes)
      else if (call === 'delete') map.delete(key)
      else expect(map.get(key)).toBe(map.keys().includes(key) ? latest.get(key) : undefined)
    }
    map.clear()
    expect([...latest.keys()].filter((key) => map.get(key))).toEqual([])
  })
  fc.assert(agrees, { seed: 1, numRuns: 60 })
})

test.each([
  { maxEntries: 100, maxBytes: 1e6 },
  { maxEntries: 1e6, maxBytes: 100 },
])('an entry that keeps being read stays while others pass through %o', (bounds) => {
  let displaced = 0
  const map = new BoundedMap({ ...bounds, onDisplaced: () => displaced++ })
  for (let key = 0; key < 1000; key++) {
    map.set(`${key}`, {}, 1)
    if (key >= 200 && key % 50 === 0) expect(map.get('200')).toBeDefined()
  }
  expect([map.size, displaced]).toEqual([100, 900])
})

test('a map that loses most of its entries keeps the others, with their sizes and order', () => {
  let displaced = 0
  const map = new BoundedMap({ maxEntries: 1000, maxBytes: 1e6, onDisplaced: () => displaced++ })
  for (let key = 0; key < 1000; key++) map.set(`${key}`, { key }, key + 1)
  map.get('0')
  for (let key = 1; key < 500; key++) map.delete(`${key}`)
  while (map.size > 3) map.displace()
  expect([map.keys(), map.bytes, displaced]).toEqual([['0', '999', '998'], 2000, 498])
  expect([map.get('0'), map.get('997')]).toEqual([{ key: 0 }, undefined])
})

/** Reads a key through a map, and tells whether it was there. */
function read(map, key) {
  const hit = map.get(key) !== undefined
  if (!hit) map.set(key, {}, 1)
  return hit
}
const keysOf = (prefix, count) => Array.from({ length: count }, (_, index) => `${prefix}${index}`)
const mapOf = (favoursFrequent) =>
  new BoundedMap({ maxEntries: 2000, maxBytes: 1e6, favoursFrequent, onDisplaced: () => {} })

/** Reads 500 popular keys, each time after so many others that they are the least recently used. */
function readAmongOthers(map) {
  for (let round = 0; round < 10; round++) {
    for (const key of [...keysOf('popular', 500), ...keysOf(`once${round}-`, 1600)]) read(map, key)
  }
}

test('keys that keep coming back outlast a scan, unless the map is told to go by recency alone', () => {
  const [frequent, recent] = [true, false].map((favoursFrequent) => {
    const map = mapOf(favoursFrequent)
    readAmongOthers(map)
    for (const key of keysOf('scan', 20_000)) read(map, key)
    expect([map.size, map.bytes, map.keys().length]).toEqual([2000, 2000, 2000])
    return keysOf('popular', 500).filter((key) => map.get(key)).length
  })
  expect(frequent).toBeGreaterThan(490)
  expect(recent).toBe(0)
})

test('keys that were popular make way for those that are now, and the newest always have room', () => {
  const map = mapOf(true)
  for (const prefix of ['old', 'new']) {
    for (let round = 0; round < 30; round++) {
      for (const key of keysOf(prefix, prefix === 'old' ? 2200 : 1500)) read(map, key)
    }
  }
  expect(keysOf('new', 1500).filter((key) => map.get(key)).length).toBeGreaterThan(1450)
  for (const key of keysOf('latest', 256)) read(map, key)
  expect(keysOf('latest', 256).every((key) => map.get(key))).toBe(true)
})

test('a popular key stays popular when it is written', () => {
  const map = mapOf(true)
  readAmongOthers(map)
  const held = keysOf('popular', 500).filter((key) => map.get(key))
  for (const key of held) map.set(key, {}, 1)
  for (const key of keysOf('scan', 5000)) read(map, key)
  expect(held.filter((key) => !map.get(key))).toEqual([])
})
