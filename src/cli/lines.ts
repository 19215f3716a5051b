// Entries, keys and evictions as text for a person.
import type { AbsentKey, CacheView, Inspection, KeyPage } from '@tiercache/operator'
import { showBytes, showCountOf, showTime } from '../../packages/console/src/amounts.ts'
import { entryFactsOf, type Fact, whyAbsent } from '../../packages/console/src/facts.ts'
import { columns } from './terminal.ts'

const ABSENT_SHOWN = 10

/** A line for each key. The key comes last and the columns are fixed, so that pages line up. */
export function keyLines({ keys }: KeyPage, withHead: boolean): string[] {
  const line = (state: string, remaining: string, size: string, key: string): string =>
    `${state.padEnd(7)}  ${remaining.padStart(11)}  ${size.padStart(8)}  ${key}`
  return [
    ...(withHead && keys.length > 0 ? [line('STATE', 'REMAINING', 'SIZE', 'KEY')] : []),
    ...keys.map(({ key, state, remaining, bytes }) =>
      line(state, state === 'live' ? showTime(remaining) : '-', showBytes(bytes), key),
    ),
  ]
}

export function entryLines(entry: Inspection, cache: CacheView | undefined): string[] {
  const head: Fact[] = [
    ['Key', entry.key],
    ['State', entry.state],
  ]
  if (entry.state === 'absent') return [...columns(head, 2), whyAbsent(cache, entry.hint)]
  const facts = columns([...head, ...entryFactsOf(entry), ['Tags', entry.tags.join(', ') || 'none']], 2)
  if (entry.value === undefined) return facts
  return [...facts, '', ...(entry.value ?? "The value needs the application's codec.").split('\n')]
}

/** What an eviction of `count` keys has found. */
export function evictionLines(cache: string, count: number, absent: readonly AbsentKey[]): string[] {
  const evicted = `Evicted ${showCountOf(count - absent.length, 'key')} from ${cache}.`
  if (absent.length === 0) return [evicted]
  const more = absent.length - ABSENT_SHOWN
  return [
    ...(absent.length < count ? [evicted] : []),
    ...absent
      .slice(0, ABSENT_SHOWN)
      .map(({ key, hint = '' }) => `There was no entry under ${key} in ${cache}. ${hint}`.trim()),
    ...(more > 0 ? [`Nor was there one under ${showCountOf(more, 'more key')}.`] : []),
    'The eviction was sent to every node all the same.',
  ]
}
