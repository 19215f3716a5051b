import { Injectable } from '@nestjs/common'

export interface Product {
  readonly id: number
  readonly name: string
}

/** Stands in for a database. Each process has its own rows. */
@Injectable()
export class ProductsRepository {
  readonly #rows = new Map<number, Product>([[1, { id: 1, name: 'Kettle' }]])
  #lastId = 1

  async find(id: number): Promise<Product | null> {
    return this.#rows.get(id) ?? null
  }

  async list(): Promise<Product[]> {
    return [...this.#rows.values()]
  }

  async insert(name: string): Promise<Product> {
    const product = { id: ++this.#lastId, name }
    this.#rows.set(product.id, product)
    return product
  }

  async rename(id: number, name: string): Promise<Product | null> {
    if (this.#rows.has(id)) this.#rows.set(id, { id, name })
    return this.#rows.get(id) ?? null
  }

  async delete(id: number): Promise<void> {
    this.#rows.delete(id)
  }
}
