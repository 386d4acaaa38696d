import { setImmediate } from 'node:timers/promises'
import { QueryClient, QueryClientProvider } from '@tanstack/react-query'
import { memo } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { applyChange } from '../../../query/index.ts'
import { createQueryHooks } from '../../index.ts'
import { CITIES, createDatabase } from './database.ts'
import { createJudge } from './judge.ts'
import { createNetwork, type Attempt } from './network.ts'
import { createRandom } from './random.ts'
import { createSecondWriter } from './second-writer.ts'
import { declare, drawSettings, type Settings } from './settings.ts'
import { createViews, type View } from './views.ts'

const STEPS = 70

const WRITE_HOOKS = {
  'listing create': 'useCreateListing',
  'listing update': 'useUpdateListing',
  'listing delete': 'useDeleteListing',
  'listing deleteMany': 'useDeleteManyListings',
  'listing restore': 'useRestoreListing',
  'listing forceDelete': 'useForceDeleteListing',
  'listing raise': 'useRaiseListing',
  'host update': 'useUpdateHost',
  'review update': 'useUpdateReview',
}

/** Plays one seeded schedule on real React and TanStack Query, and gives what went wrong. */
export async function runSchedule(
  seed: number,
  makeHooks: any = createQueryHooks,
  fixed?: Partial<Settings>,
) {
  const random = createRandom(seed)
  const settings = { ...drawSettings(random), ...fixed }
  const entities = declare(settings)
  const database = createDatabase(settings)
  const attempts: Attempt[] = []
  const clock = { step: 0, calm: false }
  const network = createNetwork(database, settings, random, attempts, clock)
  const { inTransit, problems } = network
  const other = createSecondWriter(database, settings, random)
  const client = new QueryClient({ defaultOptions: { queries: { retry: false } } })
  const hooks = Object.assign(
    {},
    ...Object.entries(entities).map(([name, entity]) =>
      makeHooks(entity, network.repositories[name]),
    ),
  )
  const views = createViews(hooks, database, settings)
  const mountedAt = new Map<View, number>()
  const judge = createJudge({
    client,
    clock,
    database,
    settings,
    views,
    attempts,
    mountedAt,
    ...network,
  })
  const results = new Map<View, any>()
  const mutations = new Map<string, any>()
  const trace: string[] = []

  const Reader = memo(({ view }: { view: View }) => {
    const result = view.use()
    results.set(view, result)
    judge.atRender(view, result.data)
    return null
  })
  const Writer = memo(({ name, useWrite }: { name: string; useWrite: any }) => {
    mutations.set(name, useWrite({ optimistic: settings.optimistic }))
    return null
  })
  const root = createRoot(document.createElement('div'))
  const render = () =>
    flushSync(() =>
      root.render(
        <QueryClientProvider client={client}>
          {Object.entries(WRITE_HOOKS).map(
            ([name, hook]) =>
              hooks[hook] && <Writer key={name} name={name} useWrite={hooks[hook]} />,
          )}
          {[...mountedAt.keys()].map((view) => (
            <Reader key={view.name} view={view} />
          ))}
        </QueryClientProvider>,
      ),
    )

  /** A write that either user might make: `[table, method, id, values]`. */
  function drawWrite(): [string, string, number, any?] {
    const { step } = clock
    const id = random.pick([1, 1, 1, 2, 2, 3, 4, 7])
    const edits = [
      { title: `t${step}` },
      { title: `t${step}` },
      { city: random.pick(CITIES) },
      { price: random.below(70) },
    ]
    if (settings.basic || random.chance(0.5)) return ['listing', 'update', id, random.pick(edits)]
    if (settings.relations && random.chance(0.4)) {
      return random.chance(0.5)
        ? ['host', 'update', 1 + random.below(2), { name: `h${step}` }]
        : ['review', 'update', 1 + random.below(2), { listingId: 1 + random.below(3) }]
    }
    return random.pick<any>([
      ['listing', 'update', id, { title: `t${step}!` }],
      ['listing', 'update', id, { hostId: 1 + random.below(2) }],
      // Only row 1 has these slugs, which keeps them unique.
      ['listing', 'update', 1, { slug: random.pick(['s1', 'spare']) }],
      [
        'listing',
        'create',
        0,
        {
          title: `t${step}`,
          slug: `n${step}`,
          city: random.pick(CITIES),
          price: random.below(70),
          hostId: 1,
        },
      ],
      ...['delete', 'deleteMany', 'restore', 'restore', 'forceDelete', 'raise'].map((method) => [
        'listing',
        method,
        id,
      ]),
    ])
  }

  /** Steps at which the second writer changed each row, and at which the client heard of it. */
  const outside: { id: number; from: number; to?: number }[] = []

  function writeHere() {
    const [table, method, id, values] = drawWrite()
    const ids = method === 'create' ? [] : method === 'deleteMany' ? [id, 5] : [id]
    const attempt: Attempt = { table, method, ids, patch: method === 'update' ? values : undefined }
    const madeAt = clock.step
    attempts.push(attempt)
    trace.push(`write ${table} ${method} ${id} ${JSON.stringify(values)}`)
    const variables =
      { create: values, update: { id, patch: values }, deleteMany: ids }[method] ?? id
    const settle = (outcome: Attempt['outcome']) => {
      attempt.outcome = outcome
      trace.push(`settled ${method} ${id} of step ${madeAt}: ${outcome}`)
      judge.atSettle(
        attempt,
        outside.some((edit) => ids.includes(edit.id) && !(edit.to! < madeAt)),
      )
    }
    mutations
      .get(`${table} ${method}`)
      .mutateAsync(variables)
      .then(
        () => settle('done'),
        (error) => settle(error.status < 500 ? 'refused' : 'unknown'),
      )
  }

  function writeElsewhere() {
    const [table, method, drawn, values] = drawWrite()
    const id = method === 'create' ? network.newId() : drawn
    const row = database.now()[table][id]
    if (method === 'create') other.write(table, 'create', id, { ...values, deleted: false })
    else if (method === 'restore' && row?.deleted)
      other.write(table, 'upsert', id, { deleted: false })
    else if (!row || row.deleted) return
    else if (method === 'update') other.write(table, 'update', id, values)
    else if (method === 'delete') other.write(table, 'delete', id, { deleted: true })
    else return
    outside.push({ id, from: clock.step })
    trace.push(`elsewhere ${JSON.stringify(other.unheard.at(-1))}`)
  }

  function hear() {
    const { table, change } = other.takeNext()
    trace.push(`hear ${table} ${change.kind} ${change.id}`)
    outside.find((edit) => edit.id === change.id && edit.to === undefined)!.to = clock.step
    void applyChange(client, entities[table], change)
  }

  function toggleView() {
    const view = random.pick(views)
    if (!mountedAt.delete(view)) mountedAt.set(view, clock.step)
    trace.push(`${mountedAt.has(view) ? 'mount' : 'unmount'} ${view.name}`)
    judge.forget(view)
    render()
  }

  function askAgain() {
    const view = random.pick(views)
    const result = mountedAt.has(view) ? results.get(view) : undefined
    const more = result?.fetchNextPage && random.chance(0.7)
    trace.push(`${more ? 'next page of' : 'refetch'} ${view.name}`)
    if (more) void result.fetchNextPage()
    else void result?.refetch()
  }

  function transmit() {
    trace.push('network')
    inTransit.splice(random.below(inTransit.length), 1)[0]?.()
  }

  async function drain() {
    for (let left = 5000; left && (inTransit.length || other.unheard.length); left--) {
      clock.step++
      if (other.unheard.length && random.chance(0.3)) hear()
      else transmit()
      if (!inTransit.length || random.chance(0.3)) await setImmediate()
    }
    if (inTransit.length) problems.push('the requests never end')
  }

  for (const view of views) if (random.chance(0.5)) mountedAt.set(view, -1)
  render()
  await setImmediate()
  if (random.chance(0.7)) await drain()
  for (let left = STEPS; left && !problems.length; left--) {
    clock.step++
    const roll = random.below(100)
    if (roll < 13) writeHere()
    else if (roll < 21) toggleView()
    else if (roll < 28) askAgain()
    else if (roll < 33 && settings.feed !== 'none') writeElsewhere()
    else if (roll < 38 && other.unheard.length) hear()
    else transmit()
    // Often the next event comes while promises of this one are still settling.
    if (random.chance(0.6)) await setImmediate()
    else for (let ticks = random.below(12); ticks; ticks--) await Promise.resolve()
  }

  clock.calm = true
  await setImmediate()
  await drain()
  if (attempts.some((attempt) => !attempt.outcome)) problems.push('a write never settled')
  // What is off screen must be right as soon as it is shown. Only an error earns a refetch.
  for (const view of views) {
    if (!mountedAt.has(view)) mountedAt.set(view, clock.step)
    else if (client.getQueryState(view.key)?.error) void results.get(view).refetch()
  }
  render()
  await setImmediate()
  await drain()
  for (const view of views) judge.atRest(view, results.get(view).data)
  root.unmount()
  client.clear()
  return { problems, settings, trace }
}
