import { EVERYTHING, scopeOf } from '../node/markers.ts'
import type { Node } from '../node/node.ts'
import { Retrier } from '../time/retrier.ts'
import type { WriteResult } from './result.ts'

const NAMES_PER_CALL = 500

interface Batch {
  readonly names: Set<string>
  /** The tick of its last marker, or 0 if it was queued. */
  readonly tick: Promise<number>
  /** Later calls may still add to it. */
  open: boolean
}

/** This node's clears and tag evictions: sent in call order, and retried until Redis confirms them. */
export class MarkerWrites {
  readonly #node: Node
  readonly #queue = new Set<string>()
  /** Taken from the queue for an attempt that is under way. */
  #retrying: readonly string[] = []
  #last: Batch | undefined
  readonly retrier: Retrier

  constructor(node: Node) {
    this.#node = node
    this.retrier = new Retrier(
      node.clock,
      () => this.#retry(),
      () => this.#queue.size > 0,
    )
  }

  /** The markers that Redis did not confirm. */
  get queued(): readonly string[] {
    return [...new Set([...this.#retrying, ...this.#queue])]
  }

  /** Sets markers: on this node at once, then in Redis. */
  async write(names: readonly string[]): Promise<WriteResult> {
    const { markers, clock, events } = this.#node
    const batch = this.#last?.open ? this.#last : this.#begin()
    for (const name of names) {
      markers.beginOwn(name, clock.now())
      if (batch.names.has(name)) markers.endOwn(name)
      else batch.names.add(name)
    }
    for (const { cache, tag } of names.map(scopeOf)) {
      if (cache !== undefined) events.emit('clear', { cache, remote: false })
      if (tag !== undefined) events.emit('evictTag', { tag, remote: false })
    }
    return (await batch.tick) > 0 ? 'done' : 'queued'
  }

  /** The tick for a put that is called now: past this node's earlier markers, before its later ones. */
  tickForPut(): number | Promise<number> {
    const { markers, link } = this.#node
    if (this.#last === undefined) return link.starting?.then(() => markers.tick) ?? markers.tick
    this.#last.open = false
    return this.#last.tick
  }

  /** Resolves once every marker so far is confirmed or queued. */
  async settled(): Promise<void> {
    await this.#last?.tick
  }

  #begin(): Batch {
    const turn: Promise<unknown> = this.#last?.tick ?? this.#node.link.starting ?? Promise.resolve()
    const tick = turn.then(async () => {
      batch.open = false
      const last = await this.#deliver([...batch.names])
      if (this.#last === batch) this.#last = undefined
      return last
    })
    const batch: Batch = { names: new Set(), tick, open: true }
    this.#last = batch
    return batch
  }

  async #deliver(names: readonly string[]): Promise<number> {
    let tick = 0
    for (let start = 0; start < names.length; start += NAMES_PER_CALL) {
      const some = names.slice(start, start + NAMES_PER_CALL)
      const changes = await this.#node.markerSync.exchange(some)
      if (changes === undefined) {
        this.#enqueue(names.slice(start))
        return 0
      }
      for (const name of some) this.#node.markers.endOwn(name)
      tick = changes.marked + some.length - 1
    }
    return tick
  }

  #enqueue(names: readonly string[]): void {
    const { markers, settings, events, clock } = this.#node
    for (const name of names) {
      if (this.#queue.has(name)) markers.endOwn(name)
      else this.#queue.add(name)
    }
    if (this.#queue.size > settings.maxQueuedEvictions) {
      markers.beginOwn(EVERYTHING, clock.now())
      for (const name of this.#queue) markers.endOwn(name)
      this.#queue.clear()
      this.#queue.add(EVERYTHING)
      events.emit('overflow', { cache: undefined })
      events.log('warn', 'too many tag evictions are unconfirmed; every cache will be cleared instead')
    }
    this.retrier.schedule()
  }

  async #retry(): Promise<void> {
    this.#retrying = [...this.#queue]
    this.#queue.clear()
    await this.#deliver(this.#retrying)
    this.#retrying = []
  }
}
