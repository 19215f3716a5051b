import { cacheHandler } from 'tiercache/next'
import { manager } from './manager.js'

export default cacheHandler(manager)
