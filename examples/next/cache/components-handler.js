import { cacheComponentsHandler } from 'tiercache/next'
import { manager } from './manager.js'

export default cacheComponentsHandler(manager)
