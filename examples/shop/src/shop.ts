import type { Cache, CacheManager } from 'tiercache'
import type { Database, Query } from './database.ts'

export interface Product {
  readonly id: number
  readonly name: string
  readonly category: string
  readonly cents: number
  readonly stock: number
}

export interface Item {
  readonly id: number
  readonly quantity: number
}

export interface Bestseller {
  readonly id: number
  readonly name: string
  readonly sold: number
}

/** The shop cannot sell what was asked for. */
export class OutOfStock extends Error {}

/** The shop's reads and writes. Rows are cached by id, and query results under the names of their tables. */
export class Shop {
  readonly products: Cache<Product | null>
  readonly #categories: Cache<Product[]>
  readonly #bestsellers: Cache<Bestseller[]>
  readonly #db: Database
  readonly #manager: CacheManager

  constructor(db: Database, manager: CacheManager) {
    this.#db = db
    this.#manager = manager
    this.products = manager.getCache('products', { ttl: '1h' })
    this.#categories = manager.getCache('categories', { ttl: '10m' })
    this.#bestsellers = manager.getCache('bestsellers', { ttl: '10m' })
  }

  /** A miss is loaded with `query`, so that a transaction sees its own changes. */
  product(id: number, query: Query = this.#db.query): Promise<Product | null> {
    return this.products.get(id, async () => {
      const [product] = await query<Product>('SELECT * FROM products WHERE id = $1', [id])
      return product ?? null
    })
  }

  category(name: string): Promise<Product[]> {
    const sql = 'SELECT * FROM products WHERE category = $1 ORDER BY id LIMIT 100'
    return this.#categories.get(name, () => this.#db.query<Product>(sql, [name]), { tags: ['products'] })
  }

  bestsellers(): Promise<Bestseller[]> {
    const sql = `
      SELECT products.id, name, sum(quantity)::float8 AS sold
      FROM sales JOIN products ON products.id = product_id
      GROUP BY products.id ORDER BY sold DESC, products.id LIMIT 10`
    const tags = ['products', 'sales']
    return this.#bestsellers.get('all', () => this.#db.query<Bestseller>(sql), { tags })
  }

  /** Changes a product, and gives it as it now is. */
  update(id: number, { name, category, cents, stock }: Partial<Product>): Promise<Product | null> {
    const sql = `
      UPDATE products SET name = coalesce($2, name), category = coalesce($3, category),
        cents = coalesce($4, cents), stock = coalesce($5, stock)
      WHERE id = $1 RETURNING *`
    return this.#transaction(async (query) => {
      const [product] = await query<Product>(sql, [id, name, category, cents, stock])
      if (product === undefined) return null
      await this.products.evict(id)
      await this.#manager.evictTags(['products'])
      return product
    })
  }

  /** Sells all of the items or none, and gives the total in cents. */
  checkout(items: readonly Item[]): Promise<number> {
    const take = 'UPDATE products SET stock = stock - $2 WHERE id = $1 AND stock >= $2 RETURNING id'
    const record = 'INSERT INTO sales (product_id, quantity, cents) VALUES ($1, $2, $3)'
    return this.#transaction(async (query) => {
      let total = 0
      // With the rows locked in one order, two checkouts cannot wait for each other.
      for (const { id, quantity } of items.toSorted((a, b) => a.id - b.id)) {
        const taken = await query(take, [id, quantity])
        if (taken.length === 0) throw new OutOfStock(`product ${id} is out of stock`)
        await this.products.evict(id)
        // After the eviction this is the transaction's own row, which no other reader will get.
        const { cents } = (await this.product(id, query)) as Product
        await query(record, [id, quantity, cents])
        total += quantity * cents
      }
      await this.#manager.evictTags(['products', 'sales'])
      return total
    })
  }

  /** The cache's transaction goes around the database's, so that the evictions follow the COMMIT. */
  #transaction<T>(work: (query: Query) => Promise<T>): Promise<T> {
    return this.#manager.transaction(() => this.#db.transaction(work))
  }
}
