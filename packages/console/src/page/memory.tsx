import type { ServerMemory } from '@tiercache/operator'
import type { VNode } from 'preact'
import { memoryNoteOf, memoryUseOf, visible } from '../facts.ts'
import { isNearlyFull } from '../troubles.ts'
import { Card, Item, Name } from './elements.tsx'

/** The memory of Redis, or of each master of a Cluster. */
export function Memory({ memory }: { memory: readonly ServerMemory[] }): VNode | null {
  if (memory.length === 0) return null
  const embedded = memory[0]?.server === 'in-process'
  return (
    <Card title={embedded ? 'Store memory' : 'Redis memory'} note="Of all namespaces">
      <ol class="items">
        {memory.map((one) => (
          <Item
            key={one.server}
            title={<Name>{one.server}</Name>}
            figure={
              <span class={!one.reachable || isNearlyFull(one) ? 'trouble' : ''}>{memoryUseOf(one)}</span>
            }
            aside={<Gauge memory={one} />}
          >
            {visible(memoryNoteOf(one))}
          </Item>
        ))}
      </ol>
    </Card>
  )
}

function Gauge({ memory }: { memory: ServerMemory }): VNode | null {
  const { used, max } = memory
  if (used === undefined || max === undefined) return null
  return (
    <span class="tiers gauge">
      <span class={isNearlyFull(memory) ? 'bad' : 'l2'} style={{ width: `${(100 * used) / max}%` }} />
    </span>
  )
}
