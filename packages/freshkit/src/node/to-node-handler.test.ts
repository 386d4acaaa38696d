import { once } from 'node:events'
import { Agent, request, type IncomingMessage, type RequestListener } from 'node:http'
import { gzipSync } from 'node:zlib'
import { getRequestListener } from '@hono/node-server'
import express, { type RequestHandler } from 'express'
import { Hono } from 'hono'
import { afterEach, describe, expect, it, onTestFinished, vi } from 'vitest'
import { defineEntity, memoryRepository, type Context } from '../core/index.ts'
import {
  cacheHeaders,
  changeFeed,
  combineHandlers,
  restHandler,
  restRepository,
} from '../rest/index.ts'
import { listen } from '../rest/testing/listen.ts'
import { createListings, everyOperation, listing, loft } from '../rest/testing/listing.ts'
import { toNodeHandler } from './index.ts'

const host = defineEntity({ name: 'host' })
const json = { 'content-type': 'application/json' }

afterEach(() => void vi.restoreAllMocks())

function createApi(basePath = '/api') {
  return combineHandlers(
    restHandler(listing, createListings(), {
      basePath,
      operations: everyOperation,
      maxBodyBytes: 1000,
    }),
    restHandler(host, memoryRepository(host, [{ id: 'a/b' }]), { basePath }),
  )
}

const behind = (...middleware: RequestHandler[]) =>
  express().use([...middleware, toNodeHandler(createApi())])

const servers: Record<string, () => RequestListener> = {
  'node:http': () => toNodeHandler(createApi()),
  Express: () => behind(),
  'Express after express.json': () => behind(express.json(), express.urlencoded()),
  'Express after express.raw': () => behind(express.raw({ type: '*/*' })),
  'Express after express.text': () => behind(express.text({ type: '*/*' })),
  'Express at a mount path': () => express().use('/api', toNodeHandler(createApi())),
  'Express at a mount path, with no basePath': () =>
    express().use('/api', toNodeHandler(createApi(''))),
  Hono: () => {
    const api = createApi()
    const app = new Hono().all('/api/*', (c) => api(c.req.raw))
    return getRequestListener(app.fetch, { overrideGlobalObjects: false })
  },
}

describe.each(Object.entries(servers))('under %s', (_, create) => {
  it('serves the reads and writes of several entities', async () => {
    const baseUrl = `${await listen(create())}/api`
    const listings = restRepository(listing, { baseUrl, operations: everyOperation })
    expect(await listings.update(1, { title: 'Grenier é' })).toMatchObject({ title: 'Grenier é' })
    await listings.delete(2)
    expect(await listings.list({ city: 'Lyon' })).toMatchObject([{ title: 'Grenier é' }])
    expect(await listings.restore(2)).toMatchObject({ deletedAt: null })
    expect(await restRepository(host, { baseUrl }).get('a/b')).toEqual({ id: 'a/b' })
  })

  it.each(['', '/', '?from=/listings'])(
    'names the whole path of a row created at listings%s',
    async (end) => {
      const { headers } = await fetch(`${await listen(create())}/api/listings${end}`, {
        method: 'POST',
        headers: json,
        body: JSON.stringify({ slug: 'hut', title: 'Hut', city: 'Gap', price: 20 }),
      })
      expect(headers.get('location')).toBe('/api/listings/4')
    },
  )

  it('answers HEAD and a conditional request with no body', async () => {
    const url = `${await listen(create())}/api/listings/1`
    const head = await fetch(url, { method: 'HEAD' })
    expect(head.headers.get('content-length')).toBe(`${JSON.stringify(loft).length}`)
    const again = await fetch(url, { headers: { 'if-none-match': head.headers.get('etag')! } })
    expect([again.status, await again.text()]).toEqual([304, ''])
  })

  it('refuses a form, an empty body and a body that is too large', async () => {
    const url = `${await listen(create())}/api/listings/1`
    const patch = async (init: RequestInit) =>
      (await fetch(url, { method: 'PATCH', ...init })).status
    expect(await patch({ body: new URLSearchParams({ title: 'Form' }) })).toBe(415)
    expect(await patch({ headers: json })).toBe(400)
    expect(await patch({ headers: json, body: JSON.stringify({ title: 'x'.repeat(2000) }) })).toBe(
      413,
    )
  })
})

it('passes other paths on to the next Express route', async () => {
  const app = behind().get('/api/listings/1/photos', (_, res) => void res.json(['front']))
  expect(await (await fetch(`${await listen(app)}/api/listings/1/photos`)).json()).toEqual([
    'front',
  ])
})

it('leaves an operation that it does not serve to a hand-written route', async () => {
  const app = express()
    .use(toNodeHandler(restHandler(listing, createListings())))
    .patch('/listings/:id', (_, res) => void res.json({ ...loft, title: 'By hand' }))
  const client = restRepository(listing, { baseUrl: await listen(app), operations: everyOperation })
  expect(await client.update(1, {})).toMatchObject({ title: 'By hand' })
  await expect(client.getBy('slug', 'loft')).rejects.toThrow('404: the reply is an HTML page')
})

it('answers other paths with a problem where nothing comes next', async () => {
  const origin = await listen(toNodeHandler(createApi()))
  for (const path of ['/elsewhere', '//', '//host/api/listings']) {
    expect(await (await fetch(origin + path)).json()).toMatchObject({ status: 404 })
  }
})

