import type { NextApiRequest, NextApiResponse } from 'next'

export default async function refresh(_: NextApiRequest, response: NextApiResponse) {
  await response.revalidate('/archive/hello')
  response.end()
}
