import Link from 'next/link'
import { notFound } from 'next/navigation'
import type { ReactNode } from 'react'
import { getPost, getPosts } from '../../cms'

// These come from the build. Any other post is rendered when it is first asked for, and then cached.
export async function generateStaticParams(): Promise<{ slug: string }[]> {
  return (await getPosts()).map(({ slug }) => ({ slug }))
}

export default async function PostPage({ params }: PageProps<'/posts/[slug]'>): Promise<ReactNode> {
  const post = (await getPost((await params).slug)) ?? notFound()
  return (
    <article>
      <h1>{post.title}</h1>
      <Link href={`/edit/${post.slug}`}>Edit</Link>
    </article>
  )
}
