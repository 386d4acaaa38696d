export { redisRelay } from './feed/redis-relay.ts'
export { redisStore, type RedisStoreOptions } from './redis-store.ts'
export type { FlushContext, WriteBehind } from './write-behind/types.ts'
export { writeBehind } from './write-behind/write-behind.ts'
