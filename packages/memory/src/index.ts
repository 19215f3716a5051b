export { type MemoryHub, type MemoryHubOptions, memoryHub } from './memory-hub.ts'
export { memoryStore } from './memory-store.ts'
