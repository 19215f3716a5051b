import type { VNode } from 'preact'
import { summaryOf, type Trouble } from '../troubles.ts'
import type { Fleet } from './api.ts'
import { evictTag, useChanger } from './changes.tsx'
import { Charts } from './charts.tsx'
import { Errors } from './errors.tsx'
import { Followers } from './followers.tsx'
import type { Sample } from './history.ts'
import { Memory } from './memory.tsx'
import { CacheTable, NodeTable } from './tables.tsx'
import { TroubleList } from './trouble-list.tsx'

/** The page of the whole fleet. */
export function Overview(props: {
  fleet: Fleet
  troubles: readonly Trouble[]
  history: readonly Sample[]
}): VNode {
  const { fleet, troubles, history } = props
  return (
    <>
      <div class="title">
        <div>
          <h1>Overview</h1>
          <p>{summaryOf(fleet)}</p>
        </div>
        <TagForm />
      </div>
      <TroubleList troubles={troubles} linked />
      <Charts history={history} />
      <CacheTable caches={fleet.caches} troubles={troubles} />
      <NodeTable nodes={fleet.nodes} />
      <div class="pair">
        <Errors errors={fleet.errors} failedLoads={fleet.totals.loadErrors} />
        <div class="stack">
          <Followers followers={fleet.followers} />
          <Memory memory={fleet.memory} />
        </div>
      </div>
    </>
  )
}

function TagForm(): VNode | null {
  const { make } = useChanger()
  if (make === undefined) return null
  const submit = (event: SubmitEvent): void => {
    event.preventDefault()
    make(evictTag(String(new FormData(event.target as HTMLFormElement).get('tag'))))
  }
  return (
    <form class="row" onSubmit={submit}>
      <input name="tag" aria-label="Tag" placeholder="Tag" autocomplete="off" spellcheck={false} required />
      <button type="submit">Evict tag…</button>
    </form>
  )
}
