/** `T` as a cache hands it out under `values: 'frozen'`: read-only at every depth, but for bytes. */
export type Frozen<T> = unknown extends T
  ? T
  : T extends Unfrozen
    ? T
    : T extends Date
      ? FrozenDate
      : T extends ReadonlyMap<infer K, infer V>
        ? ReadonlyMap<Frozen<K>, Frozen<V>>
        : T extends ReadonlySet<infer V>
          ? ReadonlySet<Frozen<V>>
          : { readonly [P in keyof T]: Frozen<T[P]> }

type Primitive = string | number | bigint | boolean | symbol | null | undefined
type Unfrozen = Primitive | ArrayBufferView | ArrayBufferLike | RegExp | ((...args: never[]) => unknown)

/** Its setters cannot be called, yet it still passes for a `Date`. */
type FrozenDate = Omit<Date, Setter> & {
  [S in Setter]: (this: never, ...args: Parameters<Date[S]>) => number
}
type Setter = Extract<keyof Date, `set${string}`>
