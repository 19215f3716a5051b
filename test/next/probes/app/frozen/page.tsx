// The mistake that the guide warns of: a cached query without `connection()` before it.
import { setTimeout as sleep } from 'node:timers/promises'
import { Suspense } from 'react'
import { manager } from '../../cache/manager.js'

async function query() {
  await sleep(1)
  return process.env.NEXT_PHASE === 'phase-production-build' ? 'From the build' : 'From a request'
}

// Next.js renders the page twice. While it waits for this, the query ends, so the second render finds it in L1.
async function Footer() {
  'use cache'
  await sleep(1000)
  return <footer />
}

async function Title() {
  return (
    <h1>{await manager.getCache<string>('titles', { l2: false, maxStaleness: Infinity }).get('k', query)}</h1>
  )
}

export default function Page() {
  return (
    <>
      <Suspense>
        <Title />
      </Suspense>
      <Footer />
    </>
  )
}
