import { expect, test } from 'vitest'
import { showBytes, showOption, showRough, showShare, showTime } from '../src/amounts.ts'

test('times take the units that people use', () => {
  const times = [0, 0.0123, 250, 1500, 60_000, 595_900, 5_400_000, 2 * 86_400_000]
  expect(times.map(showTime)).toEqual([
    '0 ms',
    '12 µs',
    '250 ms',
    '1.5 s',
    '1 min',
    '9 min 55 s',
    '1 h 30 min',
    '2 d',
  ])
})

test('a share is shown as all or none only if it is', () => {
  expect([0, 0.00001, 0.5, 0.99999, 1].map(showShare)).toEqual(['0%', '0.1%', '50.0%', '99.9%', '100%'])
})

test('sizes and rates are short', () => {
  expect([0, 1023, 1536, 2 ** 26].map(showBytes)).toEqual(['0 B', '1023 B', '1.5 KiB', '64 MiB'])
  expect([0, 0.44, 123.4, 1_234_567].map(showRough)).toEqual(['0', '0.4', '123', '1.23M'])
})

test('an option is shown in the unit of its path', () => {
  const options = { 'l1.ttl': 1000, 'l1.maxBytes': 1024, 'l1.maxEntries': 1000, jitter: 0.0001, l2: false }
  const shown = Object.entries(options).map(([path, value]) => showOption(path, value))
  expect(shown).toEqual(['1 s', '1 KiB', '1,000', '0.0001', 'off'])
})
