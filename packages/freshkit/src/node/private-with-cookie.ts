import type { ServerResponse } from 'node:http'
import { asPrivate } from '../rest/headers/cache-headers.ts'

/**
 * Closes a response to shared caches as soon as it sets a cookie. Session middleware sets its
 * cookie while the head is being written, after any handler could have looked.
 */
export function keepPrivateWithCookie(res: ServerResponse): void {
  const setHeader = res.setHeader.bind(res)
  const check = (): ServerResponse => {
    const control = res.getHeader('cache-control')
    if (typeof control === 'string' && res.hasHeader('set-cookie')) {
      setHeader('Cache-Control', asPrivate(control))
    }
    return res
  }
  for (const method of ['setHeader', 'appendHeader'] as const) {
    const original = res[method].bind(res) as (name: string, value: unknown) => unknown
    res[method] = (name: string, value: unknown) => (original(name, value), check())
  }
}
