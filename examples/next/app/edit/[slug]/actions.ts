'use server'

import { updateTag } from 'next/cache'
import { redirect } from 'next/navigation'
import { cmsUrl } from '../../cms'

// A real blog checks here who is editing.
export async function rename(form: FormData): Promise<void> {
  const slug = String(form.get('slug'))
  await fetch(cmsUrl('posts', slug), { method: 'PUT', body: JSON.stringify({ title: form.get('title') }) })
  updateTag(`post:${slug}`)
  updateTag('posts')
  redirect(`/posts/${encodeURIComponent(slug)}`)
}
