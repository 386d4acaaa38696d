import { spawnSync } from 'node:child_process'
import { readdirSync } from 'node:fs'
import { cpus } from 'node:os'
import { join } from 'node:path'

const SUFFIX = '.bench.ts'
const all = readdirSync(import.meta.dirname)
  .filter((file) => file.endsWith(SUFFIX))
  .map((file) => file.slice(0, -SUFFIX.length))
const asked = process.argv.slice(2)
const unknown = asked.filter((name) => !all.includes(name))

if (unknown.length) {
  console.error(`No benchmark is named ${unknown.join(', ')}. Choose from: ${all.join(', ')}`)
  process.exit(2)
}

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}`)
// Each has a process of its own, so that none inherits another's heap or compiled code.
for (const name of asked.length ? asked : all) {
  const { status } = spawnSync(
    process.execPath,
    [
      '--conditions=source',
      '--expose-gc',
      `--import=${import.meta.resolve('./own-sources.ts')}`,
      join(import.meta.dirname, name + SUFFIX),
    ],
    { stdio: 'inherit', env: { ...process.env, NODE_ENV: 'production' } },
  )
  if (status !== 0) process.exitCode = 1
}
