const MOST_KEYS = 10_000

/** A map that forgets its oldest keys. */
export class RecentMap<V> extends Map<string, V> {
  override set(key: string, value: V): this {
    this.delete(key)
    if (this.size >= MOST_KEYS) this.delete(this.keys().next().value as string)
    return super.set(key, value)
  }
}
