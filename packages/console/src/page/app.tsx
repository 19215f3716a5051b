import type { VNode } from 'preact'
import { useEffect } from 'preact/hooks'
import { type Trouble, troublesOf } from '../troubles.ts'
import type { Fleet } from './api.ts'
import { CachePage } from './cache-page.tsx'
import { Changes } from './changes.tsx'
import { Header } from './header.tsx'
import type { Sample } from './history.ts'
import { Navigation } from './navigation.tsx'
import { Disconnected, Loading, NoNodes, NoSuchCache, TokenForm, Unreachable } from './notices.tsx'
import { Overview } from './overview.tsx'
import { usePolling } from './polling.ts'
import { useRoute } from './route.ts'
import { useTheme } from './theme.ts'

/** The whole page. */
export function App(): VNode {
  const [state, refresh] = usePolling()
  const [dark, toggleTheme] = useTheme()
  const cache = useRoute()
  const { fleet, failure, updatedAt, history } = state
  const locked = failure?.status === 401
  const troubles = fleet && !locked ? troublesOf(fleet) : []

  useEffect(() => {
    document.title = [cache, fleet?.namespace, 'tiercache'].filter(Boolean).join(' · ')
  }, [cache, fleet?.namespace])

  function content(): VNode {
    if (locked) return <TokenForm onGiven={refresh} />
    if (fleet === undefined) return failure ? <Unreachable failure={failure} /> : <Loading />
    return (
      <>
        {failure && <Disconnected failure={failure} updatedAt={updatedAt as number} />}
        <div class={failure ? 'page outdated' : 'page'}>
          <Page fleet={fleet} troubles={troubles} history={history} name={cache} />
        </div>
      </>
    )
  }

  return (
    <Changes allowed={fleet?.readOnly === false}>
      <Header state={state} troubles={troubles} dark={dark} onToggleTheme={toggleTheme} />
      <div class="frame">
        {!locked && fleet?.caches.length ? (
          <Navigation caches={fleet.caches} troubles={troubles} current={cache} />
        ) : null}
        <main tabIndex={-1}>{content()}</main>
      </div>
    </Changes>
  )
}

function Page(props: {
  fleet: Fleet
  troubles: readonly Trouble[]
  history: readonly Sample[]
  name: string | undefined
}): VNode {
  const { fleet, troubles, history, name } = props
  if (fleet.nodes.length === 0) return <NoNodes namespace={fleet.namespace} />
  if (name === undefined) return <Overview fleet={fleet} troubles={troubles} history={history} />
  const cache = fleet.caches.find((cache) => cache.name === name)
  if (cache === undefined) return <NoSuchCache name={name} />
  const errors = fleet.errors.filter((error) => error.cache === name)
  const own = troubles.filter((trouble) => trouble.cache === name)
  return <CachePage key={name} cache={cache} troubles={own} errors={errors} history={history} />
}
