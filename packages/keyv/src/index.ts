export { type KeyvStore, keyvStore } from './store.ts'
