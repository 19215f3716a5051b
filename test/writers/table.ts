import type { Change } from 'tiercache'

/** A source with a writer and a loader, which records what it is asked. Tests set `before` to slow or fail it. */
export class Table {
  readonly rows = new Map<unknown, unknown>()
  /** Every call of the writer, failed ones too. */
  readonly calls: Change<unknown>[][] = []
  /** The changes that were applied, in order. */
  readonly applied: Change<unknown>[] = []
  before: (changes: Change<unknown>[]) => unknown = () => {}
  after: (changes: Change<unknown>[]) => unknown = () => {}

  readonly loader = (key: unknown) => this.rows.get(key)
  readonly writer = {
    write: (changes) => this.#apply(changes, ({ key, value }) => this.rows.set(key, value)),
    delete: (changes) => this.#apply(changes, ({ key }) => this.rows.delete(key)),
  }

  /** The options of a write-behind cache that writes nothing before a flush, unless told otherwise. */
  behind(behind = {}) {
    return { writer: { ...this.writer, behind: { delay: '1h', ...behind } } }
  }

  /** Fails every call that holds one of these keys. */
  refuse(...keys: unknown[]) {
    this.before = (changes) => {
      if (changes.some(({ key }) => keys.includes(key))) throw new Error('constraint')
    }
  }

  async #apply(changes: Change<unknown>[], apply: (change: Change<unknown>) => unknown) {
    this.calls.push(changes)
    await this.before(changes)
    for (const change of changes) apply(change)
    this.applied.push(...changes)
    await this.after(changes)
  }
}

/** Whether each number is above the one before. */
export const rises = (numbers: number[]) => numbers.every((n, at) => at === 0 || n > numbers[at - 1])

/** Pairs for `putMany`, with the keys 0 to `count - 1`. */
export const pairs = (count: number, value: unknown) =>
  Array.from({ length: count }, (_, key) => [key, value] as const)
