// What it costs a cache to take in one write, among 1,000 to 100,000 cached queries.
//
// Nine queries in ten are rows and the tenth is a list (client/full-caches.ts). One row and two
// lists are watched, and the server answers at once. A time runs from telling the cache until its
// refetches have landed, with no rendering. Hand-written TanStack makes one `invalidateQueries` for
// a title edit and two for a move; freshkit has `dependsOn` and `matches`, and gets `applyChange`.
// Each figure is the median of interleaved rounds, and each write is checked to have arrived.
//
// RTK Query is timed for the edit alone, and up to 10,000 queries. A move drops all its unwatched
// lists, one copy of the store for each, so a second round would not find the same cache.

import { deepStrictEqual } from 'node:assert'
import type { Api, Patch } from './client/contender.ts'
import { cpuTime } from './client/cpu-time.ts'
import { fillFreshkit, fillRtk, fillTanStack, type Fill } from './client/full-caches.ts'
import { cityAt, forgetfulApi, listingAt } from './client/instant-server.ts'
import { settle } from './client/render.ts'
import { median, printTable, target } from './report.ts'

const SIZES = [1000, 10_000, 100_000]
const ROUNDS = 25

type Kind = 'edit' | 'move'

/** Makes one write, and gives the microseconds that the cache took over it. */
type Write = (kind: Kind) => Promise<number>

async function prepare(fill: Fill, size: number): Promise<Write> {
  let row = listingAt(0)
  const api: Api = {
    ...forgetfulApi,
    get: async () => ({ ...row }),
    list: async (params) => {
      const others = (await forgetfulApi.list(params)).filter(({ id }) => id !== row.id)
      return row.city === params.city ? [{ ...row }, ...others] : others
    },
  }
  const cache = await fill(api, size)
  return async (kind) => {
    const before = row
    const city = cityAt(row.city === cityAt(0) ? 1 : 0)
    const patch: Patch = kind === 'move' ? { city } : { title: `Edit ${row.revision}` }
    row = { ...row, ...patch, revision: row.revision + 1 }
    const start = cpuTime()
    await cache.apply(before, row, patch)
    const took = cpuTime() - start
    await settle()
    deepStrictEqual(cache.row(), row)
    return took
  }
}

async function compare(kind: Kind, writes: Write[], rounds: number): Promise<number[]> {
  const times = writes.map((): number[] => [])
  for (let round = 0; round < rounds; round++) {
    for (const [at, write] of writes.entries()) {
      // An untimed write first: the neighbour that has just run has emptied the processor's caches.
      await write(kind)
      times[at]!.push(await write(kind))
    }
  }
  return times.map(median)
}

// Otherwise the first size would be timed on code that is not yet compiled.
const warming = [await prepare(fillFreshkit, 100), await prepare(fillTanStack, 100)]
await compare('move', warming, 500)
await compare('edit', [...warming, await prepare(fillRtk, 100)], 500)

// All the sizes take turns in one round, so that they share the same heap and the same noise.
const ours = await Promise.all(SIZES.map((size) => prepare(fillFreshkit, size)))
const byHand = await Promise.all(SIZES.map((size) => prepare(fillTanStack, size)))
const rtk = await Promise.all(SIZES.slice(0, 2).map((size) => prepare(fillRtk, size)))

async function report(title: string, kind: Kind, peers: Write[]): Promise<[number, number][]> {
  const times = await compare(kind, [...ours, ...byHand, ...peers], ROUNDS)
  const of = (contender: number, at: number): number => times[contender * SIZES.length + at]!
  printTable(`${title}, in µs of CPU`, [
    ['queries', 'freshkit', 'TanStack', '× TanStack', ...(peers.length ? ['RTK Query'] : [])],
    ...SIZES.map((size, at) => [
      size,
      of(0, at),
      of(1, at),
      of(0, at) / of(1, at),
      ...(peers[at] ? [of(2, at)] : []),
    ]),
  ])
  return SIZES.map((_, at) => [of(0, at), of(0, at) / of(1, at)])
}

const edits = await report('A title edit', 'edit', rtk)
target('× one invalidateQueries, among 10,000', edits[1]![1], 'at most', 1 / 20)
target('growth from 1,000 to 100,000', edits[2]![0] / edits[0]![0], 'at most', 1.5)

const moves = await report('A move', 'move', [])
target('× two invalidateQueries, among 10,000', moves[1]![1], 'at most', 1)
