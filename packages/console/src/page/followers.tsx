import type { FollowerView } from '@tiercache/operator'
import type { VNode } from 'preact'
import { showCount, showCountOf, showTime } from '../amounts.ts'
import { visible } from '../facts.ts'
import { isLagging, nameOfFollower, nameOfNode } from '../troubles.ts'
import { Badge, Card, Item, Name, type Tone } from './elements.tsx'

/** How each follower of a database stands. A fleet without any has no such card. */
export function Followers({ followers }: { followers: readonly FollowerView[] }): VNode | null {
  if (followers.length === 0) return null
  return (
    <Card title="Followers" note="Lag from COMMIT to eviction">
      <ol class="items">
        {followers.map((follower) => (
          <Item
            key={nameOfFollower(follower)}
            title={
              <>
                <Badge tone={toneOf(follower)}>{follower.status}</Badge>{' '}
                <Name>{nameOfFollower(follower)}</Name>
              </>
            }
            figure={
              <span class={isLagging(follower) ? 'trouble' : ''}>
                {follower.lag === undefined ? '–' : showTime(follower.lag)}
              </span>
            }
            aside={showCountOf(follower.clears, 'clear')}
          >
            On <Name>{nameOfNode(follower)}</Name>, {showCount(follower.standbys)} on standby
            {follower.cause && <p class="cause">{visible(follower.cause)}</p>}
          </Item>
        ))}
      </ol>
    </Card>
  )
}

function toneOf(follower: FollowerView): Tone {
  if (follower.status === 'following') return isLagging(follower) || follower.cause ? 'warn' : 'good'
  return follower.status === 'starting' ? 'warn' : 'bad'
}
