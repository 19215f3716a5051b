import type { VNode } from 'preact'
import { useState } from 'preact/hooks'
import { visible } from '../facts.ts'
import type { Trouble } from '../troubles.ts'
import { linkTo } from './route.ts'

const SHOWN_AT_FIRST = 5

/** What is wrong now, above all else on a page. With `linked`, a cache's trouble leads to its page. */
export function TroubleList({
  troubles,
  linked,
}: {
  troubles: readonly Trouble[]
  linked?: boolean
}): VNode | null {
  const [all, setAll] = useState(false)
  if (troubles.length === 0) return null
  return (
    <section class="troubles" aria-label="Troubles">
      <ol>
        {(all ? troubles : troubles.slice(0, SHOWN_AT_FIRST)).map(({ tone, title, detail, cache }, index) => (
          <li key={index} class={tone}>
            <strong>
              {linked && cache !== undefined ? <a href={linkTo(cache)}>{visible(title)}</a> : visible(title)}
            </strong>
            <span>{visible(detail)}</span>
          </li>
        ))}
      </ol>
      {troubles.length > SHOWN_AT_FIRST && (
        <button type="button" class="quiet" aria-expanded={all} onClick={() => setAll(!all)}>
          {all ? 'Show fewer' : `Show ${troubles.length - SHOWN_AT_FIRST} more`}
        </button>
      )}
    </section>
  )
}
