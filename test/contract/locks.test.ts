import { once } from 'node:events'
import { setImmediate as turn } from 'node:timers/promises'
import { expect, test, vi } from 'vitest'
import { gate, until } from '../rigs/index.ts'
import { rises } from '../writers/table.ts'
import { isPending, onEveryBackend } from './fleet.ts'

/** Takes a lock, and keeps it until the result is called. */
async function hold(node, name, options?) {
  const [entered, left] = [gate(), gate()]
  const done = node.lock(name, () => entered.open() ?? left, options)
  await Promise.race([entered, done])
  return () => left.open() ?? done
}

const isFree = (node, name, mode?) => node.lock(name, () => true, { mode, wait: 0 }).catch(() => false)

onEveryBackend('locks', (fleet) => {
  const nodes = (count: number) => Promise.all(Array.from({ length: count }, () => fleet.node()))

  test('exclusive holders on any node run one at a time, with rising fences', async () => {
    const all = await nodes(3)
    const fences: number[] = []
    let count = 0
    const increment = async ({ fence }) => {
      const seen = count
      fences.push(fence)
      await turn()
      count = seen + 1
    }
    await Promise.all(Array.from({ length: 30 }, (_, at) => all[at % 3].lock('counter', increment)))
    expect(count).toBe(30)
    expect(rises(fences) && fences.every(Number.isSafeInteger)).toBe(true)
  })

  test("it gives the work's result or error, and is free afterwards either way", async () => {
    const [a, b] = await nodes(2)
    const error = new Error('mine')
    expect(await a.lock('x', () => 'result')).toBe('result')
    await expect(a.lock('x', () => Promise.reject(error))).rejects.toBe(error)
    expect(await isFree(b, 'x')).toBe(true)
  })

  test.each([0, 30])('a caller that gives up after %i ms runs nothing and frees nothing', async (wait) => {
    const [a, b] = await nodes(2)
    const release = await hold(a, 'x')
    const work = vi.fn()
    const tries = [a, b, b].map((node) => node.lock('x', work, { wait }).catch((error) => error.code))
    expect(await Promise.all(tries)).toEqual(Array(3).fill('LOCK_TIMEOUT'))
    expect(await isFree(b, 'x', 'shared')).toBe(false)
    await release()
    expect(work).not.toHaveBeenCalled()
    expect(await isFree(a, 'x')).toBe(true)
  })

  test('shared holders run together, and a writer waits for the last of them', async () => {
    const [a, b] = await nodes(2)
    const [last, ...others] = await Promise.all([a, a, b].map((node) => hold(node, 'x', { mode: 'shared' })))
    const writer = b.lock('x', () => 'written')
    await Promise.all(others.map((release) => release()))
    expect(await isPending(writer)).toBe(true)
    await last()
    expect(await writer).toBe('written')
  })

  test('readers that come after a waiting writer do not pass it', async () => {
    const [a, b, c] = await nodes(3)
    const order: string[] = []
    const release = await hold(a, 'x', { mode: 'shared' })
    const writer = b.lock('x', () => order.push('writer'))
    await until(async () => !(await isFree(c, 'x', 'shared')))
    const readers = [a, b, c].map((node) => node.lock('x', () => order.push('reader'), { mode: 'shared' }))
    expect(await isPending(Promise.race(readers))).toBe(true)
    await Promise.all([release(), writer, ...readers])
    expect(order).toEqual(['writer', 'reader', 'reader', 'reader'])
  })

  test('different names and namespaces do not exclude each other', async () => {
    const [a, other] = await Promise.all([fleet.node(), fleet.node({ namespace: `${fleet.namespace}x` })])
    const names = ['x', '{x}', 'x:y', '-', 'é\0', ...Array.from({ length: 70 }, (_, at) => `n${at}`)]
    const releases = await Promise.all(names.map((name) => hold(a, name, { wait: 0 })))
    expect(await Promise.all(names.map((name) => isFree(a, name)))).not.toContain(true)
    expect(await isFree(other, 'x')).toBe(true)
    await Promise.all(releases.map((release) => release()))
  })

  test('close turns waiters away, tells the holder to end, and leaves the lock free', async () => {
    const [a, b] = await nodes(2)
    const entered = gate()
    const holder = a.lock(
      'x',
      ({ signal }) => entered.open() ?? once(signal, 'abort').then(() => signal.reason.code),
    )
    await entered
    const work = vi.fn()
    const waiters = [1, 2].map(() => a.lock('x', work, { wait: Infinity }).catch((error) => error.code))
    await a.close()
    expect(await Promise.all([holder, ...waiters])).toEqual(Array(3).fill('CLOSED'))
    await expect(a.lock('x', work)).rejects.toMatchObject({ code: 'CLOSED' })
    expect(work).not.toHaveBeenCalled()
    expect(await isFree(b, 'x')).toBe(true)
  })
})
