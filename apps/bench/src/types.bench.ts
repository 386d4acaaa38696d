// How the time to type-check grows with the number of entities.
//
// Each entity is a file of its own, with Zod schemas, every kind of declaration and a call to every
// hook (client/typed-slice.ts). `tsc` checks 1, 25, 50, 100 and 200 of them on one thread, and any
// error, such as "excessively deep", fails the run. A time is the compiler's own check time, the
// median of interleaved rounds. The cost for each entity leaves out the first, which pays for the
// libraries. Instantiations do not depend on the machine.

import { spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { typedSlice } from './client/typed-slice.ts'
import { median, printTable, target } from './report.ts'

const COUNTS = [1, 25, 50, 100, 200]
const ROUNDS = 3

const modules = join(import.meta.dirname, '../node_modules')
const folder = mkdtempSync(join(tmpdir(), 'freshkit-types-'))

interface Cost {
  milliseconds: number
  instantiations: number
}

function check(count: number): Cost {
  const files = Array.from({ length: count }, (_, index) => `slice-${index}.ts`)
  const base = join(import.meta.dirname, '../../../tsconfig.base.json')
  const compilerOptions = { typeRoots: [join(modules, '../../../node_modules/@types')] }
  const project = join(folder, 'tsconfig.json')
  writeFileSync(project, JSON.stringify({ extends: base, compilerOptions, files }))
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [join(modules, 'typescript/bin/tsc'), '-p', project, '--singleThreaded', '--diagnostics'],
    { encoding: 'utf8' },
  )
  if (status !== 0) throw new Error(`${count} entities do not type-check:\n${stdout}${stderr}`)
  const read = (label: string): number => Number(stdout.match(`${label}: +([\\d.]+)`)![1])
  return { milliseconds: read('Check time') * 1000, instantiations: read('Instantiations') }
}

try {
  symlinkSync(modules, join(folder, 'node_modules'), 'junction')
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }')
  for (let index = 0; index < Math.max(...COUNTS); index++) {
    writeFileSync(join(folder, `slice-${index}.ts`), typedSlice(index))
  }
  const rounds = Array.from({ length: ROUNDS }, () => COUNTS.map(check))
  const total = (count: number, figure: keyof Cost): number =>
    median(rounds.map((round) => round[COUNTS.indexOf(count)]![figure]))
  const each = (count: number, figure: keyof Cost): number =>
    (total(count, figure) - total(1, figure)) / (count - 1)

  printTable('Type-checking entities with all their hooks', [
    ['entities', 'ms', 'ms each', 'instantiations', 'each'],
    ...COUNTS.slice(1).map((count) => [
      count,
      total(count, 'milliseconds'),
      each(count, 'milliseconds'),
      total(count, 'instantiations'),
      each(count, 'instantiations'),
    ]),
  ])
  for (const figure of ['milliseconds', 'instantiations'] as const) {
    target(
      `${figure} for each of 200, × each of 50`,
      each(200, figure) / each(50, figure),
      'at most',
      1.25,
    )
  }
} finally {
  rmSync(folder, { recursive: true })
}
