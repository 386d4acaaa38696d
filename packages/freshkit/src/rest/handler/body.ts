import { parseJson } from '../wire/text.ts'
import { refuse } from './problem.ts'

const MAX_DEPTH = 64

const JSON_TYPE = /^application\/([\w.-]+\+)?json\s*(;|$)/i

/** The request's JSON, or `undefined` where it has no body. Reading stops at `limit` bytes. */
export async function readBody(request: Request, limit: number): Promise<unknown> {
  const { headers } = request
  const type = headers.get('content-type')
  const notJson = (): never => refuse(415, 'Send JSON, with Content-Type: application/json')
  // Any site can make a browser send a POST with no type, cookies included; JSON needs a preflight.
  if (type === null ? headers.has('origin') : !JSON_TYPE.test(type)) notJson()
  if (!/^(identity)?$/i.test(headers.get('content-encoding') ?? '')) {
    refuse(415, 'Send the body uncompressed')
  }
  const text = await readText(request, limit)
  if (!text) return undefined
  if (type === null) notJson()
  const json = parseJson(text)
  if (json === undefined) refuse(400, 'The body is not valid JSON')
  disarm(json)
  return json
}

async function readText(request: Request, limit: number): Promise<string> {
  const tooLarge = (): never => refuse(413, `The body is over ${limit} bytes`)
  if (Number(request.headers.get('content-length')) > limit) tooLarge()
  // Firefox has no `Request.body`, which matters where a mock runs in the page.
  const stream = request.body === undefined ? (await request.blob()).stream() : request.body
  const reader = stream?.getReader()
  const decoder = new TextDecoder('utf-8', { fatal: true })
  let text = ''
  let size = 0
  try {
    while (reader && size <= limit) {
      const { done, value } = await reader.read()
      if (done) return text + decoder.decode()
      size += value.byteLength
      text += decoder.decode(value, { stream: true })
    }
  } catch {
    refuse(400, 'The body is cut short or is not UTF-8')
  }
  return size > limit ? tooLarge() : text
}

/** Removes the keys through which a careless merge would reach a prototype, and limits depth. */
export function disarm(value: unknown, depth: number = 0): void {
  if (typeof value !== 'object' || !value) return
  if (depth >= MAX_DEPTH) refuse(400, `The JSON is over ${MAX_DEPTH} levels deep`)
  if (value instanceof Set || value instanceof Map) return disarm([...value], depth + 1)
  const object = value as Record<string, unknown>
  for (const [key, item] of Object.entries(object)) {
    const reaches = key === 'constructor' && Object.hasOwn(Object(item) as object, 'prototype')
    if (key === '__proto__' || reaches) delete object[key]
    else disarm(item, depth + 1)
  }
}
