import { text } from 'node:stream/consumers'

/** A stand-in for the blog's content service. It gives the status and the body for a request. */
export function createCms() {
  const posts = new Map([
    ['hello', { slug: 'hello', title: 'Hello', topics: ['news'] }],
    ['caching', { slug: 'caching', title: 'Caching on several instances', topics: ['news', 'redis'] }],
  ])
  let readers = 0

  return async (request) => {
    const [, collection, slug] = request.url.split('/')
    if (collection === 'readers') return [200, ++readers]
    if (collection !== 'posts') return [404, null]
    if (slug === undefined) return [200, [...posts.values()]]
    if (request.method === 'PUT') {
      posts.set(slug, { topics: [], ...posts.get(slug), ...JSON.parse(await text(request)), slug })
    }
    return posts.has(slug) ? [200, posts.get(slug)] : [404, null]
  }
}
