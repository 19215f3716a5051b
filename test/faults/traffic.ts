import { setTimeout as sleep } from 'node:timers/promises'
import { expect } from 'vitest'
import { keysOf, MAX_STALENESS, REDIS_TIMEOUT, type Scene, SLACK, type TestNode } from './scene.ts'

/** Keeps updating rows on one node and reading them on all, and holds each read to the guarantees. */
export function startTraffic(scene: Scene, [writer, ...others]: TestNode[], keys = keysOf(60)) {
  /** For each key, when the write of each version was done. */
  const doneAt = new Map(keys.map((key) => [key, [0]]))
  const faults: string[] = []
  let reads = 0
  let running = true
  const anyKey = () => keys[Math.floor(Math.random() * keys.length)]
  for (const key of keys) scene.db.rows.set(key, '0')

  const unconfirmed: (() => void)[] = []
  async function write() {
    const key = anyKey()
    const version = Number(scene.db.rows.get(key)) + 1
    const done = () => {
      doneAt.get(key)[version] = performance.now()
    }
    if ((await scene.update(writer, key, String(version))) === 'done') done()
    else unconfirmed.push(done)
    if (writer.manager.health().queuedEvictions === 0) for (const late of unconfirmed.splice(0)) late()
    const own = Number(await writer.cache.get(key))
    if (own < version) faults.push(`the writer read version ${own} of ${key} after writing ${version}`)
  }

  async function read({ cache }: TestNode) {
    const key = anyKey()
    const start = performance.now()
    const version = Number(await cache.get(key))
    const due = doneAt.get(key).findLastIndex((at) => at + MAX_STALENESS < start)
    const ms = performance.now() - start
    reads++
    if (version < due) faults.push(`version ${version} of ${key} was read when ${due} was due`)
    // A lease whose release was lost is waited out, which is not waiting for Redis.
    if (ms > 3000 + REDIS_TIMEOUT + SLACK) faults.push(`a read of ${key} took ${ms} ms`)
  }

  async function repeat(step: () => Promise<void>, pause: number) {
    for (; running; await sleep(pause)) await step().catch((error) => faults.push(String(error)))
  }

  const loops = [
    repeat(write, 100),
    ...others.flatMap((node) => [2, 3].map((ms) => repeat(() => read(node), ms))),
  ]
  const stop = () => {
    running = false
    return Promise.all(loops)
  }
  scene.atEnd(stop)
  return {
    /** Goes on until whatever was missed so far would show, then stops and checks. */
    async expectFlawless() {
      await sleep(MAX_STALENESS + 1000)
      await stop()
      expect(faults).toEqual([])
      expect(reads).toBeGreaterThan(200)
    },
  }
}
