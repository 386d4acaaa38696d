import type { Operation } from '../wire/operations.ts'

export interface Match {
  operation: Operation
  /** The id as the URL has it, still encoded. */
  segment?: string
}

/** The part of a path below the collection's, or `undefined` where it lies elsewhere. */
export function pathBelow(collection: string, pathname: string): string | undefined {
  if (pathname !== collection && !pathname.startsWith(`${collection}/`)) return undefined
  return pathname.slice(collection.length).replace(/\/$/, '')
}

/** The operations at a path, whatever their method. */
export function matchRoute(operations: readonly Operation[], below: string): Match[] {
  const segment = below.split('/')[1]
  const withId = segment ? `/:id${below.slice(segment.length + 1)}` : undefined
  return operations.flatMap((operation) => {
    if (operation.path === withId) return { operation, segment }
    return operation.path === below ? { operation } : []
  })
}

export const takesMethod =
  (method: string) =>
  ({ operation }: Match): boolean =>
    operation.method === (method === 'HEAD' ? 'GET' : method)
