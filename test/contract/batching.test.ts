import { AsyncLocalStorage } from 'node:async_hooks'
import { expect, onTestFinished, test } from 'vitest'
import { gate, until } from '../rigs/index.ts'
import { onEveryBackend } from './fleet.ts'

const range = (count: number) => Array.from({ length: count }, (_, index) => index)

onEveryBackend('reads that share a round trip', (fleet) => {
  test("each load and each preload runs in its own caller's async context", async () => {
    const request = new AsyncLocalStorage<number>()
    onTestFinished(() => request.disable())
    const [a, b] = await fleet.caches({ l2: { ttl: '1m', preload: 59_999 } })
    const seen = new Map<string, unknown>()
    const read = (cache, label) =>
      Promise.all(
        range(5).map((key) =>
          request.run(key, () => cache.get(key, () => seen.set(label + key, request.getStore()).size)),
        ),
      )
    await read(a, 'load')
    await until(async () => (await read(b, 'preload')) && seen.size === 10)
    for (const [name, context] of seen) expect(context).toBe(Number(name.at(-1)))
  })

  test('a hit, a miss, a failing load and a slow load do not wait for each other', async () => {
    const [a, b] = await fleet.caches()
    await a.put('hit', 1)
    const slow = gate()
    const waiting = b.get('slow', () => slow)
    const outcomes = await Promise.allSettled([
      b.get('hit'),
      b.get('absent'),
      b.get('fails', () => Promise.reject('down')),
      b.get('quick', () => 2),
    ])
    expect(outcomes.map((one) => one.value ?? one.reason)).toEqual([1, undefined, 'down', 2])
    slow.open(3)
    expect(await waiting).toBe(3)
  })

  test("after a long run of misses, a read still finds an entry, and waits for another's load", async () => {
    const [a, b] = await fleet.caches()
    const missOften = (prefix) => Promise.all(range(100).map((key) => b.get(prefix + key, () => key)))
    await a.put('stored', 'from L2')
    await missOften('first')
    expect(await b.get('stored', () => 'loaded')).toBe('from L2')

    const [started, slow] = [gate(), gate()]
    const loading = a.get('busy', () => {
      started.open()
      return slow
    })
    await started
    await missOften('second')
    const waiting = b.get('busy', () => 'loaded twice')
    await b.has('stored-not')
    slow.open('loaded once')
    expect(await Promise.all([loading, waiting])).toEqual(['loaded once', 'loaded once'])
  })
})
