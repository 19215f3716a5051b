// One library behind node:http, under load from wrk.
import { execFile } from 'node:child_process'
import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { type Job, serveRounds } from '../rounds.ts'
import { rowOf } from '../row.ts'
import { setUpWrk } from '../set-up.ts'
import { HOST, open } from '../subjects/subject.ts'

/** They are read in a cycle, so that none is still in L1 when its turn comes again. */
const KEYS = 20_000
const L1_ENTRIES = 1000
const SUMMARY = fileURLToPath(new URL('wrk-summary.lua', import.meta.url))

/** wrk runs for whole seconds. */
async function wrk(url: string, ms: number): Promise<{ count: number; elapsed: number; p99: number }> {
  const flags = ['--threads', '1', '--connections', '100', '--duration', `${Math.ceil(ms / 1000)}s`]
  const { stdout } = await promisify(execFile)('wrk', [...flags, '--script', SUMMARY, url])
  const { errors, ...summary } = JSON.parse(stdout.slice(stdout.lastIndexOf('{')))
  if (errors > 0) throw new Error(`wrk saw ${errors} errors:\n${stdout}`)
  return summary
}

serveRounds(async ({ library, port }: Job<'http'>) => {
  setUpWrk()
  const load = (key: string): Promise<object> => Promise.reject(new Error(`${library} missed ${key}`))
  const subject = await open(library, { port, l1Entries: L1_ENTRIES, load, concurrent: true, readsL2: true })
  const keys = Array.from({ length: KEYS }, (_, id) => `row-${id}`)
  for (let first = 0; first < KEYS; first += 100) {
    await Promise.all(keys.slice(first, first + 100).map((key, at) => subject.put(key, rowOf(first + at))))
  }

  let next = 0
  const server = createServer(async (_request, response) => {
    const id = next++ % KEYS
    const row = (await subject.get(keys[id] as string)) as { id: number }
    if (row.id !== id) throw new Error(`${library} gave row ${row.id} for ${id}`)
    response.setHeader('content-type', 'application/json').end(JSON.stringify(row))
  })
  await once(server.listen(0, HOST), 'listening')
  const url = `http://${HOST}:${(server.address() as AddressInfo).port}/`
  return async (ms: number) => {
    const summary = await wrk(url, ms)
    // A load or a wrong row ends the process, and nothing is written.
    return { ...summary, reads: summary.count, loads: 0, staleReads: 0 }
  }
})
