import type { VNode } from 'preact'
import { useRef, useState } from 'preact/hooks'
import { Name } from './elements.tsx'

interface Props {
  /** The largest amount first. */
  keys: (readonly [key: string, amount: number])[]
  nothing: string
  show(amount: number): string
  onPick(key: string): void
}

/** Keys by some amount. It holds still under the pointer or the keyboard, so that a choice meets its key. */
export function Ranking({ keys, nothing, show, onPick }: Props): VNode {
  const [held, setHeld] = useState(false)
  const shown = useRef(keys)
  if (!held) shown.current = keys
  const most = shown.current[0]?.[1]
  if (most === undefined) return <p class="nothing">{nothing}</p>
  return (
    <ol
      class="ranking"
      onPointerEnter={() => setHeld(true)}
      onPointerLeave={() => setHeld(false)}
      onKeyUp={() => setHeld(true)}
      onFocusOut={() => setHeld(false)}
    >
      {shown.current.map(([key, amount]) => (
        <li key={key}>
          <button type="button" title={key} onClick={() => onPick(key)}>
            <span class="bar" style={{ width: `${(100 * amount) / (most || 1)}%` }} />
            <Name>{key}</Name>
            <span class="amount">{show(amount)}</span>
          </button>
        </li>
      ))}
    </ol>
  )
}
