const LEAST_DELETIONS = 32

/**
 * A map for what stays only a moment. In V8, each table that a `Map` outgrows points to the next, so one
 * that has reached the old generation drags all later entries there too. Starting afresh breaks that chain.
 */
export class ShortLivedMap<K, V> {
  #map = new Map<K, V>()
  #deletions = 0

  get size(): number {
    return this.#map.size
  }

  get(key: K): V | undefined {
    return this.#map.size === 0 ? undefined : this.#map.get(key)
  }

  set(key: K, value: V): void {
    this.#map.set(key, value)
  }

  delete(key: K): void {
    this.#map.delete(key)
    if (++this.#deletions < LEAST_DELETIONS + 2 * this.#map.size) return
    this.#deletions = 0
    this.#map = new Map(this.#map)
  }

  clear(): void {
    this.#map = new Map()
  }

  /** What it holds now. */
  values(): V[] {
    return [...this.#map.values()]
  }
}
