import { expect, test, vi } from 'vitest'
import { CacheError } from '../src/base/errors.ts'

test('an error of another copy of the package is an instance of CacheError', async () => {
  vi.resetModules()
  const copy = await import('../src/base/errors.ts')
  expect(copy.CacheError).not.toBe(CacheError)
  expect(new copy.CacheError('CLOSED', '') instanceof CacheError).toBe(true)
})

test("another library's error of that name is none, and neither is any other value", () => {
  const foreign = Object.assign(new Error(), { name: 'CacheError', code: 'CLOSED' })
  for (const value of [foreign, {}, null, undefined, 'text']) expect(value instanceof CacheError).toBe(false)
})

test('a subclass has only its own instances', () => {
  class Own extends CacheError {}
  const [own, plain] = [new Own('CLOSED', ''), new CacheError('CLOSED', '')]
  expect([own instanceof Own, own instanceof CacheError, plain instanceof Own]).toEqual([true, true, false])
})
