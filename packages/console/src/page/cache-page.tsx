import type { CacheView, ErrorView } from '@tiercache/operator'
import type { VNode } from 'preact'
import { useState } from 'preact/hooks'
import { showBytes, showCountOf, showRough } from '../amounts.ts'
import { countsOf, optionsOf } from '../facts.ts'
import type { Trouble } from '../troubles.ts'
import type { KeyQuery } from './api.ts'
import { Audit } from './audit.tsx'
import { clearCache, useChanger } from './changes.tsx'
import { Charts } from './charts.tsx'
import { Card, Facts, Name } from './elements.tsx'
import { Errors } from './errors.tsx'
import type { Sample } from './history.ts'
import { Inspector } from './inspector.tsx'
import { KeyList } from './key-list.tsx'
import { Ranking } from './ranking.tsx'
import { TroubleList } from './trouble-list.tsx'

interface Props {
  cache: CacheView
  troubles: readonly Trouble[]
  errors: readonly ErrorView[]
  history: readonly Sample[]
}

/** The page of one cache. */
export function CachePage({ cache, troubles, errors, history }: Props): VNode {
  const { make } = useChanger()
  const [query, setQuery] = useState<KeyQuery>()
  const pick = (key: string): void => setQuery({ cache: cache.name, key, json: false })
  return (
    <>
      <div class="title">
        <div>
          <h1>
            <Name>{cache.name}</Name>
          </h1>
          <p>
            {cache.nodes > 0 ? `On ${showCountOf(cache.nodes, 'node')}` : 'No live node reports its figures'}
          </p>
        </div>
        {make && (
          <button type="button" class="danger" onClick={() => make(clearCache(cache.name))}>
            Clear cache…
          </button>
        )}
      </div>
      <TroubleList troubles={troubles} />
      <Charts history={history} cache={cache.name} />
      <div class="pair">
        <Errors errors={errors} failedLoads={cache.loadErrors} />
        <Audit cache={cache} onPick={pick} />
      </div>
      <div class="trio">
        <Card title="Hot keys" note="Recent reads, sampled">
          <Ranking
            keys={cache.hotKeys.map(({ key, reads }) => [key, reads])}
            show={showRough}
            nothing="No key stands out."
            onPick={pick}
          />
        </Card>
        <Card title="Big keys" note="Encoded size">
          <Ranking
            keys={cache.bigKeys.map(({ key, bytes }) => [key, bytes])}
            show={showBytes}
            nothing="No entry has passed through lately."
            onPick={pick}
          />
        </Card>
        <Inspector cache={cache} query={query} onQuery={setQuery} />
      </div>
      <KeyList cache={cache} onPick={pick} />
      <div class="pair">
        <Card title="Counts" note="Since each node started">
          <Facts facts={countsOf(cache)} />
        </Card>
        <Card title="Options" note="As the youngest node has them">
          <Facts facts={optionsOf(cache)} />
        </Card>
      </div>
    </>
  )
}
