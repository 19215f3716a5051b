import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { fileURLToPath } from 'node:url'
import { describe, expect } from 'vitest'
import { until } from '../rigs/index.ts'
import { DEPLOYMENTS } from './deployments.ts'
import { test } from './scene.ts'

/** Less than any timeout that could be holding the process. */
const AT_ONCE = 700
const PROGRAM = fileURLToPath(new URL('programs/read-once.ts', import.meta.url))

describe.concurrent('a script that reads once and closes', () => {
  test.for(Object.keys(DEPLOYMENTS))('exits at once with %s up, hung or down', async (kind, { scene }) => {
    const deployment = await DEPLOYMENTS[kind](scene)
    const servers = [...deployment.servers, ...deployment.sentinels]
    const redis = deployment.target()
    const target = redis.startupNodes ?? redis
    const run = async (state: string, beforeClose?: () => void) => {
      const args = ['--import', 'tsx', PROGRAM, JSON.stringify(target), ...(beforeClose ? ['wait'] : [])]
      const child = spawn(process.execPath, args, { timeout: 30_000 })
      const closed = once(child, 'close')
      let output = ''
      for (const stream of [child.stdout, child.stderr]) {
        stream.on('data', (chunk) => {
          output += chunk
        })
      }
      if (beforeClose) {
        await until(() => output.startsWith('read\n'), { timeout: 30_000 })
        beforeClose()
      }
      child.stdin.end()
      expect(await closed, `${state}: ${output}`).toEqual([0, null])
      const { value, ms } = JSON.parse(output.replace('read\n', ''))
      expect(value).toBe('loaded')
      expect(ms, state).toBeLessThan(AT_ONCE)
    }
    await run('up')
    await run('hung since the read', () => {
      for (const server of servers) server.pause()
    })
    await run('hung')
    for (const server of servers) await server.kill()
    await run('down')
  })
})
