export { createQueryHooks } from './create-query-hooks.ts'
export type { QueryHooks } from './hooks-types.ts'
export { useLiveChanges } from './live/use-live-changes.ts'
