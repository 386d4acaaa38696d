import type { ServerResponse } from 'node:http'

/**
 * Closes the socket as soon as an event stream ends or fails. The adapter would learn of a failure
 * only at its next read, which never comes while it waits for a client that has stopped reading.
 */
export function closeWithStream(response: Response, res: ServerResponse): Response {
  if (!response.body || !response.headers.get('content-type')?.startsWith('text/event-stream')) {
    return response
  }
  // `server.close()` spares a socket in use, and the client's retries would then keep it in use.
  res.shouldKeepAlive = false
  const reader = response.body.getReader()
  reader.closed.catch(() => res.destroy())
  const source: UnderlyingDefaultSource<Uint8Array> = {
    async pull(controller) {
      const { done, value } = await reader.read()
      if (done) controller.close()
      else controller.enqueue(value)
    },
    cancel: (reason) => reader.cancel(reason),
  }
  return new Response(new ReadableStream(source, { highWaterMark: 0 }), response)
}
