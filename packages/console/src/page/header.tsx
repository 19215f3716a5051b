import type { VNode } from 'preact'
import { showCountOf } from '../amounts.ts'
import type { Trouble } from '../troubles.ts'
import { Badge, Name } from './elements.tsx'
import type { PollState } from './polling.ts'

const MOON = 'M20 14.5A8 8 0 0 1 9.5 4a8 8 0 1 0 10.5 10.5z'
const SUN =
  'M12 8a4 4 0 1 0 0 8 4 4 0 0 0 0-8zM12 2v2m0 16v2M2 12h2m16 0h2M5 5l1.4 1.4m11.2 11.2L19 19M5 19l1.4-1.4M17.6 6.4 19 5'

interface Props {
  state: PollState
  /** The gravest first. */
  troubles: readonly Trouble[]
  dark: boolean
  onToggleTheme(): void
}

/** The bar at the top: whose console this is, whether it is live, and whether anything is wrong. */
export function Header(props: Props): VNode {
  const { fleet, failure } = props.state
  const [gravest] = props.troubles
  const label = `Switch to the ${props.dark ? 'light' : 'dark'} theme`
  return (
    <header class="top">
      <button type="button" class="skip" onClick={() => document.querySelector('main')?.focus()}>
        Skip to content
      </button>
      <img src="_/icon.svg" alt="" width={22} height={22} />
      <strong>tiercache</strong>
      <span class="namespace" title="Namespace">
        {fleet && <Name>{fleet.namespace}</Name>}
      </span>
      {fleet?.readOnly && <Badge tone="plain">Read-only</Badge>}
      {gravest && !failure && (
        <button type="button" class={`badge ${gravest.tone}`} onClick={showTroubles}>
          {showCountOf(props.troubles.length, 'trouble')}
        </button>
      )}
      <Connection state={props.state} />
      <button type="button" class="icon" aria-label={label} title={label} onClick={props.onToggleTheme}>
        <svg viewBox="0 0 24 24" aria-hidden="true">
          <path d={props.dark ? SUN : MOON} />
        </svg>
      </button>
    </header>
  )
}

function showTroubles(): void {
  location.hash = 'overview'
  scrollTo(0, 0)
}

function Connection({ state: { fleet, failure } }: { state: PollState }): VNode {
  if (failure?.status === 401) return <Badge tone="plain">Locked</Badge>
  if (failure) return <Badge tone="bad">Disconnected</Badge>
  return fleet ? <Badge tone="good">Live</Badge> : <Badge tone="plain">Connecting</Badge>
}
