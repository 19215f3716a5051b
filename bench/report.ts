import { execFileSync } from 'node:child_process'
import { cpus } from 'node:os'
import type { Redis } from 'ioredis6'

/** The value that this share of the samples does not exceed, interpolated between its neighbours. */
export function percentile(samples: readonly number[], share: number): number {
  const sorted = samples.toSorted((a, b) => a - b)
  const place = share * (sorted.length - 1)
  const [below = Number.NaN, above = Number.NaN] = [sorted[Math.floor(place)], sorted[Math.ceil(place)]]
  return below + (above - below) * (place % 1)
}

export function median(samples: readonly number[]): number {
  return percentile(samples, 0.5)
}

/** One library's rates over another's, turn by turn: the median, and the quartiles in brackets. */
export function speedRatio(rates: readonly number[], others: readonly number[]): string {
  const ratios = rates.map((rate, turn) => rate / (others[turn] as number))
  const [low, ratio, high] = [0.25, 0.5, 0.75].map((share) => percentile(ratios, share).toFixed(2))
  return `${ratio}x (${low}-${high})`
}

/** Three significant digits. */
export function figure(value: number): string {
  return Number.isFinite(value) ? value.toLocaleString('en-US', { maximumSignificantDigits: 3 }) : '-'
}

/** Prints a Markdown table that also lines up in a terminal. */
export function printTable(
  title: string,
  head: readonly string[],
  rows: readonly (readonly string[])[],
): void {
  const widths = head.map((_, column) => Math.max(...[head, ...rows].map((row) => row[column]?.length ?? 0)))
  const line = (cells: readonly string[]): string =>
    `| ${widths.map((width, column) => (cells[column] ?? '').padEnd(width)).join(' | ')} |`
  const rule = widths.map((width) => '-'.repeat(width))
  console.log(['', title, '', ...[head, rule, ...rows].map(line)].join('\n'))
}

/** One field of INFO. */
export function field(info: string, name: string): string {
  return new RegExp(`^${name}:(.*)$`, 'm').exec(info)?.[1] ?? ''
}

export async function printMachine(
  redis: Pick<Redis, 'info'>,
  node: string = process.execPath,
): Promise<void> {
  const nodeVersion = String(execFileSync(node, ['--version'])).trim()
  const version = field(await redis.info('server'), 'redis_version')
  console.log(
    `${cpus().length} cores (${cpus()[0]?.model}), Node.js ${nodeVersion}, Redis ${version} on loopback`,
  )
}
