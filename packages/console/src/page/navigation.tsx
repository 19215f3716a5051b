import type { CacheView } from '@tiercache/operator'
import type { VNode } from 'preact'
import { useState } from 'preact/hooks'
import { showRough } from '../amounts.ts'
import type { Trouble } from '../troubles.ts'
import { Name, troubledClass } from './elements.tsx'
import { readsOf } from './reads.ts'
import { linkTo } from './route.ts'

const FILTER_FROM = 12

/** Links to the overview and to each cache. */
export function Navigation(props: {
  caches: readonly CacheView[]
  troubles: readonly Trouble[]
  current: string | undefined
}): VNode {
  const [filter, setFilter] = useState('')
  const here = (name?: string): 'page' | undefined => (name === props.current ? 'page' : undefined)
  const shown = props.caches.filter(({ name }) => name.toLowerCase().includes(filter.toLowerCase()))
  return (
    <nav aria-label="Caches">
      <a href="#overview" aria-current={here()}>
        Overview
      </a>
      <p>
        Caches <small>reads/s</small>
      </p>
      {(props.caches.length >= FILTER_FROM || filter !== '') && (
        <input
          type="search"
          aria-label="Filter caches"
          placeholder="Filter"
          onInput={(event) => setFilter(event.currentTarget.value)}
        />
      )}
      {shown.map(({ name, current }) => (
        <a
          key={name}
          href={linkTo(name)}
          class={troubledClass(props.troubles, name)}
          aria-current={here(name)}
        >
          <Name>{name}</Name>
          <small aria-hidden="true">{showRough(readsOf(current.perSecond))}</small>
        </a>
      ))}
    </nav>
  )
}
