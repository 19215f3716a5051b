import { execFile, execFileSync, type SpawnOptions, spawn } from 'node:child_process'
import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { chownSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, join } from 'node:path'
import type { Readable } from 'node:stream'
import { promisify } from 'node:util'
import { freePort } from '../../../src/demo/redis-server.ts'
import { Database } from '../src/database.ts'

const DEBIAN = '/usr/lib/postgresql'
const SCHEMA = new URL('../schema.sql', import.meta.url)

/** Runs the server until its input ends, as it does however this process ends, and then removes its files. */
const KEEPER = 'dir=$1; shift; "$@" & exec 2>&-; read _; kill -QUIT $!; wait; rm -rf "$dir"'

/** A private PostgreSQL with the shop's tables. */
export interface Postgres {
  readonly url: string
  /** A command that connects to it. */
  readonly psql: string
  /** Ends it, and removes its files. */
  stop(): Promise<void>
}

/** Makes a new database cluster in a temporary directory, and serves it on a free loopback port. */
export async function startPostgres(): Promise<Postgres> {
  const bin = findBinaries()
  const owner = findOwner()
  const dir = mkdtempSync(join(tmpdir(), 'tiercache-postgres-'))
  const options = { ...owner, cwd: dir, env: { PATH: process.env.PATH, LC_ALL: 'C' } }
  const password = randomBytes(16).toString('hex')
  try {
    writeFileSync(join(dir, 'password'), password)
    if (owner) for (const path of [dir, join(dir, 'password')]) chownSync(path, owner.uid, owner.gid)
    // Only the directory's owner can reach the socket in it; everybody can reach the port.
    const access = ['-U', 'shop', '--pwfile=password', '--auth-local=trust', '--auth-host=scram-sha-256']
    await promisify(execFile)(
      join(bin, 'initdb'),
      ['-D', 'data', '-E', 'UTF8', '--no-sync', ...access],
      options,
    )
  } catch (error) {
    rmSync(dir, { recursive: true, force: true })
    throw error
  }

  const port = await freePort()
  const server = [join(bin, 'postgres'), '-D', 'data', '-h', '127.0.0.1', '-p', `${port}`, '-k', dir, '-F']
  const { log, stop } = keep(dir, server, options)
  const url = `postgres://shop:${password}@127.0.0.1:${port}/postgres`
  const db = new Database(url)
  try {
    await accepting(log)
    await db.query(readFileSync(SCHEMA, 'utf8'))
    await db.close()
  } catch (error) {
    await stop()
    throw error
  }
  return { url, psql: `psql -h ${dir} -p ${port} -U shop postgres`, stop }
}

function keep(
  dir: string,
  command: string[],
  options: SpawnOptions,
): { log: Readable; stop(): Promise<void> } {
  // In a group of its own, Ctrl-C does not reach it before the nodes have closed.
  const keeper = spawn('/bin/sh', ['-c', KEEPER, 'keeper', dir, ...command], {
    ...options,
    detached: true,
    stdio: ['pipe', 'ignore', 'pipe'],
  })
  const ended = once(keeper, 'exit')
  return {
    log: keeper.stderr,
    async stop() {
      keeper.stdin.end()
      await ended
    },
  }
}

function accepting(log: Readable): Promise<void> {
  return new Promise((resolve, reject) => {
    let text = ''
    const read = (chunk: Buffer): void => {
      text += chunk
      if (!text.includes('ready to accept connections')) return
      log.off('data', read).resume()
      resolve()
    }
    log.on('data', read).once('end', () => reject(new Error(`PostgreSQL did not start:\n${text.trim()}`)))
  })
}

/** Debian and Ubuntu keep the server's programs off the PATH, in a directory for each version. */
function findBinaries(): string {
  const versions = existsSync(DEBIAN) ? readdirSync(DEBIAN).sort((a, b) => Number(b) - Number(a)) : []
  const onPath = (process.env.PATH ?? '').split(delimiter)
  const found = [...versions.map((version) => join(DEBIAN, version, 'bin')), ...onPath].find((dir) =>
    ['initdb', 'postgres'].every((program) => existsSync(join(dir, program))),
  )
  if (found !== undefined) return found
  throw new Error(
    'PostgreSQL was not found. Install it (apt install postgresql), or put its initdb on the PATH.',
  )
}

/** PostgreSQL refuses to run as root. */
function findOwner(): { uid: number; gid: number } | undefined {
  if (process.getuid?.() !== 0) return undefined
  const idOf = (kind: string): number => Number(execFileSync('id', [kind, 'nobody'], { encoding: 'utf8' }))
  return { uid: idOf('-u'), gid: idOf('-g') }
}
