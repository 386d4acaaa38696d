import { create } from 'zustand'

export interface LoggedRequest {
  id: number
  method: string
  path: string
  /** Absent while the request is under way. */
  status?: number | 'cancelled' | 'failed'
  cacheControl?: string | null
}

interface NetworkState {
  /** The latest requests, newest first. */
  requests: LoggedRequest[]
  /** Milliseconds added to every request. */
  latency: number
  failNextWrite: boolean
  outage: boolean
}

const KEPT = 200
let lastId = 0

export const useNetworkStore = create<NetworkState>(() => ({
  requests: [],
  latency: 200,
  failNextWrite: false,
  outage: false,
}))

/** Adds a request to the log, and returns the function that records how it ended. */
export function logRequest(
  method: string,
  path: string,
): (outcome: Pick<LoggedRequest, 'status' | 'cacheControl'>) => void {
  const id = ++lastId
  useNetworkStore.setState(({ requests }) => ({
    requests: [{ id, method, path }, ...requests].slice(0, KEPT),
  }))
  return (outcome) =>
    useNetworkStore.setState(({ requests }) => ({
      requests: requests.map((request) =>
        request.id === id ? { ...request, ...outcome } : request,
      ),
    }))
}
