import { createServer } from 'node:http'
import { createCms } from './cms.js'

const answer = createCms()

createServer(async (request, response) => {
  const [status, body] = await answer(request).catch(() => [400, null])
  console.log(request.method, JSON.stringify(request.url), status)
  response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body))
}).listen(4000, '127.0.0.1', () => console.log('The CMS is at http://127.0.0.1:4000'))
