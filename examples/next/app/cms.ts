import { cacheLife, cacheTag } from 'next/cache'

export interface Post {
  slug: string
  title: string
  topics: string[]
}

export function cmsUrl(...path: string[]): string {
  return [process.env.CMS_URL ?? 'http://127.0.0.1:4000', ...path.map(encodeURIComponent)].join('/')
}

export async function getPosts(): Promise<Post[]> {
  'use cache'
  cacheLife('days')
  cacheTag('posts')
  return (await fetch(cmsUrl('posts'))).json()
}

export async function getPost(slug: string): Promise<Post | null> {
  'use cache'
  cacheLife('days')
  const response = await fetch(cmsUrl('posts', slug))
  if (response.status >= 500) throw new Error(`The CMS answered ${response.status}`)
  const post: Post | null = await response.json()
  cacheTag(`post:${slug}`, ...(post?.topics.map((topic) => `topic:${topic}`) ?? []))
  return post
}
