import { notFound } from 'next/navigation'
import { connection } from 'next/server'
import { type ReactNode, Suspense } from 'react'
import { getPost } from '../../cms'
import { rename } from './actions'

type Props = Pick<PageProps<'/edit/[slug]'>, 'params'>

// It is rendered for each request, from the cached post.
async function Form({ params }: Props): Promise<ReactNode> {
  await connection()
  const post = (await getPost((await params).slug)) ?? notFound()
  return (
    <form action={rename}>
      <h1>{post.title}</h1>
      <input type="hidden" name="slug" value={post.slug} />
      <input name="title" aria-label="Title" defaultValue={post.title} required />
      <button type="submit">Rename</button>
    </form>
  )
}

export default function EditPage({ params }: Props): ReactNode {
  return (
    <Suspense fallback="Loading…">
      <Form params={params} />
    </Suspense>
  )
}
