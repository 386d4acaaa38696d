import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { onTestFinished, vi } from 'vitest'

/** The path of a database file that goes with the test. */
export async function temporaryDatabase() {
  const folder = await mkdtemp(join(tmpdir(), 'freshkit-api-'))
  onTestFinished(() => rm(folder, { recursive: true }))
  return join(folder, 'marketplace.sqlite')
}

/** Runs one of the API's scripts, with no settings but those given. */
export function spawnApi(settings: Record<string, string>, script = 'main.ts') {
  const child = spawn(
    process.execPath,
    ['--conditions=source', join(import.meta.dirname, '..', script)],
    { env: { PATH: process.env.PATH, NO_COLOR: '1', PORT: '0', ...settings } },
  )
  let output = ''
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text))
  const exited = once(child, 'close').then(([code]) => code as number | null)
  const stop = (signal: NodeJS.Signals) => (child.kill(signal), exited)
  onTestFinished(() => stop('SIGKILL').then(() => {}))
  const printed = (pattern: RegExp) =>
    vi.waitFor(() => pattern.exec(output)?.[1] ?? Promise.reject(new Error(output)), 60_000)
  return { exited, stop, printed, output: () => output }
}

export async function startApiProcess(settings: Record<string, string>, script?: string) {
  const api = spawnApi(settings, script)
  const url = await api.printed(/The API is at (\S+)\/api/)
  const metrics = async () => (await fetch(`${url}/api/metrics`)).json()
  return { ...api, url, metrics }
}
