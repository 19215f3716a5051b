import Link from 'next/link'
import type { ReactNode } from 'react'
import { getPosts } from './cms'

export default async function Home(): Promise<ReactNode> {
  const posts = await getPosts()
  return (
    <ul>
      {posts.map(({ slug, title }) => (
        <li key={slug}>
          <Link href={`/posts/${slug}`}>{title}</Link>
        </li>
      ))}
    </ul>
  )
}
