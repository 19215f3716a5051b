import type { Cache } from '../cache.ts'
import { argumentsKey } from '../keys/key.ts'
import type { EntryOptions } from '../options/options.ts'
import type { WriteResult } from '../write/result.ts'

/** How a function's results are cached. */
export type WrapOptions<_Args extends unknown[], Result> = EntryOptions<Result>

/** A cached function. */
export type Wrapped<Args extends unknown[], Result> = ((...args: Args) => Promise<Result>) & {
  /** Evicts the result for these arguments. */
  evict(...args: Args): Promise<WriteResult>
}

/** Caches a function's results by its arguments. */
export function wrap<Args extends unknown[], Result>(
  cache: Cache<Result>,
  fn: (...args: Args) => Result | PromiseLike<Result>,
  options?: WrapOptions<Args, Result>,
): Wrapped<Args, Result> {
  const cached = async (...args: Args): Promise<Result> =>
    cache.get(argumentsKey(args), () => fn(...args), options)
  return Object.assign(cached, { evict: async (...args: Args) => cache.evict(argumentsKey(args)) })
}
