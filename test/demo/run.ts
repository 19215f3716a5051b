import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { onTestFinished } from 'vitest'
import { descendantsOf, isRunning } from '../rigs/processes.ts'
import { until } from '../rigs/until.ts'

const root = join(import.meta.dirname, '../..')

/** Starts `tiercache demo` from the sources, in a process group of its own as a shell would. */
export function startDemo(args: string[] = [], env: NodeJS.ProcessEnv = {}) {
  const child = spawn(process.execPath, ['--import', 'tsx', 'src/cli/main.ts', 'demo', ...args], {
    cwd: root,
    env: { ...process.env, REDIS_URL: '', ...env },
    detached: true,
  })
  onTestFinished(() => void child.kill('SIGKILL'))
  const pid = child.pid as number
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
    ctrlC: () => process.kill(-pid, 'SIGINT'),
    /** Notes the demo's processes now, and returns a wait for all of them to be gone. */
    trackProcesses() {
      const pids = descendantsOf(pid)
      return { count: pids.length, gone: () => until(() => !pids.some(isRunning)) }
    },
  }
}
