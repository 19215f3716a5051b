import { inspect } from 'node:util'
import type { Undelivered } from '@tiercache/core'
import { hasCode } from '@tiercache/core/adapter'
import type { Fleet, Member } from './fleet.ts'
import { NEVER, type Read, type Transaction, type Value, type Write } from './history.ts'

const QUEUE_POLL = 20

/** The reason that a caller's signal gives. */
export const GAVE_UP = new Error('the caller gave up')

/** What a write is about. */
export type Scope = Pick<Write, 'cache' | 'keys' | 'tags'>

/** Makes calls on one node, inside a transaction or not, and enters them in the history. */
export class Client {
  readonly fleet: Fleet
  readonly node: Member
  readonly #transaction: Transaction | undefined

  constructor(fleet: Fleet, node: Member, transaction?: Transaction) {
    this.fleet = fleet
    this.node = node
    this.#transaction = transaction
  }

  get transaction() {
    return this.#transaction?.open ? this.#transaction : undefined
  }

  cache(name: string) {
    return this.node.manager.getCache<string | null, string>(name)
  }

  /** A value that no other load or put gives. */
  newValue(facts: Pick<Value, 'source' | 'cache' | 'key' | 'tags' | 'ttl'> & Partial<Value>) {
    const { history, world } = this.fleet
    const began = history.now()
    const value: Value = {
      id: `v${history.values.length}`,
      isNull: world.random.chance(0.05),
      node: this.node.name,
      transaction: this.transaction,
      asked: began,
      began,
      worksFrom: began.time,
      ended: NEVER,
      failed: false,
      stored: [],
      ...facts,
    }
    history.values.push(value)
    return value
  }

  /** `call` gives one result for each key. */
  async read(
    verb: string,
    cache: string,
    keys: string[],
    call: (signal?: AbortSignal) => Promise<unknown[]>,
  ) {
    if (this.node.closing) return
    const { history } = this.fleet
    const { name: node, bus } = this.node
    const began = history.now()
    const title = `#${began.order} ${verb} ${cache}:${keys}`
    const { transaction } = this
    const { heard } = bus
    const loads = verb.startsWith('load')
    const reads = keys.map(
      (key): Read => ({
        title,
        node,
        cache,
        key,
        keys,
        loads,
        transaction,
        heard,
        began,
        aborted: NEVER,
        ended: NEVER,
      }),
    )
    history.reads.push(...reads)
    const { result, error } = await this.#track(title, () => call(loads ? this.#signalFor(reads) : undefined))
    for (const [index, read] of reads.entries()) {
      Object.assign(read, { ended: history.now(), result: result?.[index], error })
    }
  }

  /** `values` makes what the call puts, once the write has its place in the history. */
  async write(
    verb: string,
    scope: Scope,
    call: (values: Value[]) => Promise<unknown>,
    values = (): Value[] => [],
  ) {
    if (this.node.closing) return
    const { history } = this.fleet
    const { transaction } = this
    const write = this.#newWrite(verb, scope)
    const own = values()
    const conditional = verb === 'putIfAbsent'
    if (conditional) write.binding = NEVER
    else (transaction?.writes ?? history.writes).push(write)
    const title = `${write.title} ${own.map(describe)}`
    const { result, error } = await this.#track(title, () => call(own))
    const ended = history.now()
    for (const value of own) Object.assign(value, { ended, failed: result === false })
    if (conditional) {
      // It counts as a write only if it stored. One that Redis did not confirm is not retried.
      if (result === true) history.writes.push({ ...write, binding: ended, done: ended })
      if (error !== undefined && !hasCode(error, transaction ? 'IN_TRANSACTION' : 'REDIS_UNAVAILABLE'))
        throw error
    } else if (error !== undefined) throw error
    else if (result === 'done') write.done = ended
    else if (transaction === undefined) await this.#awaitDelivery([write])
  }

  /** To everyone outside, a transaction's writes are called when its work ends. */
  async transact(work: (inside: Client) => Promise<void>) {
    if (this.node.closing) return
    const { history } = this.fleet
    const transaction: Transaction = { open: true, writes: [] }
    let writes: Write[] = []
    const { error } = await this.#track(`#${history.now().order} transaction`, () =>
      this.node.manager.transaction(async () => {
        await work(new Client(this.fleet, this.node, transaction))
        transaction.open = false
        // Closing has sent its evictions early, and promises no more than that.
        if (this.node.closing) return
        writes = transaction.writes.map(({ cache, keys, tags }) =>
          this.#newWrite('commit', { cache, keys, tags }),
        )
        history.writes.push(...writes)
        this.log(() => `commits ${writes.map(({ title }) => title)}`)
      }),
    )
    if (error !== undefined) throw error
    await this.#awaitDelivery(writes)
  }

  close() {
    this.node.closing = this.node.manager.close()
    void this.#track('close', () => this.node.closing as Promise<Undelivered>)
  }

  log(what: () => string) {
    this.fleet.world.log(this.node.name + (this.transaction ? ' in tx' : ''), what)
  }

  #signalFor(reads: Read[]) {
    const { world, history } = this.fleet
    if (!world.random.chance(0.1)) return undefined
    const controller = new AbortController()
    this.node.process.at(world.now + world.random.spread(0.1, 1000), () => {
      for (const read of reads) read.aborted = history.now()
      controller.abort(GAVE_UP)
    })
    return controller.signal
  }

  #newWrite(verb: string, scope: Scope): Write {
    const called = this.fleet.history.now()
    const title = `#${called.order} ${verb} ${scope.tags ?? `${scope.cache}:${scope.keys ?? '*'}`}`
    return { title, node: this.node.name, called, binding: called, done: NEVER, ...scope }
  }

  async #track<T>(title: string, call: () => Promise<T>): Promise<{ result?: T; error?: unknown }> {
    const entry = { node: this.node.name, title }
    this.fleet.history.pending.add(entry)
    this.log(() => title)
    try {
      const result = await call()
      this.log(() => `${title} gives ${inspect(result, { breakLength: Infinity, compact: true })}`)
      return { result }
    } catch (error) {
      this.log(() => `${title} fails: ${error}`)
      return { error }
    } finally {
      this.fleet.history.pending.delete(entry)
    }
  }

  /** Queued writes are done once the node says that it has none left, or closes without naming them. */
  async #awaitDelivery(writes: Write[]) {
    if (writes.length === 0) return
    const { node } = this
    await this.#track(`delivery of ${writes.map(({ title }) => title)}`, async () => {
      // A queue that has overflowed is empty while the clear that replaces it is on its way.
      const waiting = () => node.manager.health().queuedEvictions + node.store.marking > 0
      do await node.process.sleep(QUEUE_POLL)
      while (!node.closing && waiting())
      const left = await node.closing
      for (const write of writes) if (!left || !isAmong(write, left)) write.done = this.fleet.history.now()
    })
  }
}

function isAmong({ cache, keys, tags }: Write, left: Undelivered) {
  if (tags !== undefined) return left.caches.length > 0 || tags.some((tag) => left.tags.includes(tag))
  return (
    left.caches.includes(cache as string) ||
    left.keys.some((one) => one.cache === cache && keys?.includes(one.key))
  )
}

/** A value, for the trace. */
export function describe({ id, isNull, tags, ttl }: Value) {
  return `${id}${isNull ? '=null' : ''}[${tags}] ttl ${ttl}`
}

/** What the cache is given for a value. */
export function contentOf({ id, isNull }: Value) {
  return isNull ? null : id
}
