export { CacheHeaders, CacheHeadersInterceptor } from './cache-headers-interceptor.ts'
