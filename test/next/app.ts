// Builds and starts a copy of examples/next, with the routes of ./probes added.
import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { freePort, until } from '../rigs/index.ts'

const root = join(import.meta.dirname, '../..')
const example = join(root, 'examples/next')
/** Below the example, where it finds that one's dependencies. */
const copy = join(example, '.tools/app')
const next = join(example, 'node_modules/next/dist/bin/next')

function envOf(variables) {
  // Next.js chooses NODE_ENV by its command, unless Vitest's is in the way.
  const { NODE_ENV, ...inherited } = process.env
  return { ...inherited, NEXT_TELEMETRY_DISABLED: '1', ...variables }
}

async function run(args, cwd, variables = {}) {
  try {
    await promisify(execFile)(process.execPath, args, { cwd, env: envOf(variables), timeout: 400_000 })
  } catch (error) {
    throw new Error(`${args.join(' ')} failed:\n${error.stdout}\n${error.stderr}`)
  }
}

export async function buildApp(variables) {
  // Next.js imports the handlers with Node.js alone, so they need the built package.
  await run(['scripts/run.js', '--build', 'node', '--version'], root)
  removeApp()
  for (const name of readdirSync(example)) {
    if (['node_modules', '.next', '.tools'].includes(name)) continue
    cpSync(join(example, name), join(copy, name), { recursive: true })
  }
  cpSync(join(import.meta.dirname, 'probes'), copy, { recursive: true })
  await run([next, 'build'], copy, variables)
}

/** The app's output under another build id, which is all that tells two builds of the same source apart. */
export function cloneBuild(id) {
  const dir = join(example, '.tools', id)
  cpSync(copy, dir, {
    recursive: true,
    verbatimSymlinks: true,
    filter: (path) => !path.endsWith('.next/cache'),
  })
  writeFileSync(join(dir, '.next/BUILD_ID'), id)
  return dir
}

export function removeApp() {
  rmSync(join(example, '.tools'), { recursive: true, force: true })
}

export type App = Awaited<ReturnType<typeof startApp>>

/** One instance, as `next start` runs it. */
export async function startApp(variables, cwd = copy) {
  const port = await freePort()
  const url = `http://127.0.0.1:${port}`
  const child = spawn(process.execPath, [next, 'start', '-H', '127.0.0.1', '-p', `${port}`], {
    cwd,
    env: envOf(variables),
  })
  const exited = once(child, 'exit')
  const output = []
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => output.push(text))
  const stop = async () => {
    child.kill('SIGKILL')
    await exited
  }
  try {
    await until(async () => (await fetch(`${url}/api/manager`)).ok, { timeout: 50_000, interval: 200 })
  } catch (cause) {
    await stop()
    throw new Error(`The app did not start:\n${output.join('')}`, { cause })
  }

  return {
    url,
    stop,
    output: () => output.join(''),
    async get(path, headers = {}) {
      const response = await fetch(url + path, { headers })
      const body = await response.text()
      const title = (/<h1>(.*?)<\/h1>/.exec(body) ?? /"title":"(.*?)"/.exec(body))?.[1]
      return { status: response.status, cache: response.headers.get('x-nextjs-cache'), title, body }
    },
    revalidate: (query) => fetch(`${url}/api/revalidate?${new URLSearchParams(query)}`, { method: 'POST' }),
  }
}
