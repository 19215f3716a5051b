import type { Key } from '../keys/key.ts'
import type { Parts } from '../parts.ts'
import type { Request } from './flights.ts'

export type WarmOptions = object
export type WarmProgress = object

export async function warm(
  _parts: Parts,
  _request: Request,
  _keys: Iterable<Key> | AsyncIterable<Key>,
  _options?: WarmOptions,
): Promise<WarmProgress> {
  throw new Error('unfinished')
}
