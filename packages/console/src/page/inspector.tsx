import type { CacheView, Inspection } from '@tiercache/operator'
import type { VNode } from 'preact'
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks'
import { showClock } from '../amounts.ts'
import { entryFactsOf, whyAbsent } from '../facts.ts'
import { call, type Failure, type KeyQuery } from './api.ts'
import { evictKey, evictTag, useChanger } from './changes.tsx'
import { Badge, Card, Facts, Name, type Tone } from './elements.tsx'

const TONES: Record<Inspection['state'], Tone> = {
  live: 'good',
  expired: 'warn',
  evicted: 'warn',
  absent: 'plain',
}

interface Props {
  cache: CacheView
  query: KeyQuery | undefined
  onQuery(query: KeyQuery): void
}

/** Looks a key up in L2, and again after each change. It does not poll: an entry may be megabytes. */
export function Inspector({ cache, query, onQuery }: Props): VNode {
  const form = useRef<HTMLFormElement>(null)
  const field = (name: 'key' | 'json'): HTMLInputElement =>
    form.current?.elements.namedItem(name) as HTMLInputElement

  // The query may have come from a list of keys.
  useLayoutEffect(() => {
    if (query === undefined) return
    field('key').value = query.key
    field('json').checked = query.json
    form.current?.scrollIntoView({ block: 'nearest' })
  }, [query])

  function submit(event: SubmitEvent): void {
    event.preventDefault()
    onQuery({ cache: cache.name, key: field('key').value, json: field('json').checked })
  }
  return (
    <Card title="Key" note="As Redis has it">
      <form ref={form} class="lookup" onSubmit={submit}>
        <div class="row">
          <input
            name="key"
            aria-label="Key"
            placeholder="Key"
            autocomplete="off"
            spellcheck={false}
            required
          />
          <button type="submit">Look up</button>
        </div>
        <label class="note">
          <input name="json" type="checkbox" /> JSON, such as ["user", 7]
        </label>
      </form>
      {query ? (
        <Lookup key={`${query.json} ${query.key}`} cache={cache} query={query} />
      ) : (
        <p class="nothing">Type a key, or pick one from a list.</p>
      )}
    </Card>
  )
}

function Lookup({ cache, query }: { cache: CacheView; query: KeyQuery }): VNode {
  const { make, outcome } = useChanger()
  const [found, setFound] = useState<{ answer: Inspection | Failure; at: number }>()

  useEffect(() => {
    let wanted = true
    const take = (answer: Inspection | Failure): void => {
      if (wanted) setFound({ answer, at: Date.now() })
    }
    call('inspect', query).then(take, take)
    return () => {
      wanted = false
    }
  }, [query, outcome])

  if (found === undefined) return <p class="nothing">Looking…</p>
  const { answer, at } = found
  if (answer instanceof Error) {
    return (
      <p class="nothing trouble" role="alert">
        {answer.message}
      </p>
    )
  }
  return (
    <div class="entry">
      <div class="row">
        <Name>{answer.key}</Name>
        <Badge tone={TONES[answer.state]}>{answer.state}</Badge>
        <small>at {showClock(at)}</small>
        {make && (
          <button type="button" class="danger" onClick={() => make(evictKey(query))}>
            Evict key
          </button>
        )}
      </div>
      {answer.state === 'absent' ? (
        <p class="note">{whyAbsent(cache, answer.hint)}</p>
      ) : (
        <Entry entry={answer} />
      )}
    </div>
  )
}

function Entry({ entry }: { entry: Exclude<Inspection, { state: 'absent' }> }): VNode {
  const { tags, value } = entry
  const chips = tags.length === 0 ? 'none' : tags.map((tag) => <Tag key={tag} tag={tag} />)
  const hidden = value === undefined ? 'hidden' : "needs the application's codec"
  return (
    <>
      <Facts
        facts={[...entryFactsOf(entry), ['Tags', chips], ...(value ? [] : [['Value', hidden] as const])]}
      />
      {value && <pre>{value}</pre>}
    </>
  )
}

function Tag({ tag }: { tag: string }): VNode {
  const { make } = useChanger()
  return (
    <button
      type="button"
      class="tag"
      title={make && 'Evict this tag…'}
      disabled={!make}
      onClick={() => make?.(evictTag(tag))}
    >
      <Name>{tag}</Name>
    </button>
  )
}