it.each([
  ['//', 404],
  ['//[', 404],
  ['//host/changes', 404],
  ['/\\', 400],
  ['http://[/changes', 400],
  ['*', 400],
  ['http://localhost/api/listings/1', 200],
])('answers the target %s with %i beside a feed, and goes on serving', async (path, status) => {
  const feed = changeFeed([listing], { authorize: 'public' })
  onTestFinished(() => feed.close())
  expect(feed.matches(path)).toBe(false)
  vi.spyOn(console, 'error').mockImplementation(() => {})
  const origin = await listen(toNodeHandler(combineHandlers(createApi(), feed)))
  const [reply] = (await once(request(origin, { path }).end(), 'response')) as [IncomingMessage]
  expect(reply.resume().statusCode).toBe(status)
  expect((await fetch(`${origin}/api/listings/1`)).status).toBe(200)
})

describe('a `matches` that throws', () => {
  const failure = new Error('secret')
  const matches = (): boolean => {
    throw failure
  }
  const handler = toNodeHandler(Object.assign(() => new Response('served'), { matches }))

  it('is logged and answered with a 500', async () => {
    const log = vi.spyOn(console, 'error').mockImplementation(() => {})
    const response = await fetch(await listen(handler))
    expect(await response.json()).toEqual({
      type: 'about:blank',
      title: 'Internal Server Error',
      status: 500,
    })
    expect(log).toHaveBeenCalledWith(failure)
  })

  it('goes to `next` where there is one', async () => {
    const next = vi.fn()
    await fetch(await listen((req, res) => (handler(req, res, next), res.end())))
    expect(next.mock.calls).toEqual([[failure]])
  })
})

it('takes a body that a parser has decompressed', async () => {
  const response = await fetch(`${await listen(behind(express.json()))}/api/listings/1`, {
    method: 'PATCH',
    headers: { ...json, 'content-encoding': 'gzip' },
    body: gzipSync('{"title":"Zipped"}'),
  })
  expect(await response.json()).toMatchObject({ title: 'Zipped' })
})

it('keeps the Vary of earlier middleware', async () => {
  const app = behind((_, res, next) => (res.vary('Origin'), next()))
  const { headers } = await fetch(`${await listen(app)}/api/listings`)
  expect(headers.get('vary')).toBe('Origin, Authorization, Cookie')
  expect(headers.get('cache-control')).toMatch(/^public/)
})

const cookieSetters: Record<string, RequestHandler> = {
  'before the handler': (_, res, next) => (res.cookie('sid', '1'), next()),
  // As session middleware does, through the on-headers package.
  'as the head is written': (_, res, next) => {
    const writeHead = res.writeHead.bind(res) as (status: number) => typeof res
    res.writeHead = ((status: number, _text: string, headers: Record<string, string>) => {
      for (const [name, value] of Object.entries(headers)) res.setHeader(name, value)
      res.appendHeader('Set-Cookie', 'sid=1')
      return writeHead(status)
    }) as typeof res.writeHead
    next()
  },
}

it.each(Object.entries(cookieSetters))('is not public with a cookie set %s', async (_, setter) => {
  const { headers } = await fetch(`${await listen(behind(setter))}/api/listings`)
  expect(headers.get('set-cookie')).toMatch(/^sid=1/)
  expect(headers.get('cache-control')).toBe('private, max-age=300, stale-while-revalidate=30')
})

it('refuses an upload before it ends, and then serves the same connection again', async () => {
  const url = `${await listen(toNodeHandler(createApi()))}/api/listings/1`
  const agent = new Agent({ keepAlive: true, maxSockets: 1 })
  onTestFinished(() => agent.destroy())
  const upload = request(url, { method: 'PATCH', headers: json, agent })
  upload.write(' '.repeat(2000))
  const [refusal] = (await once(upload, 'response')) as [IncomingMessage]
  expect(refusal.resume().statusCode).toBe(413)
  upload.end(' '.repeat(500_000))
  const [next] = (await once(request(url, { agent }).end(), 'response')) as [IncomingMessage]
  expect(next.resume().statusCode).toBe(200)
})

it('aborts a read when its client leaves', async () => {
  let signal: AbortSignal | undefined
  const list = (_: unknown, ctx?: Context) => ((signal = ctx?.signal), new Promise<never>(() => {}))
  const url = `${await listen(toNodeHandler(restHandler(listing, { list })))}/listings`
  const leaving = request(url)
    .on('error', () => {})
    .end()
  await vi.waitUntil(() => signal, 10_000)
  expect(signal!.aborted).toBe(false)
  leaving.destroy()
  await vi.waitUntil(() => signal!.aborted, 10_000)
})

it("closes a feed's socket with it, so that retries cannot keep a closing server up", async () => {
  const feed = changeFeed([listing], { authorize: 'public' })
  const agent = new Agent({ keepAlive: true })
  onTestFinished(() => agent.destroy())
  const url = `${await listen(toNodeHandler(feed))}/changes`
  const [stream] = (await once(request(url, { agent }).end(), 'response')) as [IncomingMessage]
  expect(stream.headers.connection).toBe('close')
  const closed = once(stream.socket, 'close')
  feed.disconnect()
  await once(stream.resume(), 'end')
  await closed
})

it('gives a hand-written Express route its headers', async () => {
  const app = express().get('/featured', (req, res) => {
    res.set(cacheHeaders(listing, req, { operation: 'list' })).json([loft])
  })
  const url = `${await listen(app)}/featured`
  const control = async (headers = {}) =>
    (await fetch(url, { headers })).headers.get('cache-control')
  expect(await control()).toMatch(/^public, max-age=300/)
  expect(await control({ cookie: 'sid=1' })).toMatch(/^private, max-age=300/)
})
