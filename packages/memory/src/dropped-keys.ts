/** Remembers about as many of the latest dropped keys as a map has entries, in four bytes each. It may err. */
export class DroppedKeys {
  #hashes: Int32Array | undefined

  /** `entries` is the map's size. */
  add(key: string, entries: number): void {
    if (this.#hashes === undefined || this.#hashes.length > entries || 4 * this.#hashes.length < entries)
      this.#hashes = new Int32Array(2 ** Math.max(0, Math.floor(Math.log2(0.9 * entries))))
    const hash = hashOf(key)
    this.#hashes[hash & (this.#hashes.length - 1)] = hash
  }

  has(key: string): boolean {
    if (this.#hashes === undefined) return false
    const hash = hashOf(key)
    return this.#hashes[hash & (this.#hashes.length - 1)] === hash
  }
}

/** FNV-1a, with its high bits folded into the low ones, which pick the place. */
function hashOf(key: string): number {
  let hash = 0x811c9dc5 | 0
  for (let index = 0; index < key.length; index++) hash = Math.imul(hash ^ key.charCodeAt(index), 0x01000193)
  return hash ^ (hash >>> 15)
}
