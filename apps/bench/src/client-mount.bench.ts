// What a generated hook costs over the `useQuery` that it wraps.
//
// 1,000 components each read one cached, fresh row, on React's production build. A time covers the
// render, the commit and the effects that subscribe. The components draw nothing, so that no DOM
// work hides the hook's share. Each figure is the median of interleaved rounds.

import { strictEqual } from 'node:assert'
import { createElement } from 'react'
import type { Contender } from './client/contender.ts'
import { freshkit } from './client/freshkit.ts'
import { forgetfulApi } from './client/instant-server.ts'
import { openScreen, settle } from './client/render.ts'
import { rtk } from './client/rtk.ts'
import { rowAndLists, tanstack } from './client/tanstack.ts'
import { median, printTable, target } from './report.ts'

const HOOKS = 1000
const WARM_UP = 12
const ROUNDS = 90

/** Fills a cache, and gives a function that times one mount in milliseconds. */
async function prepare(contender: Contender): Promise<() => Promise<number>> {
  let reads = 0
  let found = 0
  const get: typeof forgetfulApi.get = (id) => (reads++, forgetfulApi.get(id))
  const { provide, useRow } = contender({ ...forgetfulApi, get })
  const draw = (row: unknown): null => ((found += row ? 1 : 0), null)
  const Row = ({ id }: { id: number }): null => draw(useRow(id))
  const rows = provide(
    Array.from({ length: HOOKS }, (_, id) => createElement(Row, { key: id, id })),
  )
  const screen = openScreen()
  screen.show(rows)
  while (found < HOOKS) await settle()

  return async () => {
    screen.show(null)
    await settle()
    found = 0
    const start = performance.now()
    screen.show(rows)
    const took = performance.now() - start
    strictEqual(found >= HOOKS, true, 'every hook has its row at once')
    screen.show(null)
    await settle()
    strictEqual(reads, HOOKS, 'a mount reads nothing')
    return took
  }
}

async function compare(contenders: Contender[], rounds: number): Promise<number[]> {
  const mounts = await Promise.all(contenders.map(prepare))
  const times = mounts.map((): number[] => [])
  for (let round = -WARM_UP; round < rounds; round++) {
    // The order turns, so that none always collects the same neighbour's garbage.
    for (const turn of mounts.keys()) {
      const at = (turn + round + WARM_UP) % mounts.length
      const took = await mounts[at]!()
      if (round >= 0) times[at]!.push(took)
    }
  }
  return times.map(median)
}

const contenders = [tanstack(rowAndLists), freshkit({ declared: true }), rtk]
const [plain, ours, peer] = (await compare(contenders, ROUNDS)) as [number, number, number]

printTable(`Mounting ${HOOKS.toLocaleString('en')} cached hooks`, [
  ['', 'ms', '× useQuery'],
  ['useQuery', plain, 1],
  ['useGetListing', ours, ours / plain],
  ['RTK Query', peer, peer / plain],
])
target('× useQuery', ours / plain, 'at most', 1.15)
