// Does what docs/getting-started.md tells its reader to do, and compares what the nodes print with the page.
import { spawn } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { freePort, until } from '../rigs/index.ts'
import { gitUrl, root, run, USER_ENV } from './project.ts'

/** A step is a fenced block, or the one sentence that asks for a key press. */
const STEP = /^```(\w+)\n(.*?)^```|Press Ctrl-C in Redis's terminal/gms
const QUERY = 'querying the database'

/** Starts a command that the reader leaves running in a terminal of its own. */
function openTerminal(cwd: string, command: string) {
  const child = spawn('sh', ['-c', `exec ${command}`], { cwd, env: USER_ENV, stdio: 'pipe' })
  onTestFinished(() => void child.kill('SIGKILL'))
  const printed = { stdout: '', stderr: '' }
  for (const stream of ['stdout', 'stderr']) {
    child[stream].on('data', (text) => {
      printed[stream] += text
    })
  }
  return { child, printed }
}

async function startNode(cwd: string, command: string, name: string) {
  const { child, printed } = openTerminal(cwd, command)
  const prompt = `${name}> `
  async function nextAnswer() {
    await until(() => printed.stdout.endsWith(prompt) || child.exitCode !== null, { timeout: 30_000 })
    expect(child.exitCode, printed.stderr).toBeNull()
    const answer = printed.stdout.slice(0, -prompt.length)
    printed.stdout = ''
    return answer
  }
  await nextAnswer()
  function type(line: string) {
    child.stdin.write(`${line}\n`)
    return nextAnswer()
  }
  return { child, printed, type }
}

async function replay(transcript: string, nodes) {
  for (const exchange of transcript.split(/^(?=\w> )/m)) {
    const [, name, line, expected] = /^(\w)> (.*?)\n(.*)$/s.exec(exchange)
    // A test types faster than an eviction travels. Until it arrives a read is a hit, which changes nothing.
    const answer = await until(async () => {
      const text = await nodes.get(name).type(line)
      return (text.includes(QUERY) || !expected.includes(QUERY)) && text
    })
    expect(answer, `${name}> ${line}`).toBe(expected)
  }
}

test('the getting-started page leads from an empty folder to two nodes that answer as it shows', async () => {
  const scratch = mkdtempSync(join(tmpdir(), 'tiercache-getting-started-'))
  onTestFinished(() => rmSync(scratch, { recursive: true, force: true }))
  const page = readFileSync(join(root, 'docs/getting-started.md'), 'utf8')
    .replace('git+file:///path/to/tiercache', await gitUrl(scratch))
    .replaceAll('6390', `${await freePort()}`)
  const [install, ...steps] = page.matchAll(STEP)
  const shop = join(scratch, 'shop')
  const nodes = new Map()
  let redis: ReturnType<typeof openTerminal>

  await run(scratch, ['sh', '-ec', install[2]], {
    npm_config_prefer_offline: 'true',
    npm_config_audit: 'false',
  })
  for (const [, language, code] of steps) {
    const name = /^node shop\.mjs (\w)$/m.exec(code)?.[1]
    if (language === undefined) {
      redis.child.kill('SIGINT')
      await until(() => redis.child.exitCode === 0)
    } else if (language === 'js') writeFileSync(join(shop, 'shop.mjs'), code)
    else if (language === 'text') await replay(code, nodes)
    else if (name) nodes.set(name, await startNode(shop, code, name))
    else if (code.startsWith('redis-server')) {
      redis = openTerminal(shop, code)
      await until(() => redis.printed.stdout.includes('Ready to accept connections'))
    } else await run(shop, ['sh', '-ec', code])
  }

  expect([...nodes.keys()]).toEqual(['A', 'B'])
  for (const { child, printed } of nodes.values()) {
    await until(() => printed.stderr.includes('tiercache: '))
    child.stdin.end()
    await until(() => child.exitCode === 0)
  }
}, 600_000)
