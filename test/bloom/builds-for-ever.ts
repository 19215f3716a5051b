// A node whose build never ends. It prints a line once the build has begun. Its argument is Redis's URL.
import { createCacheManager } from 'tiercache'

async function* keys() {
  yield 'a'
  console.log('building')
  await new Promise((resolve) => setTimeout(resolve, 60_000))
}

createCacheManager({ redis: process.argv[2], namespace: 'shop' }).getCache('things', {
  bloom: { keys, capacity: 1000 },
})
