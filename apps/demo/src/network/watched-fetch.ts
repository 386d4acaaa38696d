import { logRequest, useNetworkStore } from './store.ts'

/** `fetch`, logged in the request panel and subject to its controls, whichever server answers. */
export const watchedFetch: typeof fetch = async (input, init) => {
  const request = new Request(input, init)
  const { pathname, search } = new URL(request.url)
  const finish = logRequest(request.method, pathname + search)
  const failure = stagedFailure(request)
  try {
    await new Promise((resolve) => setTimeout(resolve, useNetworkStore.getState().latency))
    const response = failure ?? (await fetch(request))
    finish({ status: response.status, cacheControl: response.headers.get('Cache-Control') })
    return response
  } catch (error) {
    finish({ status: request.signal.aborted ? 'cancelled' : 'failed' })
    throw error
  }
}

function stagedFailure({ method }: Request): Response | undefined {
  const { outage, failNextWrite } = useNetworkStore.getState()
  if (outage) return problem(503, 'The request panel has taken the API down')
  if (method === 'GET' || !failNextWrite) return undefined
  useNetworkStore.setState({ failNextWrite: false })
  return problem(403, 'The request panel refused this write')
}

function problem(status: number, detail: string): Response {
  const headers = { 'Content-Type': 'application/problem+json' }
  return Response.json({ status, detail }, { status, headers })
}
