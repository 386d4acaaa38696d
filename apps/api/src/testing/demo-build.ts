import { execFile } from 'node:child_process'
import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { preview, type ProxyOptions } from 'vite'
import { onTestFinished } from 'vitest'

const root = join(import.meta.dirname, '../../../demo')

// Vite leaves a response open when its upstream dies, and the client would wait two heartbeats.
const configure: ProxyOptions['configure'] = (proxy) =>
  proxy.on('proxyRes', (upstream, _, response) =>
    upstream.on('close', () => upstream.complete || response.destroy()),
  )

/** Builds the demo without MSW. Gives a function that serves it in front of one API. */
export async function buildDemo() {
  const outDir = await mkdtemp(join(tmpdir(), 'freshkit-demo-'))
  onTestFinished(() => rm(outDir, { recursive: true }))
  await promisify(execFile)(
    process.execPath,
    ['node_modules/vite/bin/vite.js', 'build', '--outDir', outDir],
    // Any API_URL turns MSW off; a build does not keep the address.
    { cwd: root, env: { ...process.env, NODE_ENV: undefined, API_URL: 'http://127.0.0.1' } },
  )
  return async (apiUrl: string) => {
    const server = await preview({
      root,
      configFile: false,
      logLevel: 'silent',
      build: { outDir },
      preview: { host: '127.0.0.1', port: 0, proxy: { '/api': { target: apiUrl, configure } } },
    })
    onTestFinished(() => server.close())
    return server.resolvedUrls!.local[0]!
  }
}
