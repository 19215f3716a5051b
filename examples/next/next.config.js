import { fileURLToPath } from 'node:url'

const pathOf = (file) => fileURLToPath(new URL(file, import.meta.url))

/** @type {import('next').NextConfig} */
export default {
  cacheComponents: true,
  cacheHandler: pathOf('./cache/handler.js'),
  cacheHandlers: {
    default: pathOf('./cache/components-handler.js'),
    remote: pathOf('./cache/components-handler.js'),
  },
}
