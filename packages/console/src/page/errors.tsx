import type { ErrorView } from '@tiercache/operator'
import type { VNode } from 'preact'
import { showAgo, showCount, showCountOf } from '../amounts.ts'
import { nameOfError, RECENT } from '../troubles.ts'
import { Card, Item, Name } from './elements.tsx'

const SOURCES = new Map([
  ['load', 'Load'],
  ['background', 'Background work'],
  ['discard', 'Discarded entry'],
  ['redis', 'Call to Redis'],
])

/** The latest errors by kind. `failedLoads` tells whether there have been errors that are not listed. */
export function Errors({
  errors,
  failedLoads,
}: {
  errors: readonly ErrorView[]
  failedLoads: number
}): VNode {
  return (
    <Card title="Latest errors" note="By kind, without messages">
      {errors.length === 0 ? (
        <p class="nothing">
          {failedLoads > 0
            ? 'Loads have failed, but no node reports with which errors.'
            : 'No error is reported.'}
        </p>
      ) : (
        <ol class="items">
          {errors.map((error) => (
            <Item
              key={`${error.source} ${nameOfError(error)} ${error.cache}`}
              title={<Name>{nameOfError(error)}</Name>}
              figure={<span class={error.ago < RECENT ? 'trouble' : ''}>{showCount(error.count)} ×</span>}
              aside={showAgo(error.ago)}
            >
              {SOURCES.get(error.source) ?? <Name>{error.source}</Name>}
              {error.cache !== undefined && (
                <>
                  {' in '}
                  <Name>{error.cache}</Name>
                </>
              )}
              , on {showCountOf(error.nodes, 'node')}
            </Item>
          ))}
        </ol>
      )}
    </Card>
  )
}
