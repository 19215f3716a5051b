import type { CacheView, KeyPage } from '@tiercache/operator'
import type { VNode } from 'preact'
import { useEffect, useState } from 'preact/hooks'
import { showBytes, showCountOf, showSeconds } from '../amounts.ts'
import { whyNoKeys } from '../facts.ts'
import { call, type Failure } from './api.ts'
import { Card, Name } from './elements.tsx'

/** One click passes over at most this many empty pages, so that a rare prefix does not keep Redis busy. */
const MAX_EMPTY_PAGES = 40

interface Props {
  cache: CacheView
  onPick(key: string): void
}

/** A cache's keys by prefix, a page at a time. It asks only when told to, since a search goes through all of Redis. */
export function KeyList({ cache, onPick }: Props): VNode {
  const [search, setSearch] = useState<{ prefix: string; number: number }>()
  function submit(event: SubmitEvent): void {
    event.preventDefault()
    const prefix = String(new FormData(event.target as HTMLFormElement).get('prefix'))
    setSearch({ prefix, number: (search?.number ?? 0) + 1 })
  }
  return (
    <Card title="Keys" note="In Redis, sorted within each page">
      <form class="row" onSubmit={submit}>
        <input
          name="prefix"
          aria-label="Prefix"
          placeholder="Prefix, or nothing for all"
          autocomplete="off"
          autocapitalize="off"
          spellcheck={false}
        />
        <button type="submit">List keys</button>
      </form>
      {search && <Pages key={search.number} cache={cache} prefix={search.prefix} onPick={onPick} />}
    </Card>
  )
}

function Pages({ cache, prefix, onPick }: Props & { prefix: string }): VNode {
  const [pages, setPages] = useState<readonly KeyPage[]>([])
  const [at, setAt] = useState(0)
  const [failure, setFailure] = useState<Failure>()
  const page = pages[at]

  useEffect(() => {
    setFailure(undefined)
    if (page !== undefined) return
    let wanted = true
    async function load(): Promise<void> {
      let next = await call('keys', { cache: cache.name, prefix, cursor: pages.at(-1)?.cursor })
      for (
        let empty = 1;
        wanted && empty < MAX_EMPTY_PAGES && next.keys.length === 0 && next.cursor;
        empty++
      ) {
        next = await call('keys', { cache: cache.name, prefix, cursor: next.cursor })
      }
      if (wanted) setPages([...pages, next])
    }
    load().catch((error) => wanted && setFailure(error))
    return () => {
      wanted = false
    }
  }, [at])

  function content(): VNode {
    if (failure) {
      return (
        <p class="nothing trouble" role="alert">
          {failure.message}
        </p>
      )
    }
    if (page === undefined) return <p class="nothing">Searching…</p>
    if (page.keys.length > 0) return <Keys key={at} page={page} onPick={onPick} />
    if (page.cursor) return <p class="nothing">None in this part of Redis. The next page searches on.</p>
    return (
      <p class="nothing">
        {pages.some(({ keys }) => keys.length > 0) ? 'No more keys.' : whyNoKeys(cache, prefix)}
      </p>
    )
  }
  // A disabled button would lose the keyboard's place.
  const turn = (label: string, step: number, possible: boolean): VNode => (
    <button type="button" aria-disabled={!possible} onClick={() => possible && setAt(at + step)}>
      {label}
    </button>
  )
  return (
    <>
      {content()}
      <div class="row pager">
        <span class="note" role="status">
          Page {at + 1}
          {page && `, ${showCountOf(page.keys.length, 'key')}`}
        </span>
        {turn('Previous', -1, at > 0)}
        {turn('Next', 1, page?.cursor !== undefined)}
      </div>
    </>
  )
}

function Keys({ page, onPick }: { page: KeyPage; onPick(key: string): void }): VNode {
  return (
    <ol class="ranking keys">
      {page.keys.map(({ key, state, remaining, bytes }) => (
        <li key={key}>
          <button type="button" title={key} onClick={() => onPick(key)}>
            <Name>{key}</Name>
            <span class="amount">
              {state === 'live' ? `${showSeconds(remaining)} left` : <em>{state}</em>} · {showBytes(bytes)}
            </span>
          </button>
        </li>
      ))}
    </ol>
  )
}
