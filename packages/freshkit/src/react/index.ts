export { createQueryHooks } from './create-query-hooks.ts'
