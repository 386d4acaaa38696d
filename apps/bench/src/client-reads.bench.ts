// How many reads each way of writing a slice makes, and whether its screen ends up right.
//
// Three lists and six rows on real React. Every contender plays the same 500 seeded schedules of
// mounts, unmounts, edits, moves and refusals (client/schedule.ts) against a server whose replies
// overtake each other (client/slow-server.ts). Time is simulated, so each run prints the same
// counts. Nothing goes stale or is collected by age, and no peer reads again after a refusal.
// The last two columns are for one write, with all nine views mounted and at rest.

import type { Contender, Patch } from './client/contender.ts'
import { freshkit } from './client/freshkit.ts'
import { play, type Outcome } from './client/play.ts'
import { rtk } from './client/rtk.ts'
import { scheduleOf, VIEWS } from './client/schedule.ts'
import * as recipes from './client/tanstack.ts'
import { printTable, target } from './report.ts'

const schedules = Array.from({ length: 500 }, (_, seed) => scheduleOf(seed))

interface Result {
  name: string
  reads: number
  wrong: number
  wentBack: number
  edit: Outcome
  move: Outcome
}

async function afterOneWrite(contender: Contender, patch: Patch): Promise<Outcome> {
  const actions = [{ tick: 100, action: { id: 0, patch } }]
  const outcome = await play(contender, { seed: 0, views: VIEWS, actions })
  return { ...outcome, reads: outcome.reads - VIEWS.length }
}

async function measure(name: string, contender: Contender): Promise<Result> {
  const totals = { reads: 0, wrong: 0, wentBack: 0 }
  for (const schedule of schedules) {
    const { reads, wrong, wentBack } = await play(contender, schedule)
    totals.reads += reads
    totals.wrong += Number(wrong)
    totals.wentBack += Number(wentBack)
  }
  const edit = await afterOneWrite(contender, { title: 'Edited' })
  const move = await afterOneWrite(contender, { city: 'Nice' })
  return { name, ...totals, edit, move }
}

const { tanstack } = recipes
const handWritten = [
  await measure(
    'No invalidation: the mounts alone',
    tanstack(() => Promise.resolve()),
  ),
  await measure('TanStack, the row only', tanstack(recipes.rowOnly)),
  await measure('TanStack, row and lists', tanstack(recipes.rowAndLists)),
  await measure('TanStack, everything', tanstack(recipes.everything)),
  await measure('TanStack, cancel, then everything', tanstack(recipes.cancelThenEverything)),
]
const peer = await measure('RTK Query, row tags', rtk)
const plain = await measure('freshkit, nothing declared', freshkit({ declared: false }))
const declared = await measure('freshkit, declared', freshkit({ declared: true }))

const cell = ({ reads, wrong }: Outcome): string => (wrong ? `${reads}, wrong` : `${reads}`)

printTable(`Reads over ${schedules.length} schedules`, [
  ['', 'wrong at rest', 'went back', 'reads', '× RTK', 'title edit', 'move'],
  ...[...handWritten, peer, plain, declared].map(({ name, wrong, wentBack, reads, edit, move }) => [
    name,
    wrong,
    wentBack,
    reads,
    reads / peer.reads,
    cell(edit),
    cell(move),
  ]),
])
const faults = plain.wrong + plain.wentBack + declared.wrong + declared.wentBack
target("freshkit's faults", faults, 'at most', 0)
target('reads × RTK Query', declared.reads / peer.reads, 'at most', 0.75)
target('reads after a title edit', declared.edit.reads, 'at most', 0)
target('reads after a move', declared.move.reads, 'at most', 2)
target('either, with nothing declared', Math.max(plain.edit.reads, plain.move.reads), 'at most', 3)
