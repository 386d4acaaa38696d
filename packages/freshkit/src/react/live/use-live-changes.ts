import { useQueryClient } from '@tanstack/react-query'
import { useEffect, useRef, useState } from 'react'
import { startLive, type LiveOptions } from './start-live.ts'

/**
 * Keeps the cache current with what other users and other tabs write. Call it once, near the root.
 * Gives the state of the connection to the feed.
 *
 * @example
 * const status = useLiveChanges({ url: '/api/changes' })
 */
export function useLiveChanges(options: LiveOptions = {}): 'live' | 'connecting' | 'off' {
  const client = useQueryClient()
  const { url, channel, enabled = true } = options
  const [isLive, setLive] = useState(false)
  // Inline functions and headers are new at each render, and must not cause a new connection.
  const latest = useRef(options)
  useEffect(() => {
    latest.current = options
  })
  useEffect(
    () => (enabled ? startLive(client, () => latest.current, setLive) : undefined),
    [client, url, channel, enabled],
  )
  if (!enabled || !url) return 'off'
  return isLive ? 'live' : 'connecting'
}
