import { setTimeout as sleep } from 'node:timers/promises'
import { expect, it, vi } from 'vitest'
import { cached, type CacheOptions, type Store } from '../index.ts'
import { createShop, deferred, PRODUCTS, testCache } from './shop.ts'

class Money {
  readonly #cents: bigint
  constructor(cents: bigint) {
    this.#cents = cents
  }
  get cents() {
    return this.#cents
  }
}

class Label {
  text = 'new'
}

const classes = [
  Label,
  { class: Money, toData: (money: Money) => money.cents, fromData: (n: bigint) => new Money(n) },
]

const FRESH = { fresh: true }

/** What every store must do. `newStore` gives an empty one; two caches over it are two processes. */
export function storeContract(newStore: () => Store) {
  function setUp(
    freshness?: Parameters<typeof createShop>[0],
    options?: object,
    more?: CacheOptions,
  ) {
    const shop = createShop(freshness)
    const store = newStore()
    const [here, there] = [testCache({ store, ...more }), testCache({ store, ...more })]
    return { ...shop, here, there, a: shop.wrap(here, options), b: shop.wrap(there, options) }
  }
  type Products = ReturnType<typeof setUp>['a']

  const reads: Record<string, (products: Products, ctx?: object) => Promise<unknown>> = {
    get: (products, ctx) => products.get(1, ctx),
    getMany: (products, ctx) => products.getMany([1, 1], ctx),
    getBy: (products, ctx) => products.getBy('sku', 'lamp', ctx),
    list: (products, ctx) => products.list({ city: 'Lyon' }, ctx),
    page: (products, ctx) => products.page({ city: 'Lyon' }, undefined, ctx),
    count: (products, ctx) => products.count({ city: 'Lyon' }, ctx),
    query: (products, ctx) => products.total({}, ctx),
  }
  const move = { city: 'Nice', price: 11 }

  it.each(Object.entries(reads))('loads %s once for both caches', async (_, read) => {
    const { a, b, table, calls } = setUp()
    const truth = await read(table)
    expect([await read(a), await read(a), await read(b)]).toEqual([truth, truth, truth])
    expect(calls).toHaveLength(1)
  })

  it.each(Object.entries(reads))('gives %s new data after a write', async (_, read) => {
    const { a, b, table } = setUp()
    await Promise.all([read(a), read(b)])
    await a.update(1, move)
    expect(await read(b, FRESH)).toEqual(await read(table))
    expect(await read(a)).toEqual(await read(table))
  })

  it.each(Object.entries(reads))(
    'neither joins nor keeps a load of %s that began before a write in the other cache',
    async (_, read) => {
      const { a, b, table, holdNext } = setUp({ consistency: 'strong' })
      const slow = holdNext()
      const early = read(a)
      await slow.reached
      await b.update(1, move)
      const truth = await read(table)
      expect(await read(a)).toEqual(truth)
      slow.release()
      expect(await early).not.toEqual(truth)
      expect([await read(a), await read(b)]).toEqual([truth, truth])
    },
  )

  it('does not keep a "no such row" that was read before the create', async () => {
    const { a, b, holdNext } = setUp()
    const slow = holdNext()
    const early = a.getBy('sku', 'rug')
    await slow.reached
    await b.create({ sku: 'rug', city: 'Lyon', price: 1 })
    slow.release()
    expect(await early).toBeNull()
    expect(await a.getBy('sku', 'rug', FRESH)).toMatchObject({ id: 4 })
  })

  it('brings a write to the other cache without being asked', async () => {
    const { a, b } = setUp()
    await b.get(1)
    await a.update(1, move)
    await vi.waitFor(async () => expect(await b.get(1)).toMatchObject(move), 10_000)
  })

  it('drops its copy at once on catchUp', async () => {
    const { a, b, here, there } = setUp()
    await b.get(1)
    let seen: unknown
    here.subscribe(async ({ tags }) => {
      await there.catchUp(tags)
      seen = await b.get(1)
    })
    await a.update(1, move)
    expect(seen).toMatchObject(move)
  })

  it('does not go to the database for ctx.fresh', async () => {
    const { a, calls } = setUp()
    await a.get(1)
    await a.get(1, FRESH)
    expect(calls).toHaveLength(1)
  })

  it('leaves other rows cached after a write', async () => {
    const { a, b, calls } = setUp()
    await a.getMany([1, 2, 3])
    await a.update(1, move)
    calls.length = 0
    expect(await b.getMany([3, 2, 1], FRESH)).toMatchObject([{ id: 3 }, { id: 2 }, move])
    expect(calls).toEqual([['getMany', [1], FRESH]])
  })

  it('loads once for 1,000 concurrent misses, and gives each its own copy', async () => {
    const { a, calls } = setUp()
    const rows = await Promise.all(Array.from({ length: 1000 }, () => a.get(1)))
    expect(calls).toHaveLength(1)
    expect(new Set(rows).size).toBe(1000)
  })

  it('acts on an invalidation that nobody waits for', async () => {
    const { a, here, table, product } = setUp()
    await a.get(1)
    await table.update(1, move)
    void here.applyChange(product, { kind: 'update', id: 1 })
    expect(await a.get(1)).toMatchObject(move)
  })

  it('keeps scopes apart, and invalidates across them', async () => {
    let tenant = 'acme'
    const { a, b, calls } = setUp({ consistency: 'strong' }, { scope: () => tenant })
    await a.get(1)
    tenant = 'globex'
    await b.get(1)
    expect(calls).toHaveLength(2)
    await b.update(1, move)
    tenant = 'acme'
    expect(await a.get(1)).toMatchObject(move)
  })

  function setUpTenants(freshness?: Parameters<typeof createShop>[0]) {
    const { product, here } = setUp(freshness)
    const world = { tenant: 'acme', loads: 0, pause: async () => {} }
    const database = {
      async get(id: number) {
        world.loads++
        await world.pause()
        return { ...PRODUCTS[0]!, id, extra: world.tenant }
      },
      list: async () => [{ ...PRODUCTS[0]!, extra: world.tenant }],
    }
    const rows = cached(product, database, { cache: here, scope: () => world.tenant })
    return { world, rows }
  }

  it('does not keep a refresh that ran after its caller had moved to another scope', async () => {
    const { world, rows } = setUpTenants({ staleTime: 1, staleWhileRevalidate: '1h' })
    await rows.get(1)
    await sleep(5)
    const moved = deferred()
    world.pause = () => moved.promise
    await rows.get(1)
    world.tenant = 'globex'
    moved.resolve()
    await sleep(100)
    world.tenant = 'acme'
    expect(await rows.get(1)).toMatchObject({ extra: 'acme' })
  })

  it("never gives, or keeps, another scope's rows when the scope changes under a read", async () => {
    const { world, rows } = setUpTenants()
    const reading = rows.list().catch((error: Error) => error.message)
    world.tenant = 'globex'
    expect(JSON.stringify(await reading)).toMatch(/"acme"|scope changed/)
    world.tenant = 'acme'
    expect(await rows.list()).toMatchObject([{ extra: 'acme' }])
  })

  it('reads through a repository that was wrapped more than once', async () => {
    const { product, here, a, calls } = setUp()
    const wrap = (inner: Products) => cached(product, inner, { cache: here, scope: 'shared' })
    const outer = wrap(wrap(a))
    expect([await outer.get(1), await outer.get(1)]).toEqual([PRODUCTS[0], PRODUCTS[0]])
    expect(calls).toHaveLength(1)
    await a.update(1, move)
    expect(await outer.get(1)).toMatchObject(move)
  })

  it('still invalidates for a write that was under way at close', async () => {
    const { a, b, here, holdNext } = setUp({ consistency: 'strong' })
    await Promise.all([a.get(2), b.get(1)])
    const hold = holdNext()
    const writing = a.update(1, move)
    await hold.reached
    await here.close()
    hold.release()
    await writing
    expect(await b.get(1)).toMatchObject(move)
  })

  it('loads again after staleTime', async () => {
    const { a, b, table } = setUp({ staleTime: 30, consistency: 'eventual' })
    await a.get(1)
    await table.update(1, move)
    await sleep(40)
    expect(await b.get(1)).toMatchObject(move)
  })

  it('writes through, but never the earlier of two writes that overlap', async () => {
    const { a, b, calls, holdNext } = setUp({ consistency: 'strong' }, { writeThrough: true })
    await a.get(2)
    await a.update(1, { price: 1 })
    calls.length = 0
    expect(await b.get(1)).toMatchObject({ price: 1 })
    expect(calls).toEqual([])

    const slow = holdNext()
    const first = a.update(1, { price: 2 })
    await slow.reached
    await b.update(1, { price: 3 })
    slow.release()
    await first
    expect([await a.get(1), await b.get(1)]).toMatchObject([{ price: 3 }, { price: 3 }])
  })

  it('does not judge a write by a cached row that another write has overtaken', async () => {
    const { a, b, table, product, here } = setUp({ consistency: 'strong' })
    const gate = deferred()
    // This database changes a field that the patch does not name.
    const update = (id: number, patch: object) =>
      gate.promise.then(() => table.update(id, { ...patch, city: 'Lyon' }))
    const slow = cached(product, { get: table.get, update }, { cache: here, scope: 'shared' })
    await slow.get(1)
    const moveBack = slow.update(1, { price: 12 })
    await b.update(1, { city: 'Nice' })
    expect(await a.count({ city: 'Lyon' })).toBe(1)
    gate.resolve()
    await moveBack
    expect(await a.count({ city: 'Lyon' })).toBe(2)
  })

  it('does not judge a write by a cached row while another has committed but not settled', async () => {
    const { a, b, holdNext } = setUp({ consistency: 'strong' })
    await a.get(1)
    const slow = holdNext()
    const away = b.update(1, { city: 'Nice' })
    await slow.reached
    expect(await a.count({ city: 'Lyon' })).toBe(1)
    await a.update(1, { city: 'Lyon', price: 12 })
    expect(await a.count({ city: 'Lyon' })).toBe(2)
    slow.release()
    await away
  })

  it.each<[string, unknown]>([
    ['JSON', { text: 'é\u2028\ud800"</script>', list: [1, null, true], $: { toJSON: 1 } }],
    ['dates', { at: new Date(5), all: [{ at: new Date(-1e14) }] }],
    ['a lone date', new Date(5)],
    ['an invalid date', [new Date(NaN), '\ud800']],
    ['numbers', [10n ** 30n, NaN, -0, Infinity]],
    ['undefined', undefined],
    ['an undefined field', { gone: undefined }],
    ['collections', new Map([[new Date(1), new Set([1, { a: 2 }])]])],
    ['bytes', [Buffer.from('abc'), new Uint16Array([1, 2, 3]).subarray(1), new ArrayBuffer(2)]],
    ['an object with no prototype', Object.assign(Object.create(null), { id: 1 })],
    ['a field named __proto__', JSON.parse('{"__proto__":{"admin":true}}')],
    ['a listed class', { label: new Label() }],
  ])('gives a hit that equals the miss, for %s', async (_, value) => {
    const { here, there } = setUp({}, {}, { classes })
    const load = vi.fn(() => value)
    for (const cache of [here, here, there]) {
      expect(await cache.remember('value', load)).toStrictEqual(value)
    }
    expect(load).toHaveBeenCalledOnce()
  })

  it('revives a class with private fields', async () => {
    const { here, there } = setUp({}, {}, { classes })
    await here.remember('price', () => new Money(0n))
    expect((await there.remember('price', () => new Money(1n))).cents).toBe(0n)
  })

  it('forgets by key, by pattern and by tag in both caches', async () => {
    const { here, there } = setUp()
    const keys = ['a', 'b', 'user:1:feed', 'user:12:feed', 'tagged', 'kept']
    const fill = (text: string) =>
      Promise.all(
        keys.map((key) =>
          there.remember(key, () => text, { tags: [key], freshness: { consistency: 'strong' } }),
        ),
      )
    await fill('old')
    await here.forget(['a', 'b'])
    await here.forget({ pattern: 'user:1:*' })
    await here.invalidate(['tagged'])
    expect(await fill('new')).toEqual(['new', 'new', 'new', 'old', 'new', 'old'])
  })

  it('peeks without loading, and refreshes for both caches', async () => {
    const { a, b, here, there, table, calls } = setUp({ consistency: 'strong' })
    expect(await there.peek(b).get(1)).toBeUndefined()
    expect(calls).toEqual([])
    await a.get(1)
    await table.update(1, move)
    expect(await there.peek(b).get(1)).toEqual(PRODUCTS[0])
    expect(await here.refresh(a).get(1)).toMatchObject(move)
    expect(await b.get(1)).toMatchObject(move)
    expect(calls).toHaveLength(2)
  })
}
