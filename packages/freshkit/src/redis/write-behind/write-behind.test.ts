import { AsyncLocalStorage } from 'node:async_hooks'
import { setTimeout as sleep } from 'node:timers/promises'
import * as fc from 'fast-check'
import { expect, it, vi } from 'vitest'
import { z } from 'zod'
import { describeWith } from '../../../../../test/describe-with.ts'
import { defineEntity, memoryRepository } from '../../core/index.ts'
import { draft, draftTable, eventually, gate, newDraft, useRedis } from './testing/drafts.ts'
import { writeBehind } from './write-behind.ts'

describeWith(['redis'], 'writeBehind', () => {
  const redis = useRedis()
  const setUp = (options?: Parameters<typeof redis.options>[0]) => {
    const { db, real } = draftTable()
    const open = () => writeBehind(draft, db, redis.options(options))
    return { db, real, drafts: open(), other: open() }
  }

  it('acknowledges without the database, and saves a row once for many writes', async () => {
    const { db, drafts, other } = setUp()
    await drafts.update(1, { title: 'A', body: 'kept' })
    await other.update(1, { title: 'B', body: undefined })
    expect(db.update).not.toHaveBeenCalled()
    expect(db.get).not.toHaveBeenCalled()
    await drafts.flush()
    expect(db.update.mock.calls).toEqual([[1, { title: 'B', body: 'kept' }, expect.anything()]])
    expect(await drafts.stats()).toEqual({ backlog: 0, backlogAge: 0, deadLetters: 0 })
    expect(await redis.client.xLen(redis.key('stream'))).toBe(0)
  })

  it('shows pending writes to reads by id everywhere, and to no other read', async () => {
    const { drafts, other } = setUp()
    await drafts.update(1, { slug: 'new' })
    await drafts.delete(2)
    await drafts.create(newDraft(9))
    await drafts.create(newDraft(8))
    expect(await other.get(1)).toMatchObject({ slug: 'new', title: 'Old' })
    expect(await other.get(2)).toBeNull()
    expect((await other.getMany([9, 2, 3, 77])).map(({ id }) => id)).toEqual([9, 3])
    expect(await other.getBy('slug', 'new')).toBeNull()
    expect((await other.list()).map(({ id }) => id)).toEqual([1, 2, 3])
    await other.flush()
    expect((await other.list()).map(({ id }) => id).sort((a, b) => a - b)).toEqual([1, 3, 8, 9])
  })

  it('never reads a mix of an old pending write and a newer saved one', async () => {
    const { db, real, drafts, other } = setUp()
    await drafts.update(1, { title: 'first' })
    db.get.mockImplementationOnce(async (id) => {
      await other.update(1, { title: 'second', body: 'second' })
      await other.flush()
      return real.get(id)
    })
    expect(await drafts.get(1)).toMatchObject({ title: 'second', body: 'second' })
  })

  it('keeps a write that arrives while its row is being saved', async () => {
    const { db, real, drafts, other } = setUp()
    await drafts.update(1, { title: 'first' })
    db.update.mockImplementationOnce(async (...args) => {
      await other.update(1, { title: 'second' })
      return real.update(...args)
    })
    await drafts.flush()
    expect(await drafts.get(1)).toMatchObject({ title: 'second' })
    await drafts.flush()
    expect(await real.get(1)).toMatchObject({ title: 'second' })
  })

  it('behaves as the database alone would, whatever the writes and flushes', async () => {
    const step = fc.record({
      kind: fc.constantFrom('create', 'title', 'body', 'delete', 'flush', 'race'),
      id: fc.integer({ min: 2, max: 4 }),
      text: fc.string({ minLength: 1 }),
    })
    const property = fc.asyncProperty(fc.array(step, { size: 'medium' }), async (steps) => {
      const { real, drafts, other } = setUp()
      const model = draftTable().real
      const flushes = []
      const view = async (from: Pick<typeof model, 'getMany'>) =>
        (await from.getMany([2, 3, 4])).map(({ id, title, body }) => ({ id, title, body }))
      for (const { kind, id, text } of steps) {
        const exists = !!(await model.get(id))
        if (kind === 'flush') await other.flush()
        if (kind === 'race') flushes.push(other.flush())
        for (const target of [model, drafts]) {
          if (kind === 'create' && !exists) await target.create({ ...newDraft(id), body: text })
          if (kind === 'delete' && exists) await target.delete(id)
          if (['title', 'body'].includes(kind) && exists) await target.update(id, { [kind]: text })
        }
        expect(await view(other)).toEqual(await view(model))
      }
      await Promise.all([...flushes, drafts.flush()])
      expect(await view(real)).toEqual(await view(model))
      expect(redis.errors).toEqual([])
    })
    await fc.assert(property, { seed: 7, numRuns: 40 })
  })

  it('keeps the order of calls when an earlier one is slower to validate', async () => {
    const update = z.object({ wait: z.number() }).refine(({ wait }) => sleep(wait, true))
    const note = defineEntity({ name: 'note', inputs: { update } })
    const notes = writeBehind(note, memoryRepository(note, [{ id: 1 }]), redis.options())
    await Promise.all([notes.update(1, { wait: 40 }), notes.update('1', { wait: 0 })])
    expect(await notes.get(1)).toEqual({ id: 1, wait: 0 })
  })

  it('refuses a write that a pending one or the database rules out', async () => {
    const { drafts } = setUp()
    await drafts.delete(1)
    await drafts.create(newDraft(9))
    await expect(drafts.update(1, { title: 'A' })).rejects.toMatchObject({ status: 404 })
    await expect(drafts.delete(1)).rejects.toMatchObject({ status: 404 })
    await expect(drafts.create(newDraft(9))).rejects.toMatchObject({ status: 409 })
    await expect(drafts.create(newDraft(2))).rejects.toMatchObject({ status: 409 })
  })

  it('creates a row that was missing when an update of it was queued', async () => {
    const { real, drafts } = setUp()
    await drafts.update(1, { title: 'A' })
    await expect(drafts.create(newDraft(1))).rejects.toMatchObject({ status: 409 })
    await drafts.update(9, { title: 'too early' })
    await drafts.create(newDraft(9))
    await drafts.update(9, { body: 'in time' })
    await expect(drafts.create(newDraft(9))).rejects.toMatchObject({ status: 409 })
    const row = { id: 9, title: 'Old', body: 'in time' }
    expect(await drafts.get(9)).toMatchObject(row)
    await drafts.flush()
    expect(await real.get(9)).toMatchObject(row)
    expect(await drafts.queue.deadLetters()).toEqual([])
  })

  it('refuses a create, and acknowledges none in vain, where a pending update makes the row', async () => {
    const { db, real, drafts } = setUp()
    db.update.mockImplementation((id, patch) => real.create({ ...newDraft(id), ...patch }))
    await drafts.update(9, { title: 'upserted' })
    await expect(drafts.create(newDraft(9))).rejects.toMatchObject({ status: 409 })
    await drafts.flush()
    expect(await real.get(9)).toMatchObject({ title: 'upserted' })
    expect(await drafts.queue.deadLetters()).toEqual([])
  })

  it('refuses a create that an update of its row overtakes', async () => {
    const { db, drafts, other } = setUp()
    db.get.mockImplementationOnce(() => other.update(9, { title: 'between' }).then(() => null))
    await expect(drafts.create(newDraft(9))).rejects.toMatchObject({ status: 409 })
  })

  it('replays no update ahead of a pending create', async () => {
    const { db, real, drafts } = setUp()
    await drafts.update(9, { title: 'died' })
    await drafts.flush()
    db.update.mockImplementation((id, patch) => real.create({ ...newDraft(id), ...patch }))
    await drafts.create({ ...newDraft(9), title: 'made' })
    await drafts.queue.replay()
    await drafts.flush()
    expect(await real.get(9)).toMatchObject({ title: 'made' })
    expect(await drafts.queue.deadLetters()).toEqual([])
  })

  it('takes one of two creates that race behind an update of a missing row', async () => {
    const { drafts, other } = setUp()
    await drafts.update(9, { title: 'too early' })
    const results = await Promise.allSettled([drafts, other].map((one) => one.create(newDraft(9))))
    expect(results.map(({ status }) => status).sort()).toEqual(['fulfilled', 'rejected'])
  })

  it('sends a create without an id to the database, which names the row', async () => {
    const { drafts } = setUp()
    const row = await drafts.create({ title: 'A', body: '', slug: 'a' })
    expect(row).toMatchObject({ id: 4, revision: 1 })
  })

  it('saves the pending writes of a row, and no others, before a command', async () => {
    const { real, drafts, other } = setUp()
    await other.update(1, { title: 'quiet' })
    await other.update(2, { title: 'waits' })
    expect(await drafts.shout(1, undefined)).toMatchObject({ title: 'QUIET' })
    expect(await real.get(2)).toMatchObject({ title: 'Old' })
  })

  it('refuses a command that would overtake a write that cannot be saved', async () => {
    const { db, drafts } = setUp()
    await drafts.update(1, { title: 'quiet' })
    db.update.mockRejectedValue(new Error('disk full'))
    await expect(drafts.shout(1, undefined)).rejects.toThrow(/left writes pending.*disk full/)
    expect(db.shout).not.toHaveBeenCalled()
  })

  it('checks expectedVersion against the row with its pending writes saved', async () => {
    const { real, drafts, other } = setUp()
    await other.update(1, { title: 'theirs' })
    const edit = (expectedVersion: number) =>
      drafts.update(1, { body: 'mine' }, { expectedVersion })
    await expect(edit(1)).rejects.toMatchObject({ status: 412 })
    await edit(2)
    expect(await real.get(1)).toMatchObject({ title: 'theirs', body: 'mine', revision: 3 })
  })

  it('sends a write with a ctx of its own to the database, with that ctx', async () => {
    const { db, drafts } = setUp()
    const ctx = { fresh: true, transaction: {} }
    await drafts.update(1, { title: 'queued' })
    await drafts.update(1, { title: 'direct' }, ctx)
    expect(db.update.mock.calls.map(([, patch]) => patch.title)).toEqual(['queued', 'direct'])
    expect(db.update.mock.lastCall![2]).toBe(ctx)
  })

  it('lets deleteMany remove a row whose create is pending', async () => {
    const { drafts } = setUp()
    await drafts.create(newDraft(9))
    await drafts.deleteMany([9, 1])
    await drafts.flush()
    expect(await drafts.count()).toBe(2)
  })

  it('restores a row with the edits that came before its pending delete', async () => {
    const note = defineEntity({ name: 'note', softDelete: 'deleted' })
    const table = memoryRepository(note, [{ id: 1, deleted: false }])
    const notes = writeBehind(note, table, redis.options())
    await notes.update(1, { text: 'edited' })
    await notes.delete(1)
    await expect(notes.create({ id: 1 })).rejects.toMatchObject({ status: 409 })
    expect(await notes.restore(1)).toMatchObject({ text: 'edited', deleted: false })
  })

  it('flushes by interval', async () => {
    const { real, drafts, other } = setUp({ flushEvery: 20 })
    await drafts.update(1, { title: 'A' })
    await eventually(async () => expect(await real.get(1)).toMatchObject({ title: 'A' }))
    await Promise.all([drafts.close(), other.close()])
  })

  it('flushes once a batch of rows waits, outside the context of the write', async () => {
    const request = new AsyncLocalStorage<string>()
    const { db, drafts } = setUp({ batchSize: 2 })
    const seen: unknown[] = []
    db.update.mockImplementation(async () => void seen.push(request.getStore()) as never)
    await drafts.update(1, { title: 'A' })
    await drafts.update(1, { title: 'B' })
    expect((await drafts.stats()).backlog).toBe(1)
    await request.run('tenant', () => drafts.update(2, { title: 'C' }))
    await eventually(() => expect(seen).toEqual([undefined, undefined]))
  })

  it('flushes on close, writes under way included, and then takes no write', async () => {
    const { real, drafts } = setUp()
    await Promise.all([drafts.update(1, { title: 'A' }), drafts.close()])
    expect(await real.get(1)).toMatchObject({ title: 'A' })
    await expect(drafts.update(1, { title: 'B' })).rejects.toThrow('is closed')
  })

  it('waits in flush for a row that another flusher is saving', async () => {
    const { db, real, drafts, other } = setUp()
    const { open, opened } = gate()
    db.update.mockImplementationOnce((...args) => opened.then(() => real.update(...args)))
    await drafts.update(1, { title: 'first' })
    const slow = other.flush()
    await eventually(() => expect(db.update).toHaveBeenCalled())
    await drafts.update(1, { title: 'second' })
    const flushed = drafts.flush()
    await sleep(80)
    expect(db.update).toHaveBeenCalledTimes(1)
    open()
    await Promise.all([slow, flushed])
    expect(await real.get(1)).toMatchObject({ title: 'second' })
  })

  it('saves through bulk methods, unless told not to', async () => {
    const { db } = draftTable()
    const bulk = { ...db, createMany: vi.fn(async () => {}), updateMany: vi.fn(async () => {}) }
    const drafts = writeBehind(draft, bulk, redis.options())
    for (const id of [1, 2]) await drafts.update(id, { body: `${id}` })
    for (const id of [3, 4]) await drafts.delete(id)
    for (const id of [5, 6]) await drafts.create(newDraft(id))
    await drafts.flush()
    const updates = [1, 2].map((id) => ({ id, patch: { body: `${id}` } }))
    expect(bulk.updateMany).toHaveBeenCalledExactlyOnceWith(updates, expect.anything())
    expect(db.deleteMany).toHaveBeenCalledExactlyOnceWith([3, 4], expect.anything())
    expect(bulk.createMany).toHaveBeenCalledExactlyOnceWith([5, 6].map(newDraft), expect.anything())
    for (const single of [db.create, db.update, db.delete]) expect(single).not.toHaveBeenCalled()

    const singly = writeBehind(draft, bulk, redis.options({ bulk: false }))
    for (const id of [1, 2]) await singly.update(id, { body: 'x' })
    await singly.flush()
    expect(db.update).toHaveBeenCalledTimes(2)
  })

  it('wraps a class, keeps the class of its rows and leaves out unknown methods', async () => {
    class Note {
      id = 1
      text = 'old'
    }
    class Notes {
      #row = new Note()
      async get(_id: number) {
        return this.#row
      }
      async update(_: number, patch: object) {
        Object.assign(this.#row, patch)
      }
      async truncate() {}
    }
    const table = new Notes()
    const notes = writeBehind(defineEntity({ name: 'note' }), table, redis.options())
    await notes.update(1, { text: 'new', id: 2 })
    expect(await notes.get(1)).toStrictEqual(Object.assign(new Note(), { text: 'new' }))
    expect((await table.get(1)).text).toBe('old')
    expect(Object.keys(notes).sort()).toEqual(['close', 'flush', 'get', 'queue', 'stats', 'update'])
  })

  it("leaves the name close to an entity's own command", async () => {
    const ticket = defineEntity({ name: 'ticket', commands: { close: {} } })
    const commands = { close: () => ({ open: false }) }
    const table = memoryRepository(ticket, [{ id: 1 }], { commands })
    const tickets = writeBehind(ticket, table, redis.options())
    expect(await tickets.close(1, undefined)).toEqual({ id: 1, open: false })
    await tickets.queue.close()
    await expect(tickets.delete(1)).rejects.toThrow('is closed')
  })

  it('gives the size and the age of the backlog', async () => {
    const { drafts, other } = setUp()
    await drafts.update(1, { title: 'A' })
    await sleep(60)
    await drafts.update(1, { title: 'B' })
    await drafts.update(2, { title: 'C' })
    const { backlog, backlogAge } = await other.stats()
    expect(backlog).toBe(2)
    expect(backlogAge).toBeGreaterThanOrEqual(50)
  })

  it.each([
    [{ client: undefined }, 'client must be a client'],
    [{ flushEvery: 'soon' }, 'flushEvery must be'],
    [{ flushEvery: 0 }, 'flushEvery must be'],
    [{ batchSize: 0.5 }, 'batchSize must be'],
    [{ lease: 'forever' }, 'lease must be'],
    [{ retry: { attempts: 0 } }, 'retry.attempts must be'],
    [{ flushEach: 1 }, 'flushEach is not an option'],
    [{ prefix: '{}' }, 'prefix must be'],
  ])('refuses the options %j', (options, message) => {
    expect(() => setUp(options as never)).toThrow(`writeBehind(draft): ${message}`)
  })
})
