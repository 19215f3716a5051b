import type { CacheView, NodeView, View } from '@tiercache/operator'
import type { VNode } from 'preact'
import { showAgo, showBytes, showCount, showRough, showSeconds, showShare, showTime } from '../amounts.ts'
import { isAudited, staleShareOf, visible } from '../facts.ts'
import { stateOfNode, type Trouble } from '../troubles.ts'
import { Badge, Card, Name, Table, type Tone, troubledClass } from './elements.tsx'
import { hitRatioOf, type Reads, readsOf } from './reads.ts'
import { linkTo } from './route.ts'

const ACTIVITY = ['Hit ratio', 'Reads/s', 'Loads/s', 'Load p95', 'L1 size']
const TONES = new Map<string, Tone>([
  ['healthy', 'good'],
  ['degraded', 'warn'],
  ['loads failing', 'bad'],
  ['silent', 'bad'],
])
/** Failing loads mark the cache's row. They mostly hit every node, and would drown a silent one. */
const ROWS = new Map([
  ['degraded', 'troubled warn'],
  ['silent', 'troubled bad'],
])

export function CacheTable({
  caches,
  troubles,
}: {
  caches: readonly CacheView[]
  troubles: readonly Trouble[]
}): VNode {
  const audited = caches.some(isAudited)
  return (
    <Card title="Caches" note="Over the last few seconds">
      {caches.length === 0 ? (
        <p class="nothing">No node has opened a cache yet.</p>
      ) : (
        <Table
          columns={[
            'Cache',
            ...ACTIVITY,
            'L1 entries',
            'Failed loads/s',
            ...(audited ? ['Stale, of all audited'] : []),
          ]}
        >
          {caches.map((cache) => (
            <tr key={cache.name} class={troubledClass(troubles, cache.name)}>
              <th scope="row">
                <a href={linkTo(cache.name)}>
                  <Name>{cache.name}</Name>
                </a>{' '}
                {cache.current.perSecond.loadErrors > 0 && <Badge tone="bad">failing</Badge>}
              </th>
              <Activity view={cache} />
              <td>{showCount(cache.l1Entries)}</td>
              <ProblemCount amount={cache.current.perSecond.loadErrors} />
              {audited && (
                <td class={cache.staleHits > 0 ? 'trouble' : 'note'}>{staleShareOf(cache) ?? '–'}</td>
              )}
            </tr>
          ))}
        </Table>
      )}
    </Card>
  )
}

export function NodeTable({ nodes }: { nodes: readonly NodeView[] }): VNode {
  return (
    <Card title="Nodes" note="A silent node leaves the list after a minute">
      <Table columns={['Node', ...ACTIVITY, 'Uptime', 'Redis errors', 'Queued']}>
        {nodes.map((node) => (
          <tr key={node.id} class={ROWS.get(stateOfNode(node))}>
            <th scope="row" title={`Node ${node.id}`}>
              <Badge tone={TONES.get(stateOfNode(node)) ?? 'plain'}>{stateOfNode(node)}</Badge>{' '}
              <Name>{node.host}</Name> <small>pid {node.pid}</small>
              {node.health.cause && <p class="cause">{visible(node.health.cause)}</p>}
            </th>
            {node.silent ? (
              <td colSpan={ACTIVITY.length} class="note">
                Last heard {showAgo(node.age)}
              </td>
            ) : (
              <Activity view={node} />
            )}
            <td>{showSeconds(node.uptime)}</td>
            <td>{showCount(node.redisErrors)}</td>
            <ProblemCount amount={node.queuedEvictions} />
          </tr>
        ))}
      </Table>
    </Card>
  )
}

function Activity({ view: { current, l1Bytes } }: { view: View }): VNode {
  const { perSecond, loadTime } = current
  return (
    <>
      <td>
        <HitRatio reads={perSecond} />
      </td>
      <td>{showRough(readsOf(perSecond))}</td>
      <td>{showRough(perSecond.loads)}</td>
      <td>{loadTime.p95 ? showTime(loadTime.p95) : '–'}</td>
      <td>{showBytes(l1Bytes)}</td>
    </>
  )
}

function HitRatio({ reads }: { reads: Reads }): VNode {
  const ratio = hitRatioOf(reads)
  const width = (part: number): string => `${(100 * part) / (readsOf(reads) || 1)}%`
  return (
    <span class="ratio">
      <span class="tiers">
        <span class="l1" style={{ width: width(reads.l1Hits) }} />
        <span class="l2" style={{ width: width(reads.l2Hits) }} />
        <span class="miss" style={{ width: width(reads.misses) }} />
      </span>
      <span>{ratio === null ? '–' : showShare(ratio)}</span>
    </span>
  )
}

/** A figure that ought to be 0. */
function ProblemCount({ amount }: { amount: number }): VNode {
  return <td class={amount > 0 ? 'trouble' : 'note'}>{showRough(amount)}</td>
}
