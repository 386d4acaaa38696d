import type { Database } from './database.ts'
import type { Random } from './random.ts'
import type { Settings } from './settings.ts'

const refusal = (status: number) => Object.assign(new Error(`status ${status}`), { status })

/** A write as the schedule knows it. */
export interface Attempt {
  table: string
  method: string
  ids: number[]
  patch?: any
  /** The positions in the history before and after it, once it is committed. */
  span?: [number, number]
  sent?: boolean
  /** The step at which its answer reached the client. */
  answeredAt?: number
  outcome?: 'done' | 'refused' | 'unknown'
}

/** Repositories whose requests arrive, and whose replies return, when the schedule says. */
export function createNetwork(
  database: Database,
  settings: Settings,
  random: Random,
  attempts: Attempt[],
  clock: { step: number; calm: boolean },
) {
  const inTransit: (() => void)[] = []
  /** For each read, the latest state of the server that has answered it. */
  const answeredFrom = new Map<string, number>()
  const problems: string[] = []
  let nextId = 7
  const unlucky = (probability: number) => !clock.calm && random.chance(probability)

  const read = (name: string, answer: (state) => unknown, signal?: AbortSignal) =>
    new Promise((resolve, reject) => {
      inTransit.push(() => {
        const at = database.history.length - 1
        const reply = structuredClone(answer(database.now()))
        inTransit.push(() => {
          if (unlucky(0.03)) return reject(refusal(500))
          if (!signal?.aborted) answeredFrom.set(name, Math.max(at, answeredFrom.get(name) ?? 0))
          resolve(reply)
        })
      })
    })

  function write(
    table: string,
    method: string,
    id: number | undefined,
    run: (attempt: Attempt) => unknown,
  ) {
    const concerns = (other: Attempt) =>
      other.table === table && (id === undefined || other.ids.includes(id))
    const attempt = attempts.find(
      (a) =>
        !a.sent &&
        a.method === method &&
        concerns(a) &&
        (method !== 'deleteMany' || a.ids[0] === id),
    )!
    const overtaken = attempts
      .slice(0, attempts.indexOf(attempt))
      .some(
        (a) =>
          a.table === table &&
          a.answeredAt === undefined &&
          a.method !== 'create' &&
          a.ids.some((other) => attempt.ids.includes(other)),
      )
    if (overtaken) problems.push(`order: a write to ${table} ${id} overtook an earlier one`)
    attempt.sent = true
    return new Promise((resolve, reject) => {
      inTransit.push(() => {
        let deliver: () => void
        try {
          if (unlucky(0.12)) throw refusal(random.pick([422, 422, 503]))
          const before = database.history.length - 1
          const reply = structuredClone(run(attempt))
          attempt.span = [before, database.history.length - 1]
          if (unlucky(0.08)) throw new TypeError('the reply was lost')
          deliver = () => resolve(reply)
        } catch (error) {
          deliver = () => reject(error)
        }
        inTransit.push(() => {
          attempt.answeredAt = clock.step
          deliver()
        })
      })
    })
  }

  function change(table: string, id: number, values, deleted = false) {
    const row = database.now()[table][id]
    if (!row || !!row.deleted !== deleted) throw refusal(404)
    database.commit(table, id, values)
    return reply(table, id, values)
  }

  function reply(table: string, id: number, values) {
    const row = database.now()[table][id]
    if (!row || settings.replies === 'nothing') return undefined
    if (settings.replies === 'patch') return { id, ...values }
    return table === 'listing' && settings.replies === 'row'
      ? database.present(database.now(), row)
      : row
  }

  const { answers } = database
  const listing: any = {
    get: (id, ctx) => read('get', (state) => answers.get(state, id, ctx?.variant)),
    getBy: (_, slug) => read('getBy', (state) => answers.getBy(state, slug)),
    list: (params, ctx) =>
      read(`list ${JSON.stringify(params)}`, (state) => answers.list(state, params), ctx?.signal),
    count: (params, ctx) =>
      read(`count ${JSON.stringify(params)}`, (state) => answers.count(state, params), ctx.signal),
    total: (_, ctx) => read('total', answers.total, ctx.signal),
    page: (params, cursor, ctx) =>
      read(
        `page ${JSON.stringify(params)} ${cursor ?? 1}`,
        (state) => answers.page(state, params, cursor),
        ctx.signal,
      ),
    create: (input) =>
      write('listing', 'create', undefined, (attempt) => {
        const id = nextId++
        attempt.ids = [id]
        database.commit('listing', id, { ...input, deleted: false })
        return reply('listing', id, input)
      }),
    update: (id, patch) => write('listing', 'update', id, () => change('listing', id, patch)),
    raise: (id) =>
      write('listing', 'raise', id, () =>
        change('listing', id, { price: database.now().listing[id]?.price + 13 }),
      ),
    delete: (id) =>
      write('listing', 'delete', id, () => void change('listing', id, { deleted: true })),
    deleteMany: (ids) =>
      write('listing', 'deleteMany', ids[0], () => {
        for (const id of ids) {
          if (database.now().listing[id]?.deleted === false)
            change('listing', id, { deleted: true })
        }
      }),
    restore: (id) =>
      write('listing', 'restore', id, () => change('listing', id, { deleted: false }, true)),
    forceDelete: (id) =>
      write('listing', 'forceDelete', id, () => change('listing', id, null, true)),
  }
  if (settings.batching) {
    listing.getMany = (ids, ctx) =>
      read('get', (state) => ids.map((id) => answers.get(state, id, ctx.variant)).filter(Boolean))
  }
  const host = {
    update: (id, patch) => write('host', 'update', id, () => change('host', id, patch)),
  }
  const review = {
    get: (id) => read('review', (state) => answers.review(state, id)),
    update: (id, patch) => write('review', 'update', id, () => change('review', id, patch)),
  }

  return {
    repositories: { listing, host, review },
    inTransit,
    answeredFrom,
    problems,
    newId: () => nextId++,
  }
}
