import { connection } from 'next/server'
import { type ReactNode, Suspense } from 'react'
import { manager } from '../../cache/manager.js'
import { cmsUrl } from '../cms'

const figures = manager.getCache<number>('figures', { ttl: '5m' })

async function Readers(): Promise<ReactNode> {
  // Without this, Next.js can take the cache's answer for static content, and keep the one from the build.
  await connection()
  const readers = await figures.get('readers', async () => (await fetch(cmsUrl('readers'))).json(), {
    tags: ['readers'],
  })
  return <h1>{`${readers} reading now`}</h1>
}

export default function ReadersPage(): ReactNode {
  return (
    <Suspense fallback="Counting…">
      <Readers />
    </Suspense>
  )
}
