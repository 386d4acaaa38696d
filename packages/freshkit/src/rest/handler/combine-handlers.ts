import { NotFoundError } from '../../core/errors.ts'
import type { FetchHandler, RestHandler } from './options.ts'
import { problemOf } from './problem.ts'

/**
 * One handler for several. A request goes to the first that serves its path; a plain function
 * serves every path, so put it last.
 *
 * @example
 * const api = combineHandlers(restHandler(listing, listings), restHandler(host, hosts))
 */
export function combineHandlers(...handlers: FetchHandler[]): RestHandler {
  const find = (url: string): FetchHandler | undefined =>
    handlers.find((handler) => handler.matches?.(url) ?? true)
  const combined = async (request: Request): Promise<Response> =>
    find(request.url)?.(request) ?? problemOf(new NotFoundError('No such route'))
  return Object.assign(combined, { matches: (url: string) => !!find(url) })
}
