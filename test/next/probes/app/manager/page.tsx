import { connection } from 'next/server'
import { Suspense } from 'react'
import { identity } from '../../identity'

async function Identity() {
  await connection()
  return <h1>{await identity()}</h1>
}

export default function Page() {
  return (
    <Suspense>
      <Identity />
    </Suspense>
  )
}
