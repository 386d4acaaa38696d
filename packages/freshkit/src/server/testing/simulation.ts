import { setImmediate as turn } from 'node:timers/promises'
import { defineEntity, typeOf, type Freshness } from '../../core/index.ts'
import { createRandom } from '../../react/testing/simulation/random.ts'
import { cached, createCache, type Store } from '../index.ts'

// Two caches over one store, and a database whose calls begin, commit and reply after seeded
// delays. The judge keeps every state that the database has had: a read must give the answer of
// one that is no older than the last write which had settled when the read began.

interface Owner {
  id: number
  name: string
  items?: number
}

interface Item {
  id: number
  code: string
  group: number
  note: number
  ownerId: number
  owner?: Owner
}

interface State {
  items: Item[]
  owners: Owner[]
}

export interface Settings {
  seed: number
  store: Store
  consistency: Freshness['consistency']
  /** How long after a write the other cache may still give old data, in milliseconds. */
  lag: number
}

const IDS = [1, 2, 3, 4]
const OWNERS = [1, 2]
const CODES = ['a', 'b', 'c', 'd', 'e']
const CLIENTS = 6
const STEPS = 25

const ownerOf = (state: State, id: number) => state.owners.find((owner) => owner.id === id)!
const present = (state: State, item: Item | undefined) =>
  item ? { ...item, owner: { ...ownerOf(state, item.ownerId) } } : null
const find = (state: State, id: number) => state.items.find((item) => item.id === id)
const inGroup = (state: State, group: number) => state.items.filter((item) => item.group === group)

/** Each read, as a function of a state. */
const answers = {
  get: (state: State, id: number) => present(state, find(state, id)),
  getMany: (state: State, ids: number[]) => ids.flatMap((id) => answers.get(state, id) ?? []),
  getBy: (state: State, _: string, code: string) =>
    present(
      state,
      state.items.find((item) => item.code === code),
    ),
  list: (state: State, { group }: { group: number }) =>
    inGroup(state, group).map((item) => present(state, item)),
  count: (state: State, { group }: { group: number }) => inGroup(state, group).length,
  owner: (state: State, id: number) => ({
    ...ownerOf(state, id),
    items: state.items.filter((item) => item.ownerId === id).length,
  }),
}

