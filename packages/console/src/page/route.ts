import { useEffect, useState } from 'preact/hooks'

/** The link to a cache's page. */
export function linkTo(cache: string): string {
  return `#${new URLSearchParams({ cache })}`
}

/** The cache that the address names, or nothing for the overview. */
export function useRoute(): string | undefined {
  const [hash, setHash] = useState(location.hash)
  useEffect(() => {
    const follow = (): void => {
      setHash(location.hash)
      scrollTo(0, 0)
      // The link that was followed may be gone, and the keyboard's place with it.
      document.querySelector('main')?.focus({ preventScroll: true })
    }
    addEventListener('hashchange', follow)
    return () => removeEventListener('hashchange', follow)
  }, [])
  return new URLSearchParams(hash.slice(1)).get('cache') ?? undefined
}
