import type { CacheView } from '@tiercache/operator'
import type { VNode } from 'preact'
import { showCount, showShare } from '../amounts.ts'
import { isAudited, whenStale } from '../facts.ts'
import { Card, Facts, Name } from './elements.tsx'

/** What the audit has found in a cache. */
export function Audit({ cache, onPick }: { cache: CacheView; onPick(key: string): void }): VNode {
  const { auditedHits, staleHits, staleKeys } = cache
  if (!isAudited(cache)) {
    return (
      <Card title="Audit" note="Off">
        <p class="nothing">The audit option compares a share of the hits with the source.</p>
      </Card>
    )
  }
  const stale = (
    <span class="trouble">
      {showCount(staleHits)} ({showShare(staleHits / auditedHits)})
    </span>
  )
  return (
    <Card title="Audit" note="With the latest stale keys">
      <Facts
        facts={[
          ['Audited hits', showCount(auditedHits)],
          ['Stale hits', staleHits > 0 ? stale : '0'],
        ]}
      />
      {staleKeys.length === 0 ? (
        <p class="nothing">No stale entry was found.</p>
      ) : (
        <ol class="ranking keys">
          {staleKeys.map((found) => (
            <li key={found.key}>
              <button type="button" title={found.key} onClick={() => onPick(found.key)}>
                <Name>{found.key}</Name>
                <span class="amount">{whenStale(found)}</span>
              </button>
            </li>
          ))}
        </ol>
      )}
    </Card>
  )
}