/** The reads that gave old data, and how many reads were hits. */
export async function simulate({ seed, store, consistency, lag }: Settings) {
  const { below, chance, pick } = createRandom(seed)
  const freshness = {
    staleTime: pick([3, 3_600_000]),
    staleWhileRevalidate: '1h',
    consistency,
  } as const
  const owner = defineEntity({ name: 'owner', schema: typeOf<Owner>(), freshness })
  const item = defineEntity({
    name: 'item',
    schema: typeOf<Item>(),
    freshness,
    lists: { dependsOn: ['group'] },
    lookups: { code: {} },
    touches: { owner: (row) => row.ownerId },
    embeds: { owner: (row) => row.ownerId },
  })
  const history: State[] = [{ items: [], owners: OWNERS.map((id) => ({ id, name: '' })) }]
  const latest = () => history.at(-1)!
  const pause = async () => {
    for (let turns = pick([0, 0, 1, 3, 12, 40]); turns > 0; turns--) await turn()
  }
  async function call<T>(work: () => T) {
    await pause()
    const result = work()
    await pause()
    if (chance(0.05)) throw new Error('The reply was lost')
    return result
  }
  const read =
    (name: keyof typeof answers) =>
    (...args: unknown[]) =>
      call(() => (answers[name] as (...args: unknown[]) => unknown)(latest(), ...args))

  const commits = new WeakMap<object, number>()
  const write = (ctx: object, change: (state: State) => Item | void) =>
    call(() => {
      const state = structuredClone(latest())
      const row = change(state)
      const codes = state.items.map(({ code }) => code)
      if (new Set(codes).size < codes.length) throw Object.assign(new Error(), { status: 422 })
      commits.set(ctx, history.push(state) - 1)
      return row && chance(0.8) ? present(state, row) : undefined
    })
  const existing = (state: State, id: number) => {
    const row = find(state, id)
    if (row) return row
    throw Object.assign(new Error(), { status: 404 })
  }
  const itemTable = {
    get: read('get'),
    getMany: read('getMany'),
    getBy: read('getBy'),
    list: read('list'),
    count: read('count'),
    create: (row: Item, ctx: object) =>
      write(ctx, (state) => {
        if (find(state, row.id)) throw Object.assign(new Error(), { status: 409 })
        state.items.push({ ...row })
        return row
      }),
    update: (id: number, patch: object, ctx: object) =>
      write(ctx, (state) => Object.assign(existing(state, id), patch)),
    delete: (id: number, ctx: object) =>
      write(ctx, (state) => void state.items.splice(state.items.indexOf(existing(state, id)), 1)),
  }
  const ownerTable = {
    get: read('owner'),
    update: (id: number, patch: object, ctx: object) =>
      write(ctx, (state) => void Object.assign(ownerOf(state, id), patch)),
  }

  const writeThrough = chance(0.5)
  const sides = [0, 1].map(() => {
    const cache = createCache({ store, earlyRefresh: chance(0.3), staleIfError: '1h' })
    return {
      cache,
      items: cached(item, itemTable, { cache, scope: 'shared', writeThrough }),
      owners: cached(owner, ownerTable, { cache, scope: 'shared' }),
    }
  })
  type Side = (typeof sides)[number]
  const settled: { side: Side; state: number; at: number }[] = []
  const faults: string[] = []

  async function makeWrite(side: Side) {
    const ctx = {}
    const fields = { code: pick(CODES), group: below(2), note: below(1e6), ownerId: pick(OWNERS) }
    const patch = Object.fromEntries(Object.entries(fields).filter(() => chance(0.4)))
    const change = () => side.items.update(pick(IDS), patch, ctx)
    const create = () => side.items.create({ id: pick(IDS), ...fields }, ctx)
    const remove = () => side.items.delete(pick(IDS), ctx)
    const rename = () => side.owners.update(pick(OWNERS), { name: `${fields.note}` }, ctx)
    await pick([change, change, change, change, create, create, remove, rename])().catch(() => {})
    if (commits.has(ctx)) settled.push({ side, state: commits.get(ctx)!, at: performance.now() })
  }

  async function makeRead(side: Side) {
    const [name, ...args] = pick<[keyof typeof answers, ...unknown[]]>([
      ['get', pick(IDS)],
      ['get', pick(IDS)],
      ['getMany', IDS.filter(() => chance(0.6))],
      ['getBy', 'code', pick(CODES)],
      ['list', { group: below(2) }],
      ['count', { group: below(2) }],
      ['owner', pick(OWNERS)],
    ])
    const fresh = chance(0.3)
    const allowed = consistency === 'strong' || fresh ? 0 : lag
    const due = settled.filter(
      (done) => done.side === side || done.at + allowed <= performance.now(),
    )
    const method = name === 'owner' ? side.owners.get : side.items[name as 'get']
    const result = await method(...args, { fresh }).catch(() => undefined)
    if (result === undefined) return
    // Each row of a getMany is a read of its own.
    const parts: [keyof typeof answers, unknown[], unknown][] =
      name === 'getMany'
        ? (args[0] as number[]).map((id) => [
            'get',
            [id],
            (result as Item[]).find((row) => row.id === id) ?? null,
          ])
        : [[name, args, result]]
    const oldest = Math.max(0, ...due.map((done) => done.state))
    for (const [asked, given, value] of parts) {
      const text = JSON.stringify(value)
      const answerIn = (state: State) =>
        JSON.stringify((answers[asked] as (...args: unknown[]) => unknown)(state, ...given))
      // A write that has committed but not settled need not be seen yet, though a later one has.
      if (!history.some((state, at) => answerIn(state) === text && isRecent(at, answerIn))) {
        faults.push(
          `seed ${seed}: ${name}(${JSON.stringify(args)}) gave ${text} after state ${oldest}`,
        )
      }
    }
    /** Whether no write that was due has changed the answer since this state. */
    function isRecent(at: number, answerIn: (state: State) => string) {
      // A rename cannot reach a row that has come to that owner by a write that is not yet due.
      const items = history[at]!.items
      return due.every(({ state }) => {
        if (state <= at) return true
        const [from, to] = [history[state - 1]!, history[state]!]
        const isRename = JSON.stringify(from.owners) !== JSON.stringify(to.owners)
        const seen = (one: State) => answerIn(isRename ? { ...one, items } : one)
        return seen(from) === seen(to)
      })
    }
  }

  await Promise.all(
    Array.from({ length: CLIENTS }, async () => {
      for (let step = 0; step < STEPS; step++)
        await (chance(0.25) ? makeWrite : makeRead)(pick(sides))
    }),
  )
  const stats = sides.flatMap(({ cache }) => Object.values(cache.stats().entities))
  await Promise.all(sides.map(({ cache }) => cache.close()))
  return { faults, hits: stats.reduce((sum, { hits, staleHits }) => sum + hits + staleHits, 0) }
}
