export { createQueryHooks } from './create-query-hooks.ts'
export { useLiveChanges } from './live/use-live-changes.ts'
