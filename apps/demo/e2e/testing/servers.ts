import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtemp, readFile, rm } from 'node:fs/promises'
import { createServer, type RequestListener } from 'node:http'
import type { AddressInfo } from 'node:net'
import { tmpdir } from 'node:os'
import { extname, join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { promisify } from 'node:util'
import { freePort } from '../../../../test/free-port.ts'

export interface Served {
  url: string
  stop: () => Promise<void>
}

const cwd = join(import.meta.dirname, '../..')
const vite = join(cwd, 'node_modules/vite/bin/vite.js')
// The test runner's NODE_ENV would put React's development build into `vite build`.
const env = { ...process.env, NODE_ENV: undefined, API_URL: undefined }

export async function serveDev(settings: { API_URL?: string } = {}): Promise<Served> {
  const port = `${await freePort()}`
  const url = `http://127.0.0.1:${port}/`
  const child = spawn(
    process.execPath,
    [vite, '--host=127.0.0.1', `--port=${port}`, '--strictPort'],
    {
      cwd,
      env: { ...env, ...settings },
      stdio: ['pipe', 'ignore', 'inherit'],
    },
  )
  const exited = once(child, 'exit')
  async function stop() {
    child.kill()
    await exited
  }
  for (let tries = 0; tries < 600 && child.exitCode === null; tries++) {
    if (
      await fetch(url).then(
        ({ ok }) => ok,
        () => false,
      )
    )
      return { url, stop }
    await sleep(100)
  }
  await stop()
  throw new Error('Vite did not start')
}

const types: Record<string, string> = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
}

/** The output of `vite build` on the plainest of hosts: in a subfolder, with no fallback page. */
export async function serveBuild(): Promise<Served> {
  const folder = await mkdtemp(join(tmpdir(), 'demo-build-'))
  await promisify(execFile)(process.execPath, [vite, 'build', '--outDir', join(folder, 'perch')], {
    cwd,
    env,
  })
  const server = await listen((request, response) => {
    const path = new URL(request.url!, 'http://localhost').pathname.replace(/\/$/, '/index.html')
    const headers = { 'Content-Type': types[extname(path)] ?? 'application/octet-stream' }
    readFile(join(folder, path)).then(
      (file) => response.writeHead(200, headers).end(file),
      () => response.writeHead(404).end(),
    )
  })
  return {
    url: `${server.url}perch/`,
    stop: () => server.stop().then(() => rm(folder, { recursive: true })),
  }
}

export async function listen(listener: RequestListener): Promise<Served> {
  const server = createServer(listener).listen(0, '127.0.0.1')
  await once(server, 'listening')
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    async stop() {
      server.close().closeAllConnections()
      await once(server, 'close')
    },
  }
}
