// What `getCache` infers when a program names no type. It only adds overloads in front of those of
// `Cache<unknown>`, so every call and assignment that such a cache allows still compiles.
import type { Key } from '../base/keys/key.ts'
import type { BatchLoader, GetOptions, Loader } from '../base/options/options.ts'
import type { Cache } from './cache.ts'

/**
 * The reads whose result has the type of their own loader. No call matches their second overloads: with two,
 * TypeScript leaves `V` out when it compares, so a plain cache or a mock can still be assigned.
 */
export type LoaderTyped<K extends Key> = {
  /** The value from L1, else from L2, else from the loader, which fills both. */
  get<Given extends K, V>(key: Given, loader: Loader<V, Given>, options?: GetOptions<V, Given>): Promise<V>
  get(key: never): Promise<unknown>
  /** The values of `keys`, in order. The loader gets those that are missing, all at once. */
  getMany<Given extends K, V>(
    keys: Iterable<Given>,
    loader: BatchLoader<V, Given>,
    options?: GetOptions<V, Given>,
  ): Promise<(V | undefined)[]>
  getMany(keys: never): Promise<unknown>
}

/**
 * The cache of the type that `Values` has for this name, or nothing more if it has none. TypeScript compares
 * two managers with `any` for the name, so the first case keeps each assignable to every other.
 */
export type Configured<Values, Name, K extends Key> = unknown extends Name
  ? unknown
  : [Name] extends [keyof Values]
    ? unknown extends Values[Name]
      ? unknown
      : Cache<Values[Name], K>
    : unknown

/** Rules an overload out once options or the context have given the cache a type. */
export type IfUntyped<V> = unknown extends V ? (0 extends 1 & V ? never : object) : never

/**
 * One of `Names`, or a name that only the running program knows. It is a look-up rather than a condition,
 * since TypeScript can then judge a type parameter by its constraint.
 */
export type CacheName<Name extends string, Names extends string> =
  (Name & { allowed: unknown; misspelt: never }[Spelling<Name, Names>]) | Uninferred<Names>

type Spelling<Name extends string, Names> = Name extends Names
  ? 'allowed'
  : Record<never, never> extends Record<Name, true>
    ? 'allowed'
    : 'misspelt'

/** The names for editors and error messages. Plain `string` would swallow the name that is to be inferred. */
type Uninferred<Names extends string> = string extends Names ? never : Names
