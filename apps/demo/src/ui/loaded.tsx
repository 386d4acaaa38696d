import { CloudOff } from 'lucide-react'
import type { ReactNode } from 'react'
import { NotFound, Notice } from './notice.tsx'

interface LoadedProps<Data> {
  query: { data: Data | undefined; error: Error | null; refetch: () => unknown }
  placeholder?: ReactNode
  children: (data: NonNullable<Data>) => ReactNode
}

/** Draws a query's loading, error and "no such row" states, and leaves its data to `children`. */
export function Loaded<Data>({ query, placeholder, children }: LoadedProps<Data>): ReactNode {
  if (query.data === null) return <NotFound />
  if (query.data !== undefined) return children(query.data)
  if (query.error) {
    return (
      <Notice icon={CloudOff} title="That did not load">
        <p role="alert">{query.error.message}</p>
        <button className="button" onClick={() => query.refetch()}>
          Try again
        </button>
      </Notice>
    )
  }
  return (
    <div role="status" aria-label="Loading">
      {placeholder ?? <div className="skeleton" />}
    </div>
  )
}
