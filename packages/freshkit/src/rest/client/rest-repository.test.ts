import { describe, expect, it, vi } from 'vitest'
import { z } from 'zod'
import {
  defineEntity,
  NotFoundError,
  RepositoryError,
  ValidationError,
  VersionConflictError,
} from '../../core/index.ts'
import { restRepository } from '../index.ts'
import { inProcess } from '../testing/in-process.ts'
import { listen } from '../testing/listen.ts'
import { everyOperation, listing, loft } from '../testing/listing.ts'

function replying(body: unknown, init?: ResponseInit) {
  const text = typeof body === 'string' || body === null ? body : JSON.stringify(body)
  const api = inProcess(() => new Response(text, init))
  return { ...api, client: restRepository(listing, { ...api, operations: everyOperation }) }
}

const lineOf = ({ method, url }: Request) => `${method} ${url.replace('http://localhost', '')}`

describe('under Next.js', () => {
  it('lets through the errors that steer a render', async () => {
    const signal = Object.assign(new Error('Dynamic server usage'), {
      digest: 'DYNAMIC_SERVER_USAGE',
    })
    const raise = () => Promise.reject(signal)
    for (const options of [{ fetch: raise }, { unwrap: raise }]) {
      const client = restRepository(listing, {
        ...inProcess(() => Response.json(loft)),
        ...options,
      })
      await expect(client.get(1)).rejects.toBe(signal)
    }
  })

  it('gives each read a signal, without which a render would reuse an earlier reply', async () => {
    const fetch = vi.fn(async (_url: string, _init: RequestInit) => Response.json(loft))
    await restRepository(listing, { baseUrl: '/api', fetch }).get(1)
    expect(fetch.mock.calls[0]![1].signal).toBeInstanceOf(AbortSignal)
  })
})

describe('requests', () => {
  it('has exactly the operations that were asked for', () => {
    const names = (operations?: never[]) =>
      Object.keys(restRepository(listing, { baseUrl: '', operations }))
    expect(names()).toEqual(['get', 'list', 'create', 'update', 'delete'])
    expect(names(['count', 'discount'] as never[])).toEqual(['count', 'discount'])
    expect(() => names(['lst'] as never[])).toThrow('listing has no operation "lst"; use get,')
    expect(() => restRepository(listing, {} as never)).toThrow('needs a baseUrl')
  })

  it('sends each operation to its documented route', async () => {
    const { client, requests } = replying(null, { status: 204 })
    await client.get(7, { variant: 'fr' })
    await client.getMany([7, 8])
    await client.getBy('slug', 'loft')
    await client.list({ city: 'Lyon', deleted: true })
    await client.page({ city: 'Lyon' }, 2)
    await client.update(7, {})
    await client.delete(7)
    await client.restore(7)
    await client.forceDelete(7)
    await client.deleteMany([7, 8])
    await client.discount(7, { by: 5 })
    expect(requests.map(lineOf)).toEqual([
      'GET /listings/7?~variant=fr',
      'GET /listings/-/getMany?id=7&id=8',
      'GET /listings/-/getBy?slug=loft',
      'GET /listings?city=Lyon&deleted=true',
      'GET /listings/-/page?city=Lyon&~cursor=2',
      'PATCH /listings/7',
      'DELETE /listings/7',
      'POST /listings/7/restore',
      'DELETE /listings/7/forceDelete',
      'POST /listings/-/deleteMany',
      'POST /listings/7/discount',
    ])
  })

  it('makes no request for no ids', async () => {
    const { client, requests } = replying([])
    expect(await client.getMany([])).toEqual([])
    await client.deleteMany([])
    expect(requests).toEqual([])
  })

  it('refuses a missing id, which would name another route', async () => {
    const { client, requests } = replying(null, { status: 204 })
    await expect(client.delete(undefined as never)).rejects.toThrow('needs a value for :id')
    expect(requests).toEqual([])
  })

  it('always revalidates, and asks for new headers each time', async () => {
    const api = replying([])
    let token = 0
    const headers = async () => ({ authorization: `Bearer ${++token}` })
    const client = restRepository(listing, { ...api, headers })
    await client.list()
    await client.list({}, { fresh: true })
    expect(api.requests.map((sent) => [sent.cache, sent.headers.get('authorization')])).toEqual([
      ['no-cache', 'Bearer 1'],
      ['reload', 'Bearer 2'],
    ])
  })

  it("adds no header and no parameter for a write's origin", async () => {
    const { client, requests } = replying(loft)
    await client.update(1, {}, { origin: 'tab-1' })
    expect(lineOf(requests[0]!)).toBe('PATCH /listings/1')
    expect([...requests[0]!.headers.keys()]).toEqual(['accept', 'content-type'])
  })

  it('rejects with the abort itself when its signal fires', async () => {
    const controller = new AbortController()
    const client = restRepository(listing, { baseUrl: await listen(() => controller.abort()) })
    await expect(client.get(1, { signal: controller.signal })).rejects.toMatchObject({
      name: 'AbortError',
    })
  })
})

