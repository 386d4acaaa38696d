type Handler = (request: Request) => Response | Promise<Response>

/** `restRepository` options that call a handler with no network, and the requests that it got. */
export function inProcess(handler: Handler) {
  const requests: Request[] = []
  const fetch = async (url: string, init: RequestInit) => {
    const request = new Request(url, init)
    requests.push(request.clone())
    return handler(request)
  }
  return { baseUrl: 'http://localhost', fetch, requests }
}

export function get(path: string, headers?: HeadersInit, method = 'GET') {
  return new Request(`http://localhost${path}`, { method, headers })
}

/** A request with a JSON body, or with a string as it is. */
export function send(method: string, path: string, body?: unknown, headers?: object) {
  return new Request(`http://localhost${path}`, {
    method,
    headers: { 'content-type': 'application/json', ...headers },
    body: typeof body === 'string' ? body : JSON.stringify(body),
  })
}
