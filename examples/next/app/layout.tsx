import Link from 'next/link'
import type { ReactNode } from 'react'

export const metadata = { title: 'A blog on several instances' }

export default function Layout({ children }: { children: ReactNode }): ReactNode {
  return (
    <html lang="en">
      <body style={{ fontFamily: 'system-ui', margin: '2rem auto', maxWidth: '40rem' }}>
        <nav>
          <Link href="/">Posts</Link> · <Link href="/readers">Readers</Link> · <a href="/feed.xml">Feed</a>
        </nav>
        <main>{children}</main>
      </body>
    </html>
  )
}
