import { execFileSync, type SpawnOptions, spawn } from 'node:child_process'
import { once } from 'node:events'
import { chownSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { Readable } from 'node:stream'

/**
 * Runs a server until it reads the name of a signal for it. If its input ends instead, as it does however this
 * process ends, it uses the default signal and removes the files.
 */
const KEEPER = `dir=$1; last=$2; shift 2; "$@" & exec 2>&-
  read signal; kill -"\${signal:-$last}" $!; wait; [ -n "$signal" ] || rm -rf "$dir"`

/** A database server with a temporary directory. Neither outlives this process. */
export class KeptServer {
  readonly dir: string
  /** For commands that work on its files. */
  readonly options: SpawnOptions
  readonly #name: string
  #end: ((signal: string) => Promise<void>) | undefined

  /** Most databases refuse to run as root, so root runs one as `nobody`, unless `allowRoot` is set. */
  constructor(name: string, { allowRoot = false } = {}) {
    const asNobody = process.getuid?.() === 0 && !allowRoot
    const owner = asNobody ? { uid: idOfNobody('-u'), gid: idOfNobody('-g') } : undefined
    this.#name = name
    this.dir = mkdtempSync(join(tmpdir(), `tiercache-${name.toLowerCase()}-`))
    if (owner) chownSync(this.dir, owner.uid, owner.gid)
    this.options = { ...owner, cwd: this.dir, env: { PATH: process.env.PATH, LC_ALL: 'C' } }
  }

  /** Resolves once the server has logged `ready`. `lastSignal` ends it and all its processes at once. */
  async launch(command: string[], ready: RegExp, lastSignal: string): Promise<void> {
    // In a group of its own, Ctrl-C does not reach it before its clients have closed.
    const keeper = spawn('/bin/sh', ['-c', KEEPER, 'keeper', this.dir, lastSignal, ...command], {
      ...this.options,
      detached: true,
      stdio: ['pipe', 'ignore', 'pipe'],
    })
    const ended = once(keeper, 'exit')
    this.#end = async (signal) => {
      keeper.stdin.end(signal && `${signal}\n`)
      await ended
    }
    await this.#logged(keeper.stderr, ready)
  }

  /** Ends the server with a signal, and keeps its files. */
  async halt(signal: string): Promise<void> {
    const end = this.#end
    this.#end = undefined
    await end?.(signal)
  }

  /** Ends the server, and removes its files. */
  async stop(): Promise<void> {
    await this.halt('')
    rmSync(this.dir, { recursive: true, force: true })
  }

  #logged(log: Readable, ready: RegExp): Promise<void> {
    return new Promise((resolve, reject) => {
      let text = ''
      const read = (chunk: Buffer): void => {
        text += chunk
        if (!ready.test(text)) return
        log.off('data', read).resume()
        resolve()
      }
      log
        .on('data', read)
        .once('end', () => reject(new Error(`${this.#name} did not start:\n${text.trim()}`)))
    })
  }
}

function idOfNobody(kind: string): number {
  return Number(execFileSync('id', [kind, 'nobody'], { encoding: 'utf8' }))
}
