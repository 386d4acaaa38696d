import { parseRequestUrl } from '../rest/handler/request-url.ts'

/** Puts back, in a new row's `Location`, the mount path that the handler was not shown. */
export function withMountPath(response: Response, whole: string, shown: string): Response {
  const location = response.status === 201 ? response.headers.get('location') : null
  if (!location || !/^\/(?!\/)/.test(location)) return response
  const outer = barePath(whole)
  const inner = barePath(shown)
  // Middleware may also have rewritten the URL altogether.
  if (outer === inner || !outer.endsWith(inner)) return response
  const moved = new Response(response.body, response)
  moved.headers.set('Location', outer.slice(0, outer.length - inner.length) + location)
  return moved
}

const barePath = (url: string): string => parseRequestUrl(url)?.pathname.replace(/\/$/, '') ?? ''
