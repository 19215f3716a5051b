import type { GetStaticPaths, GetStaticProps } from 'next'

export const getStaticPaths: GetStaticPaths = () => ({ paths: ['/archive/hello'], fallback: true })

export const getStaticProps: GetStaticProps = async ({ params }) => ({
  props: await (await fetch(`${process.env.CMS_URL}/posts/${params?.slug}`)).json(),
})

export default function Page({ title = 'Loading' }) {
  return <h1>{title}</h1>
}
