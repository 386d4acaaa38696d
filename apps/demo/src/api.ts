import { watchedFetch } from './network/watched-fetch.ts'

/** How every slice reaches the API. `fetch` is here only to feed the request panel. */
export const api = { baseUrl: '/api', fetch: watchedFetch }
