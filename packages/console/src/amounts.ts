// How the page and the command write numbers.
import type { CacheView } from '@tiercache/operator'

const EXACT = new Intl.NumberFormat('en')
const ROUGH = new Intl.NumberFormat('en', { notation: 'compact', maximumSignificantDigits: 3 })
const TIMES = [
  [86_400_000, 'd'],
  [3_600_000, 'h'],
  [60_000, 'min'],
  [1000, 's'],
  [1, 'ms'],
] as const
const SIZES = [
  [2 ** 30, 'GiB'],
  [2 ** 20, 'MiB'],
  [2 ** 10, 'KiB'],
  [1, 'B'],
] as const
const TIME_OPTION =
  /(ttl|preload|maxAge|maxStaleness|grace|replicaLag|timeout|wait|backoff|delay|every|AfterIdle)$/i

export function showCount(count: number): string {
  return EXACT.format(count)
}

/** A count with its noun: `1 node`, `2 nodes`. */
export function showCountOf(count: number, noun: string): string {
  return `${showCount(count)} ${noun}${count === 1 ? '' : 's'}`
}

/** A rate or an estimate, in at most three digits. */
export function showRough(amount: number): string {
  return ROUGH.format(amount < 100 ? Math.round(amount * 10) / 10 : amount)
}

/** A share from 0 to 1. Rounding never makes it all or none. */
export function showShare(share: number): string {
  if (share <= 0 || share >= 1) return share <= 0 ? '0%' : '100%'
  return `${Math.min(Math.max(share * 100, 0.1), 99.9).toFixed(1)}%`
}

/** A length of time: `1.5 ms`, `30 s`, `9 min 55 s`. */
export function showTime(ms: number): string {
  if (ms > 0 && ms < 1) return `${Math.round(ms * 1000)} µs`
  const at = TIMES.findIndex(([size]) => ms >= size)
  const [larger, smaller] = [TIMES[at], TIMES[at + 1]]
  if (ms < 60_000 || !larger || !smaller) return inUnits(ms, TIMES)
  const rest = Math.floor((ms % larger[0]) / smaller[0])
  return `${Math.floor(ms / larger[0])} ${larger[1]}${rest > 0 ? ` ${rest} ${smaller[1]}` : ''}`
}

/** A length of time that is known only to the second. */
export function showSeconds(ms: number): string {
  return showTime(Math.max(1, Math.ceil(ms / 1000)) * 1000)
}

export function showAgo(ms: number): string {
  return `${showSeconds(ms)} ago`
}

/** The local time of day. */
export function showClock(time: number): string {
  return new Date(time).toTimeString().slice(0, 8)
}

export function showBytes(bytes: number): string {
  return inUnits(bytes, SIZES)
}

/** The value of a reported option, in the unit that its path implies. */
export function showOption(path: string, value: CacheView['options'][string]): string {
  if (typeof value === 'boolean') return value ? 'on' : 'off'
  if (typeof value === 'string') return value
  if (TIME_OPTION.test(path)) return showTime(value)
  return path.endsWith('Bytes') ? showBytes(value) : String(value < 1 ? value : showCount(value))
}

function inUnits(amount: number, units: typeof TIMES | typeof SIZES): string {
  const [size, unit] = units.find(([size]) => amount >= size) ?? (units.at(-1) as (typeof units)[number])
  const scaled = amount / size
  return `${scaled >= 100 ? Math.round(scaled) : Number(scaled.toPrecision(3))} ${unit}`
}
