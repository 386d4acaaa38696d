import Fastify, { type FastifyInstance } from 'fastify'
import { expect, it, onTestFinished, vi } from 'vitest'
import { changeFeed, combineHandlers, restHandler, restRepository } from '../rest/index.ts'
import { createListings, everyOperation, listing } from '../rest/testing/listing.ts'
import { toNodeHandler } from './index.ts'

const createApi = () =>
  restHandler(listing, createListings(), { basePath: '/api', operations: everyOperation })

async function start(app: FastifyInstance) {
  onTestFinished(() => app.close())
  const origin = await app.listen({ port: 0, host: '127.0.0.1' })
  return {
    origin,
    client: restRepository(listing, { baseUrl: `${origin}/api`, operations: everyOperation }),
  }
}

it('serves from a plugin that leaves bodies unread', async () => {
  const feed = changeFeed([listing], { authorize: 'public', path: '/api/changes' })
  const node = toNodeHandler(combineHandlers(createApi(), feed))
  const app = Fastify({ forceCloseConnections: true })
  app.addHook('onRequest', async (_request, reply) => void reply.header('Vary', 'Origin'))
  app.post('/echo', async ({ body }) => body)
  await app.register(async (plugin) => {
    plugin.removeAllContentTypeParsers()
    plugin.addContentTypeParser('*', (_request, _body, done) => done(null))
    plugin.all('/api/*', (request, reply) => {
      reply.hijack()
      for (const [name, value] of Object.entries(reply.getHeaders())) {
        if (value !== undefined) reply.raw.setHeader(name, value)
      }
      node(request.raw, reply.raw)
    })
  })
  const { origin, client } = await start(app)

  expect(await client.update(1, { title: 'Grenier é' })).toMatchObject({ title: 'Grenier é' })
  await client.delete(2)
  expect(await client.list({ city: 'Lyon' })).toMatchObject([{ title: 'Grenier é' }])
  const { headers } = await fetch(`${origin}/api/listings/1`)
  expect(headers.get('vary')).toBe('Origin, Authorization, Cookie')
  const again = await fetch(`${origin}/api/listings/1`, {
    headers: { 'if-none-match': headers.get('etag')! },
  })
  expect(again.status).toBe(304)

  const events = await fetch(`${origin}/api/changes`)
  await feed.close()
  expect(await events.text()).toContain('event: ready')

  const echo = await fetch(`${origin}/echo`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: '{ "still": "parsed" }',
  })
  expect(await echo.json()).toEqual({ still: 'parsed' })
})

it('says so where Fastify has taken the body', async () => {
  const log = vi.spyOn(console, 'error').mockImplementation(() => {})
  onTestFinished(() => log.mockRestore())
  const node = toNodeHandler(createApi())
  const { client } = await start(
    Fastify({ forceCloseConnections: true }).all('/api/*', (request, reply) => {
      reply.hijack()
      node(request.raw, reply.raw)
    }),
  )
  await expect(client.update(1, { title: 'Lost' })).rejects.toMatchObject({ status: 500 })
  expect(String(log.mock.calls[0]?.[0])).toMatch(/body .* read already.*Fastify/)
})
