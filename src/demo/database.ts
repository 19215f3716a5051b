import { setTimeout as sleep } from 'node:timers/promises'

/** How long every query takes, in milliseconds. */
export const QUERY_TIME = 200

/** The highest id that has a row. */
export const LAST_ID = 400

const NAMES = ['Kettle', 'Lamp', 'Teapot', 'Clock', 'Mirror', 'Basket', 'Stool', 'Vase']

/** A row of the demo's database. */
export interface Product {
  readonly name: string
  readonly price: number
  /** A few products have many, so that rows differ in size. */
  readonly ratings: readonly number[]
}

/** The slow source that all nodes share. It counts its queries. */
export class Database {
  queries = 0
  /** Makes some queries quicker and a few much slower, as real ones are. */
  erratic = false
  readonly #prices = new Map<number, number>()
  #held: Promise<void> | undefined

  /** The row as it is now, at no cost: what the steps compare answers with. */
  row(id: number): Product | null {
    if (id > LAST_ID) return null
    const ratings = Array.from(
      { length: Math.floor(LAST_ID / (1 + ((id * 149) % LAST_ID))) * 5 },
      (_, at) => 5 - (at % 3),
    )
    return { name: NAMES[(id - 1) % NAMES.length] as string, price: this.#prices.get(id) ?? 10 * id, ratings }
  }

  /** Reads the row at once and answers later, so that an update in between leaves the answer old. */
  async query(id: number): Promise<Product | null> {
    this.queries++
    const row = this.row(id)
    const factor = this.erratic ? 0.2 + Math.random() / 2 + 2 * Math.random() ** 16 : 1
    await Promise.all([sleep(QUERY_TIME * factor), this.#held])
    return row
  }

  /** Changes a row, and returns it. */
  raisePrice(id: number): Product | null {
    this.#prices.set(id, (this.row(id)?.price ?? 0) + 5)
    return this.row(id)
  }

  /** No query answers until `work` has ended. This stages a race whatever the machine's speed. */
  async whileStalled<T>(work: () => Promise<T>): Promise<T> {
    let resume!: () => void
    this.#held = new Promise((resolve) => {
      resume = resolve
    })
    try {
      return await work()
    } finally {
      resume()
    }
  }
}
