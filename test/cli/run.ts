import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { nodeOf } from '@tiercache/core/adapter'
import { createCacheManager } from 'tiercache'
import { onTestFinished } from 'vitest'
import { until } from '../rigs/until.ts'

const root = join(import.meta.dirname, '../..')

/** Starts `tiercache` from the sources, in a process group of its own as a shell would. */
export function startCommand(args: string[], env: NodeJS.ProcessEnv = {}) {
  const child = spawn(process.execPath, ['--import', 'tsx', 'src/cli/main.ts', ...args], {
    cwd: root,
    env: { ...process.env, REDIS_URL: '', ...env },
    detached: true,
  })
  onTestFinished(() => void child.kill('SIGKILL'))
  const output = { stdout: '', stderr: '' }
  for (const name of ['stdout', 'stderr'] as const) {
    child[name].setEncoding('utf8').on('data', (text) => {
      output[name] += text
    })
  }
  return {
    child,
    ended: once(child, 'close').then(([code]) => ({ code, ...output })),
    printed: (pattern: RegExp) => until(() => output.stdout.match(pattern), { timeout: 50_000 }),
    ctrlC: () => process.kill(-(child.pid as number), 'SIGINT'),
  }
}

/** Two nodes that have reported, and whose cache `users` has `ada` (tagged `staff`) and `bob` in L1. */
export function startNodes(redis, namespace = 'tiercache') {
  const start = async () => {
    const manager = createCacheManager({ redis, namespace, logger: false })
    onTestFinished(async () => void (await manager.close()))
    await manager.ready()
    const users = manager.getCache('users', { ttl: '1h', l1: { ttl: '1h' }, jitter: 0 })
    await users.get('ada', () => 'a secret value', { tags: ['staff'] })
    await users.get('bob', () => 'another')
    const report = () => nodeOf(manager).reporter.report()
    await report()
    return { manager, users, report, held: () => ['ada', 'bob'].filter((key) => users.peek(key)).join() }
  }
  return start().then(async (first) => [first, await start()])
}
