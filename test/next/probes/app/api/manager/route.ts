import { connection } from 'next/server'
import { identity } from '../../../identity'

export async function GET() {
  await connection()
  return new Response(`<h1>${await identity()}</h1>`)
}
