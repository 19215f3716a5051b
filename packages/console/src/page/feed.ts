import { useEffect, useState } from 'preact/hooks'
import { call, type Failure, type Fleet } from './api.ts'
import { extend, type Moment } from './history.ts'

const POLL_EVERY = 2000

/** What the page knows. After a failure, `fleet` is the last that it has heard. */
export interface Feed {
  readonly fleet?: Fleet
  readonly heardAt?: number
  readonly failure?: Failure
  readonly history: readonly Moment[]
}

/** Asks for the fleet every few seconds, and at once when the function that it gives is called. */
export function useFeed(): [Feed, () => void] {
  const [feed, setFeed] = useState<Feed>({ history: [] })
  const [round, setRound] = useState(0)

  useEffect(() => {
    let timer: number | undefined
    let stopped = false
    async function poll(): Promise<void> {
      const news: Partial<Feed> = await call('fleet', {}).then(
        (fleet) => ({ fleet, heardAt: Date.now(), failure: undefined }),
        (failure) => ({ failure }),
      )
      if (stopped) return
      setFeed((last) => ({ ...last, ...news, history: extend(last.history, news.fleet) }))
      timer = window.setTimeout(poll, POLL_EVERY)
    }
    void poll()
    return () => {
      stopped = true
      clearTimeout(timer)
    }
  }, [round])

  return [feed, () => setRound((round) => round + 1)]
}
