import { type ChildProcess, fork } from 'node:child_process'
import { once } from 'node:events'
import { gate, type ProxyRig } from '../rigs/index.ts'
import type { Ledger } from './ledger.ts'

/** A node's process, which may be killed and started again, and its links to the servers. */
export class SoakNode {
  readonly name: string
  readonly links: readonly ProxyRig[]
  readonly #settings: object
  readonly #ledger: Ledger
  #child: ChildProcess
  #exited: Promise<unknown[]>
  #summary: { heapGrowth: number; stats } | undefined

  /** `settings` are those that `node-process.ts` reads. */
  constructor(settings: { index: number }, links: readonly ProxyRig[], ledger: Ledger) {
    this.name = `node ${settings.index + 1}`
    this.links = links
    this.#settings = settings
    this.#ledger = ledger
  }

  async start() {
    const started = gate()
    this.#child = fork(new URL('node-process.ts', import.meta.url), [JSON.stringify(this.#settings)], {
      execArgv: ['--import', 'tsx', '--expose-gc'],
    })
    this.#exited = once(this.#child, 'close')
    this.#child.on('message', ({ page, summary }) => {
      started.open()
      if (page) this.#ledger.add(this.name, page)
      this.#summary = summary
    })
    await Promise.race([started, this.#exited])
  }

  signal(name: NodeJS.Signals) {
    this.#child?.kill(name)
  }

  async kill() {
    this.signal('SIGKILL')
    const [code] = await this.#exited
    if (code !== null) throw new Error(`${this.name} had ended by itself, with code ${code}`)
  }

  /** Ends the work. It throws unless the node recovers, closes and exits. */
  async finish() {
    if (this.#child.connected) this.#child.send('finish')
    const [code] = await this.#exited
    if (code !== 0 || !this.#summary) throw new Error(`${this.name} ended with code ${code}`)
    return this.#summary
  }
}
