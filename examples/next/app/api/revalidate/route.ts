import { revalidatePath, revalidateTag } from 'next/cache'

// The CMS's webhook. A real one checks a signature first.
export async function POST(request: Request): Promise<Response> {
  const query = new URL(request.url).searchParams
  for (const path of query.getAll('path')) revalidatePath(path)
  for (const tag of query.getAll('tag')) revalidateTag(tag, 'max')
  for (const tag of query.getAll('expire')) revalidateTag(tag, { expire: 0 })
  return new Response(null, { status: 204 })
}
