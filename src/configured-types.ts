import type { CacheOptions, StandardSchema } from '@tiercache/core'

/** The type of each cache under `caches`: that of its schema, or else of its loaders. */
export type ValuesOf<Caches> = { [Name in keyof Caches as NameOf<Name>]: ValueOf<Caches[Name]> }

/** The names that `getCache` takes. */
export type NamesOf<Caches, Strict> = [Strict] extends [true]
  ? Caches extends unknown
    ? NameOf<keyof Caches>
    : never
  : string

/**
 * `Options`, from which a call infers `Caches` and `Strict`. TypeScript infers from both branches and checks
 * against the second alone, so a misspelt option is still an error.
 */
export type Inferring<Options, Caches, Strict> = [Caches] extends [never]
  ? { caches?: Caches; strict?: Strict }
  : Omit<Options, 'caches' | 'defaults'> & {
      caches?: Readonly<Record<string, Lazy>>
      defaults?: Lazy
    } & IfKnown<Caches>

/** Rules the overload out where `Caches` is a type parameter, whose names nobody can check. */
type IfKnown<Caches> = [Caches] extends [object] ? object : never

/** What `Caches` may be. */
export type AnyCaches = Readonly<Record<string, Lazy>>

/**
 * A cache's options, with the results of callbacks left unchecked. To check one, TypeScript needs its type, so
 * a callback that uses the manager would make the manager's type depend on itself.
 */
type Lazy = { [Field in keyof CacheOptions]: LazyField<Field, CacheOptions[Field]> }

type LazyField<Field, T> = Field extends 'loader' | 'batchLoader'
  ? Unchecked<T>
  : Field extends 'writer' | 'bloom'
    ? UncheckedMethods<T>
    : T

type UncheckedMethods<T> = { [Field in keyof T]: Unchecked<T[Field]> }

// A method, so that a callback may narrow its key. Only a result of `any` is never looked at.
// biome-ignore lint/suspicious/noExplicitAny: see above
type Unchecked<T> = T extends (...args: infer Args) => unknown ? { call(...args: Args): any }['call'] : T

type NameOf<Name> = Name extends string | number ? `${Name}` : never

type ValueOf<Options> = Options extends { schema: StandardSchema<infer V> }
  ? V
  : Options extends { loader: (...args: never) => infer V }
    ? Awaited<V>
    : Options extends { batchLoader: (...args: never) => infer Values }
      ? Awaited<Values> extends ReadonlyMap<unknown, infer V>
        ? V
        : unknown
      : unknown