describe('an API with ways of its own', () => {
  it('takes a path, a method and an envelope', async () => {
    const api = replying({ data: loft })
    const client = restRepository(listing, {
      ...api,
      baseUrl: 'http://localhost/v2/',
      path: 'homes',
      wrap: (data) => ({ data }),
      unwrap: (body) => body.data,
      routes: { update: { method: 'PUT', path: '/homes/:id/' } },
    })
    expect(await client.update(1, { title: 'Loft' })).toEqual(loft)
    expect(await client.get(1)).toEqual(loft)
    expect(api.requests.map(lineOf)).toEqual(['PUT /v2/homes/1/', 'GET /v2/homes/1'])
    expect(await api.requests[0]!.json()).toEqual({ data: { title: 'Loft' } })
  })

  it('fills a path from params, searches by POST, and pages by its own names', async () => {
    const api = replying([loft], { headers: { 'x-total-count': '41' } })
    const client = restRepository(listing, {
      ...api,
      operations: ['list', 'page', 'getBy', 'count'],
      routes: {
        list: { path: '/cities/:city/listings' },
        getBy: { path: '/by/:field/:value', unwrap: (rows) => rows[0] },
        count: { method: 'POST', path: '/search', unwrap: (rows) => rows.length },
        page: {
          path: '/listings',
          query: ({ params, cursor }) => ({ ...params, _page: cursor }),
          unwrap: (rows, { headers }) => ({ rows, total: Number(headers.get('x-total-count')) }),
        },
      },
    })
    await client.list({ city: 'a/b c', deleted: false })
    expect(await client.getBy('slug', '..')).toEqual(loft)
    expect(await client.count({ city: 'Lyon' })).toBe(1)
    expect(await client.page({ city: 'Lyon' }, 3)).toEqual({ rows: [loft], total: 41 })
    expect(api.requests.map(lineOf)).toEqual([
      'GET /cities/a%2Fb%20c/listings?deleted=false',
      'GET /by/slug/$..',
      'POST /search',
      'GET /listings?city=Lyon&_page=3',
    ])
    expect(await api.requests[2]!.json()).toEqual({ city: 'Lyon' })
  })

  it("refuses OpenAPI's form of a path, whose 404 would read as a missing row", () => {
    const routes = { get: { path: '/homes/{id}' } }
    expect(() => restRepository(listing, { baseUrl: '', routes })).toThrow(
      'write each {name} in /homes/{id} as :name',
    )
  })

  it('refuses a route for an operation that it was not given', () => {
    const routes: any = { count: { path: '/homes/total' } }
    expect(() => restRepository(listing, { baseUrl: '', routes })).toThrow(
      'route for count: add it',
    )
  })

  it('suggests unwrap for a row in an envelope, and not for a wrong field', async () => {
    await expect(replying({ data: loft }).client.get(1)).rejects.toThrow(
      'it has data; if that is an envelope, set unwrap',
    )
    await expect(replying({ ...loft, title: {} }).client.get(1)).rejects.toThrow(
      'fails the schema: title:',
    )
  })

  it('does not show a wrong unwrap as an empty list', async () => {
    const client = restRepository(listing, {
      ...replying({ items: [] }),
      unwrap: (body) => body.data,
    })
    await expect(client.list()).rejects.toThrow('unwrap found nothing')
  })

  it.each([
    { issues: [{ path: 'address.city', message: 'is blank' }] },
    { errors: [{ pointer: '#/address/city', detail: 'is blank' }] },
    { errors: [{ source: { pointer: '/data/attributes/address/city' }, detail: 'is blank' }] },
    { errors: { 'address.city': ['is blank'] } },
  ])('finds the fields of a 422 in %j', async (body) => {
    await expect(replying(body, { status: 422 }).client.update(1, {})).rejects.toMatchObject({
      message: expect.stringContaining('failed with 422: address.city: is blank'),
      issues: [{ path: 'address.city', message: 'is blank' }],
    })
  })
})

