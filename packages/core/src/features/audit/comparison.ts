import { kindOf } from '../../base/options/describe.ts'
import type { AuditPolicy, Policy } from '../../base/options/policy.ts'
import type { Values } from '../../engine/values.ts'
import type { Monitor } from '../../node/monitor.ts'
import { Differences, ROOT } from './differences.ts'

/** How many differing paths are weighed against each other. */
const MAX_PATHS = 1000

/** Compares a cached value with what the source gives, both in the form that readers get. */
export class Comparison {
  constructor(
    private readonly equal: AuditPolicy['equal'],
    private readonly policy: Pick<Policy, 'codec' | 'maxValueBytes'>,
    private readonly values: Pick<Values, 'handOut' | 'prefix'>,
    private readonly monitor: Monitor,
  ) {}

  /** It throws if `equal` does, or gives no boolean. */
  differs(id: string, cached: unknown, loaded: unknown): boolean {
    // One cache's loaders may say "no such row" both ways, as a batch loader does by leaving the key out.
    if (isAbsent(cached) || isAbsent(loaded)) return isAbsent(cached) !== isAbsent(loaded)
    const { equal, values } = this
    if (equal === undefined) return this.#paths(id, cached, loaded, 1).length > 0
    const verdict: unknown = equal(values.handOut(id, cached), values.handOut(id, loaded))
    if (typeof verdict === 'boolean') return !verdict
    if (verdict instanceof Promise) verdict.catch(() => {})
    throw this.monitor.error(
      'INVALID_OPTION',
      `audit.equal returned ${kindOf(verdict)}; expected true or false`,
    )
  }

  /** Where the cached value differs from the second load. A place in which the two loads agree comes before a nonce. */
  pathOf(id: string, cached: unknown, first: unknown, second: unknown): string {
    const changing = new Set(this.#paths(id, first, second, MAX_PATHS))
    const paths = this.#paths(id, cached, second, MAX_PATHS)
    return paths.find((path) => !changing.has(path)) ?? paths[0] ?? ROOT
  }

  #paths(id: string, a: unknown, b: unknown, most: number): string[] {
    const paths: string[] = []
    for (const path of new Differences((x, y) => this.#encodesAlike(id, x, y)).between(a, b)) {
      if (paths.push(path) === most) break
    }
    return paths
  }

  #encodesAlike(id: string, a: object, b: object): boolean | undefined {
    const { codec, maxValueBytes } = this.policy
    const context = { key: this.values.prefix + id, maxBytes: maxValueBytes, warn: (): void => {} }
    try {
      const bytes = codec.encode(a, context)
      const gives = (value: object): boolean => Buffer.compare(bytes, codec.encode(value, context)) === 0
      if (gives(b)) return true
      // An encrypting codec never gives the same bytes twice.
      return gives(a) ? false : undefined
    } catch {
      // A custom codec may take only whole values.
      return undefined
    }
  }
}

function isAbsent(value: unknown): boolean {
  return value === undefined || value === null
}
