/** A promise that a test settles by hand. */
export type Gate<T> = Promise<T> & { open(value: T): void; fail(error: unknown): void }

/** Stages a race: `const slow = gate<string>()`, `cache.get('k', () => slow)`, later `slow.open('old')`. */
export function gate<T = void>(): Gate<T> {
  let controls!: Pick<Gate<T>, 'open' | 'fail'>
  const promise = new Promise<T>((open, fail) => {
    controls = { open, fail }
  })
  // A gate may fail before anyone waits at it.
  promise.catch(() => {})
  return Object.assign(promise, controls)
}
