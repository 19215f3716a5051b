import { json } from 'tiercache'
import * as v from 'valibot'
import { describe, expect, test, vi } from 'vitest'
import { z } from 'zod'
import { onEveryBackend } from './fleet.ts'

const SCHEMAS = {
  zod: z.object({ age: z.number() }),
  valibot: v.object({ age: v.number() }),
  'an asynchronous schema': z.object({ age: z.unknown().refine(async (age) => typeof age === 'number') }),
}

onEveryBackend('validation', (fleet) => {
  describe.each(Object.entries(SCHEMAS))('with %s', (_, schema) => {
    test('a loaded or put value that fails is an error that names the path, and is not stored', async () => {
      const [a, b] = await fleet.caches({ schema })
      const refusal = { code: 'INVALID_VALUE', message: 'cache things: the schema refuses value.age' }
      await expect(a.get('k', () => ({ age: 'secret' }))).rejects.toMatchObject(refusal)
      await expect(a.put('k', { age: 'secret' })).rejects.toMatchObject(refusal)
      expect([await a.has('k'), await b.has('k')]).toEqual([false, false])
      await Promise.all([a.put('k', { age: 1 }), a.put('none', null)])
      for (const cache of [a, b]) expect(await cache.getMany(['k', 'none'])).toEqual([{ age: 1 }, null])
    })

    test('an entry from before a deploy is a miss, and is replaced', async () => {
      const [old] = await fleet.caches()
      const [a, b] = await fleet.caches({ schema })
      const discarded = vi.fn()
      a.node.on('discard', discarded)
      await old.put('k', { years: 1 })
      expect(await a.get('k', () => ({ age: 2 }))).toEqual({ age: 2 })
      expect(await b.get('k')).toEqual({ age: 2 })
      expect(discarded).toHaveBeenCalledTimes(1)
    })
  })

  test("readers get the schema's output, transformed once on every path", async () => {
    const [a, b] = await fleet.caches({ schema: z.object({ n: z.number().transform((n) => n + 1) }) })
    const answers = [await a.get('k', () => ({ n: 1, extra: true })), await a.get('k'), await b.get('k')]
    expect(answers).toEqual(Array(3).fill({ n: 2 }))
    expect(answers.every(Object.isFrozen)).toBe(true)
  })

  test('an entry of another codec is a miss and an event', async () => {
    const [old] = await fleet.caches()
    const [a] = await fleet.caches({ codec: json() })
    const discarded = vi.fn()
    a.node.on('discard', discarded)
    await old.put('k', 'old')
    expect(await a.get('k', () => 'new')).toBe('new')
    expect(discarded.mock.calls).toMatchObject([[{ key: 'k', error: { code: 'UNREADABLE_ENTRY' } }]])
  })
})
