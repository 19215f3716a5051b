import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { expect, onTestFinished, test } from 'vitest'
import { startRedis, until } from '../../../test/rigs/index.ts'

const cwd = join(import.meta.dirname, '..')

test('the app starts as a process, fills Redis, and closes its cache on SIGTERM', async () => {
  const server = await startRedis()
  onTestFinished(server.stop)
  const env = { ...process.env, REDIS_URL: server.url, PORT: '0', NO_COLOR: '1' }
  const app = spawn(process.execPath, ['--import', 'tsx', 'src/main.ts'], { cwd, env })
  onTestFinished(() => void app.kill('SIGKILL'))
  let output = ''
  for (const stream of [app.stdout, app.stderr]) stream.on('data', (text) => (output += text))

  const url = await until(() => /Listening on (\S+)/.exec(output)?.[1], { timeout: 45_000 })
  expect(await (await fetch(`${url}/products/1`)).json()).toEqual({ id: 1, name: 'Kettle' })
  expect(await server.client.exists('shop:products:1')).toBe(1)

  app.kill('SIGTERM')
  await once(app, 'close')
  expect(output).toContain('[Cache] Closed')
  expect(output).not.toMatch(/WARN|ERROR/)
})

test("the example and its tests compile, against Nest's and Keyv's types", async () => {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc')
  const { stdout } = await promisify(execFile)(process.execPath, [tsc, '-p', cwd]).catch((failure) => failure)
  expect(stdout).toBe('')
}, 180_000)
