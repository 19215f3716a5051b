import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync } from 'node:fs'
import { type AddressInfo, createServer } from 'node:net'
import { join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { until } from '../../../test/rigs/index.ts'
import { descendantsOf, isRunning } from '../../../test/rigs/processes.ts'

const PATIENT = { timeout: 100_000, interval: 100 }
vi.setConfig({ testTimeout: 150_000 })

/** Runs the example as a terminal would: in a process group of its own. */
function run(command: string, args: string[], port = 0) {
  const env = { ...process.env, PORT: `${port}` }
  const child = spawn(command, args, { cwd: join(import.meta.dirname, '..'), env, detached: true })
  const shop = { child, output: '', ended: once(child, 'close') }
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (chunk) => {
      shop.output += chunk
    })
  }
  onTestFinished(() => {
    if (isRunning(child.pid)) process.kill(-child.pid, 'SIGKILL')
  })
  return shop
}

const launch = (port?: number) => run(process.execPath, ['--import', 'tsx', 'launch/main.ts'], port)

/** Waits for the shop to be up, and gives what checks that nothing of it is left. */
async function whenUp(shop) {
  await until(() => shop.output.includes('Ctrl-C'), PATIENT)
  const processes = descendantsOf(shop.child.pid)
  const [, dir] = /psql -h (\S+)/.exec(shop.output)
  expect(existsSync(dir)).toBe(true)
  return () => until(() => !processes.some(isRunning) && !existsSync(dir), PATIENT)
}

test('one command runs two nodes on one database, and Ctrl-C leaves nothing behind', async () => {
  const shop = run('npm', ['start'])
  const gone = await whenUp(shop)
  const urls = [...shop.output.matchAll(/^Node . +(\S+)/gm)].map(([, url]) => url)
  expect(new Set(urls).size).toBe(2)
  const nameOn = async (url) => (await (await fetch(`${url}/products/1`)).json()).name
  for (const url of urls) expect(await nameOn(url)).toBe('Kettle')
  const [psql, ...args] = /psql .*/.exec(shop.output)[0].split(' ')
  execFileSync(psql, [...args, '-c', "UPDATE products SET name = 'Samovar' WHERE id = 1"])
  for (const url of urls) await until(async () => (await nameOn(url)) === 'Samovar')
  process.kill(-shop.child.pid, 'SIGINT')
  await gone()
})

test('nothing is left either when the launcher is killed', async () => {
  const shop = launch()
  const gone = await whenUp(shop)
  shop.child.kill('SIGKILL')
  await gone()
})

test('a port that is taken is an error that says what to do', async () => {
  const taken = createServer().listen(0, '127.0.0.1')
  onTestFinished(() => void taken.close())
  await once(taken, 'listening')
  const shop = launch((taken.address() as AddressInfo).port)
  expect(await shop.ended).toEqual([1, null])
  expect(shop.output).toContain('set PORT to another')
  expect(existsSync(/psql -h (\S+)/.exec(shop.output)[1])).toBe(false)
})
