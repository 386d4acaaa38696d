import type { UseInfiniteQueryResult } from '@tanstack/react-query'
import { useEffect, useRef, type ReactNode } from 'react'

/** Loads the next page when it scrolls into view. After a failure it waits to be pressed. */
export function LoadMore({ query }: { query: UseInfiniteQueryResult }): ReactNode {
  const { data, hasNextPage, isFetching, isError, fetchNextPage } = query
  const button = useRef<HTMLButtonElement>(null)

  useEffect(() => {
    if (!button.current || isFetching || isError) return undefined
    const observer = new IntersectionObserver((entries) => {
      if (entries.at(-1)?.isIntersecting) void fetchNextPage({ cancelRefetch: false })
    })
    observer.observe(button.current)
    return () => observer.disconnect()
  }, [data, isFetching, isError, fetchNextPage])

  if (!hasNextPage) return null
  return (
    <button ref={button} className="button load-more" onClick={() => void fetchNextPage()}>
      {isFetching ? 'Loading…' : isError ? 'That did not load. Try again' : 'Show more'}
    </button>
  )
}