describe('replies', () => {
  const event = defineEntity({
    name: 'event',
    schema: z.object({
      id: z.string(),
      at: z.string().transform((text) => new Date(text)),
      host: z.object({ name: z.string() }),
    }),
  })
  const events = (body: unknown) => restRepository(event, replying(body))
  const at = '2030-01-02T00:00:00.000Z'

  it('are parsed by the schema', async () => {
    const row = { id: 'a', at, host: { name: 'Ann' } }
    const parsed = { ...row, at: new Date(at) }
    expect(await events(row).get('a')).toEqual(parsed)
    expect(await events([row]).list()).toEqual([parsed])
    expect(await events(row).update('a', {})).toEqual(parsed)
  })

  it.each([[''], ['OK'], ['null'], [{ at }], [{ id: 'a', at }], [{ id: 'a', at, host: {} }]])(
    'to a write are a success, with nothing unparsed handed on, when they are %j',
    async (body) => {
      expect(await events(body).update('a', {})).toBeUndefined()
    },
  )

  it.each([
    [{ id: 7 }, 'the reply fails the schema: id:'],
    [[], 'expected a row but found array'],
    ['<!doctype html><h1>Sign in</h1>', 'the reply is an HTML page'],
    ['{"id":', 'the reply is not JSON'],
  ])('to a write are an error that is no refusal when they are %j', async (body, cause) => {
    const error = await events(body)
      .update('a', {})
      .catch((thrown: unknown) => thrown)
    expect(error).toBeInstanceOf(RepositoryError)
    expect(error).toMatchObject({
      status: 200,
      message: expect.stringContaining(`PATCH http://localhost/events/a failed: ${cause}`),
    })
  })

  it('to an update gain no default for a field that they lack, but keep a computed one', async () => {
    const schema = z
      .object({ id: z.string(), tags: z.array(z.string()).default([]) })
      .transform((row) => ({ ...row, label: `#${row.id}` }))
    const post = defineEntity({ name: 'post', schema })
    const update = (reply: object) => restRepository(post, replying(reply)).update('a', {})
    expect(await update({ id: 'a' })).toBeUndefined()
    expect(await update({ id: 'a', tags: ['x'] })).toEqual({ id: 'a', tags: ['x'], label: '#a' })
  })

  it('that do not fit a read say where, and what may help', async () => {
    await expect(replying([loft, { id: 2 }]).client.list()).rejects.toThrow('at row 1: slug:')
    await expect(replying({ data: [] }).client.list()).rejects.toThrow(
      'object with data; set unwrap',
    )
    await expect(replying('"3"').client.count()).rejects.toThrow('expected a number')
    await expect(replying([1]).client.cheapest({ below: 1 })).rejects.toThrow('fails the schema')
    await expect(replying('<html>').client.delete(1)).rejects.toThrow('an HTML page')
  })

  it('of 404 are null for a row, and an error otherwise', async () => {
    const { client } = replying('', { status: 404 })
    expect(await client.get(1)).toBeNull()
    expect(await client.getBy('slug', 'x')).toBeNull()
    await expect(client.list()).rejects.toThrow(NotFoundError)
  })

  it.each([
    [403, RepositoryError],
    [404, NotFoundError],
    [412, VersionConflictError],
    [422, ValidationError],
  ])('of %i throw the matching error, with the reason', async (status, type) => {
    const failure = replying({ detail: 'No' }, { status }).client.delete(1)
    await expect(failure).rejects.toThrow(type)
    await expect(failure).rejects.toMatchObject({
      status,
      message: `DELETE http://localhost/listings/1 failed with ${status}: No`,
      cause: { detail: 'No' },
    })
  })

  it("that are a proxy's error page do not fill the message with it", async () => {
    await expect(replying('<html>…</html>', { status: 502 }).client.get(1)).rejects.toMatchObject({
      status: 502,
      message: 'GET http://localhost/listings/1 failed with 502: the reply is an HTML page',
    })
  })

  it('that never come leave the outcome unknown', async () => {
    const baseUrl = await listen((req) => req.destroy())
    await expect(restRepository(listing, { baseUrl }).delete(1)).rejects.toMatchObject({
      name: 'RepositoryError',
      status: undefined,
      message: expect.stringContaining(`DELETE ${baseUrl}/listings/1 failed: fetch failed`),
    })
  })

  it.each([
    ['120', [[{ age: 120_000 }]]],
    ['-1', []],
    ['soon', []],
  ])('report an Age of %s only if it is one', async (age, calls) => {
    const report = vi.fn()
    await replying(loft, { headers: { age } }).client.get(1, { report })
    expect(report.mock.calls).toEqual(calls)
  })
})
