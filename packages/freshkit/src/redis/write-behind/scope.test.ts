import { AsyncLocalStorage } from 'node:async_hooks'
import { expect, it, onTestFinished, vi } from 'vitest'
import { describeWith } from '../../../../../test/describe-with.ts'
import { defineEntity, memoryRepository, ValidationError, type Id } from '../../core/index.ts'
import { cached, createCache } from '../../server/index.ts'
import { useRedis } from './testing/drafts.ts'
import type { FlushContext } from './types.ts'
import { writeBehind } from './write-behind.ts'

describeWith(['redis'], 'write-behind with a scope', () => {
  const redis = useRedis()
  const note = defineEntity({ name: 'note' })
  const tenant = new AsyncLocalStorage<string>()
  const scope = () => tenant.getStore()

  /** Tenants `a` and `b` each have notes 1 and 2. */
  function setUp() {
    const table = () => memoryRepository(note, [{ id: 1 }, { id: 2 }])
    const tables = { a: table(), b: table() }
    const of = (ctx?: FlushContext) => tables[(ctx?.scope ?? scope()) as 'a' | 'b']
    const db = {
      get: (id: Id, ctx?: FlushContext) => of(ctx).get(id),
      getMany: (ids: Id[], ctx?: FlushContext) => of(ctx).getMany(ids),
      create: (input: {}, ctx?: FlushContext) => of(ctx).create(input),
      update: vi.fn((id: Id, patch: {}, ctx?: FlushContext) => of(ctx).update(id, patch)),
      delete: (id: Id, ctx?: FlushContext) => of(ctx).delete(id),
      deleteMany: (ids: Id[], ctx?: FlushContext) => of(ctx).deleteMany(ids),
    }
    const cache = createCache()
    onTestFinished(() => cache.close())
    const notes = cached(note, writeBehind(note, db, redis.options({ scope })), { cache, scope })
    return { tables, db, cache, notes }
  }

  it("shows no tenant another's pending writes", async () => {
    const { notes } = setUp()
    await tenant.run('a', async () => {
      await notes.update(1, { text: 'secret' })
      await notes.delete(2)
      await notes.create({ id: 9 })
      expect(await notes.getMany([1, 2, 9])).toEqual([{ id: 1, text: 'secret' }, { id: 9 }])
    })
    await tenant.run('b', async () => {
      expect(await notes.get(9)).toBeNull()
      expect(await notes.getMany([1, 2])).toEqual([{ id: 1 }, { id: 2 }])
    })
  })

  it('saves each write in its own scope, whoever flushes', async () => {
    const { tables, notes } = setUp()
    for (const name of ['a', 'b']) {
      await tenant.run(name, async () => {
        await notes.create({ id: 9, by: name })
        await notes.update(9, { [name]: true })
        await notes.delete(1)
        await notes.delete(2)
      })
    }
    await tenant.run('b', () => notes.flush())
    expect(await tables.a.list()).toEqual([{ id: 9, by: 'a', a: true }])
    expect(await tables.b.list()).toEqual([{ id: 9, by: 'b', b: true }])
  })

  it("saves its own scope's pending writes before a direct one", async () => {
    const { tables, notes } = setUp()
    for (const name of ['a', 'b']) await tenant.run(name, () => notes.update(1, { text: 'first' }))
    await tenant.run('a', () => notes.update(1, { more: true }, { variant: 'fr' }))
    expect(await tables.a.get(1)).toEqual({ id: 1, text: 'first', more: true })
    expect(await tables.b.get(1)).toEqual({ id: 1 })
  })

  it('keeps a dead letter in its scope', async () => {
    const { tables, db, notes } = setUp()
    for (const name of ['a', 'b']) {
      db.update.mockRejectedValueOnce(new ValidationError('no'))
      await tenant.run(name, () => notes.update(1, { text: name }))
    }
    await notes.flush()
    expect(await notes.queue.discard([1], 'b')).toBe(1)
    expect(await tenant.run('b', () => notes.queue.replay([1]))).toBe(0)
    expect(await notes.queue.deadLetters()).toMatchObject([{ id: 1, scope: 'a' }])
    expect(await notes.queue.replay()).toBe(1)
    await notes.flush()
    expect(await tables.a.get(1)).toEqual({ id: 1, text: 'a' })
  })

  /** Both tenants have a dead letter for each of their notes. */
  async function withDeadLetters() {
    const { db, notes } = setUp()
    db.update.mockRejectedValue(new ValidationError('no'))
    for (const name of ['a', 'b']) {
      for (const id of [1, 2]) await tenant.run(name, () => notes.update(id, { text: name }))
    }
    await notes.flush()
    return notes.queue
  }

  it("lists and replays only the caller's dead letters, and all where there is no caller", async () => {
    const queue = await withDeadLetters()
    const scopes = async (...args: Parameters<typeof queue.deadLetters>) =>
      (await queue.deadLetters(...args)).map((letter) => letter.scope).join('')
    expect(await scopes()).toHaveLength(4)
    for (const name of ['a', 'b']) {
      expect(await tenant.run(name, scopes)).toBe(name + name)
      expect(await tenant.run(name, () => scopes(1))).toBe(name)
    }
    expect(await tenant.run('a', () => scopes(10, 'b'))).toBe('bb')
    expect(await tenant.run('a', () => queue.replay())).toBe(2)
    expect(await scopes()).toBe('bb')
  })

  it('refuses to replay or discard by id with no scope', async () => {
    const queue = await withDeadLetters()
    await expect(queue.replay([1])).rejects.toThrow('replay(ids, scope)')
    await expect(queue.discard([1])).rejects.toThrow('discard(ids, scope)')
    expect(await queue.replay([1], 'a')).toBe(1)
  })

  it('reports a failed save, and does not wait for it', async () => {
    const { db, notes } = setUp()
    db.update.mockRejectedValueOnce(new Error('down'))
    await tenant.run('a', () => notes.update(1, { text: 'a' }))
    await expect(notes.flush()).rejects.toThrow('down')
    expect(db.update).toHaveBeenCalledTimes(1)
  })

  it('refuses a write with no scope, or with one that names no tenant', async () => {
    const { notes } = setUp()
    await expect(notes.update(1, {})).rejects.toThrow('scope gave nothing')
    const options = redis.options({ scope: async () => 'a' } as never)
    await expect(writeBehind(note, memoryRepository(note), options).delete(1)).rejects.toThrow(
      'what scope returns must be',
    )
    expect((await notes.stats()).backlog).toBe(0)
  })

  it('refuses to be combined with a cache that would mix scopes', () => {
    const { db, cache } = setUp()
    const queued = (over: object, options = {}) => writeBehind(note, over, redis.options(options))
    expect(() => cached(note, queued(db), { cache, scope })).toThrow('give writeBehind')
    expect(() => cached(note, queued(db, { scope }), { cache, scope: 'shared' })).toThrow(
      'scope must be a function',
    )
    expect(() => queued(cached(note, db, { cache, scope }))).toThrow('cached around')
    expect(() => queued(cached(note, db, { cache, scope: 'shared' }), { scope })).toThrow(
      'cached around',
    )
  })

  it('refuses such a cache where either wrapper was spread into another object', () => {
    const { db, cache } = setUp()
    const queued = (over: object, options = {}) => writeBehind(note, over, redis.options(options))
    expect(() => cached(note, { ...queued(db) }, { cache, scope })).toThrow('give writeBehind')
    expect(() => cached(note, { ...queued(db, { scope }) }, { cache, scope: 'shared' })).toThrow(
      'scope must be a function',
    )
    expect(() => queued({ ...cached(note, db, { cache, scope }) })).toThrow('cached around')
    expect(() => queued({ ...cached(note, db, { cache, scope: 'shared' }) }, { scope })).toThrow(
      'cached around',
    )
  })
})
