import { cmsUrl } from '../../../cms'

// It runs for each request, and Next.js caches its `fetch`.
export async function GET(_: Request, { params }: RouteContext<'/api/posts/[slug]'>): Promise<Response> {
  const { slug } = await params
  const response = await fetch(cmsUrl('posts', slug), {
    cache: 'force-cache',
    next: { tags: [`post:${slug}`] },
  })
  return Response.json(await response.json(), { status: response.status })
}
